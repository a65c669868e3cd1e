package fi.sukkula.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Grammars for tests to edit. */
public final class Grammars {
  private Grammars() {}

  /** Copies the Finnish rules to a folder, with an edit to each file of automata. */
  public static void copyFinnish(Path folder, UnaryOperator<String> editAutomata)
      throws IOException {
    for (String part : List.of("relations", "automata")) {
      Files.createDirectory(folder.resolve(part));
      try (Stream<Path> files = Files.list(Path.of(part))) {
        for (Path file : files.toList()) {
          String text = Files.readString(file);
          Files.writeString(
              folder.resolve(file), part.equals("automata") ? editAutomata.apply(text) : text);
        }
      }
    }
  }
}
