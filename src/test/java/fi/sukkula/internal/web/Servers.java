package fi.sukkula.internal.web;

import fi.sukkula.internal.query.output.DatabaseOpener;
import fi.sukkula.query.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;

/** Starts servers on free loopback ports. */
final class Servers {
  private Servers() {}

  static Server start(Path grammar, Database database) {
    return new Server(
        new Server.Settings(
            "127.0.0.1",
            0,
            grammar,
            database == null
                ? null
                : (history, question) ->
                    Asking.Reply.of(database.conversation(), history, question),
            Limits.usual()),
        Throwable::printStackTrace);
  }

  static Connection library() throws SQLException {
    return new DatabaseOpener(List.of("examples/kirjasto.db"), null).open();
  }

  /** Copies the teaching grammar, and gives its one file. */
  static Path teachingGrammarIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples/teaching/automata"))) {
      Path original = files.findFirst().orElseThrow();
      return Files.copy(
          original,
          Files.createDirectories(folder.resolve("automata")).resolve(original.getFileName()));
    }
  }
}
