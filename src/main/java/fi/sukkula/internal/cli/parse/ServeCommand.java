package fi.sukkula.internal.cli.parse;

import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.query.output.DatabaseOpener;
import fi.sukkula.internal.query.output.LastingDatabase;
import fi.sukkula.internal.web.Asking;
import fi.sukkula.internal.web.Limits;
import fi.sukkula.internal.web.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code sukkula serve}. */
@Command(
    description = "Serve the workbench and the HTTP API.",
    sortOptions = false,
    footer = "%nExample: sukkula serve --grammar examples/teaching --db examples/kirjasto.db")
public final class ServeCommand implements Callable<Integer> {
  private static final int LAST_PORT = 65_535;

  @Spec CommandSpec spec;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: ${DEFAULT-VALUE}. 0 takes a free one.")
  int port = 8001;

  @Option(
      names = "--host",
      paramLabel = "H",
      description =
          "Default: ${DEFAULT-VALUE}. Any other address opens the server, without a password, to all who reach it.")
  String host = "127.0.0.1";

  @Option(
      names = "--grammar",
      paramLabel = "DIR",
      description = "Use this grammar, and compile it again whenever it is saved.")
  @Nullable Path grammar;

  @Option(
      names = "--db",
      paramLabel = "FILE",
      description =
          "Answer questions from this SQLite file, JDBC URL or spreadsheet; repeat it for several spreadsheets.")
  List<String> db = new ArrayList<>();

  @Option(
      names = "--vocabulary",
      paramLabel = "FILE",
      description = "Finnish words for the database.")
  @Nullable Path vocabulary;

  private final Terminal terminal;

  public ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (port < 0 || port > LAST_PORT) {
      throw new ParameterException(spec.commandLine(), "--port must be from 0 to " + LAST_PORT);
    } else if (db.isEmpty() && vocabulary != null) {
      throw new ParameterException(spec.commandLine(), "--vocabulary needs --db");
    } else if (db.isEmpty()) {
      return serve(null);
    }
    DatabaseOpener opener = new DatabaseOpener(db, null);
    try (LastingDatabase database = new LastingDatabase(opener, vocabulary)) {
      return serve(
          (history, question) -> Asking.Reply.of(database.conversation(), history, question));
    } catch (SQLException e) {
      throw opener.fault(e);
    }
  }

  private int serve(@Nullable Asking database) throws IOException, InterruptedException {
    Consumer<Throwable> log =
        failure -> terminal.err().println("sukkula: internal error: " + failure);
    try (Server server =
        new Server(new Server.Settings(host, port, grammar, database, Limits.usual()), log)) {
      server.faults().forEach(terminal.err()::println);
      terminal.printLine("Sukkula is at " + server.address());
      server.join();
      return Status.DONE;
    }
  }
}
