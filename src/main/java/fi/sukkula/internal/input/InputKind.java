package fi.sukkula.internal.input;

import com.google.common.base.Ascii;
import java.nio.file.Path;

/** What a file holds. */
public enum InputKind {
  TEXT,
  LINES,
  CONLLU,
  JSONL,
  CSV;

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

  public boolean hasRecords() {
    return this == JSONL || this == CSV;
  }
}
