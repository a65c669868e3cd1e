package fi.sukkula.internal.cli;

import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Recovers arguments that the JVM has decoded in the wrong locale, as it does with <i>ä</i> under
 * C.
 */
public final class Arguments {
  private Arguments() {}

  public static String[] repair(String[] args) {
    if (String.join("", args).indexOf('\uFFFD') < 0) {
      return args;
    }
    try {
      byte[] bytes = Files.readAllBytes(Path.of("/proc/self/cmdline"));
      String[] repaired = args.clone();
      int end = bytes.length - 1;
      for (int i = args.length - 1; i >= 0 && end > 0; i--) {
        int start = end;
        while (start > 0 && bytes[start - 1] != 0) {
          start--;
        }
        if (args[i].indexOf('\uFFFD') >= 0) {
          repaired[i] = decode(new ByteArrayInputStream(bytes, start, end - start));
        }
        end = start - 1;
      }
      return repaired;
    } catch (IOException | InputException e) {
      return args;
    }
  }

  private static String decode(ByteArrayInputStream bytes) throws IOException {
    try (Reader reader = TextFiles.open(bytes, "argument", null)) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    }
  }
}
