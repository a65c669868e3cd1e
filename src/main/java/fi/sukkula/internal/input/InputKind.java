package fi.sukkula.internal.input;

import com.google.common.base.Ascii;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;

/** What a file holds. */
public enum InputKind {
  TEXT,
  LINES,
  CONLLU,
  JSONL,
  CSV;

  private static final int LOOKED_AT = 8192;

  /** By its extension, which {@code .gz} may follow. */
  public static InputKind of(Path file) {
    String name = Ascii.toLowerCase(file.toString()).replaceFirst("\\.gz$", "");
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".jsonl", ".ndjson", ".json" -> JSONL;
      case ".csv", ".tsv" -> CSV;
      case ".conllu" -> CONLLU;
      default -> TEXT;
    };
  }

  /** What text is by its first lines. It looks at what one read gives, and puts that back. */
  public static InputKind of(BufferedReader text) throws IOException {
    char[] start = new char[LOOKED_AT];
    text.mark(LOOKED_AT);
    int count = Math.max(0, text.read(start));
    text.reset();
    String first =
        new String(start, 0, count)
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    return first.matches("1(-\\d)?(\t[^\t]+){9}\\s*")
        ? CONLLU
        : first.matches("\\{ ?\"[^\"]+\" ?:.*") ? JSONL : TEXT;
  }

  public boolean hasRecords() {
    return this == JSONL || this == CSV;
  }
}
