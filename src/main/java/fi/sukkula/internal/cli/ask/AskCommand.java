package fi.sukkula.internal.cli.ask;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.sukkula.internal.cli.EncodingOption;
import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.io.LineReader;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.internal.query.output.AnswerCsv;
import fi.sukkula.internal.query.output.AnswerJson;
import fi.sukkula.internal.query.output.AnswerTable;
import fi.sukkula.internal.query.output.DatabaseOpener;
import fi.sukkula.query.Answer;
import fi.sukkula.query.Database;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sukkula ask}. */
@Command(
    description = "Answer Finnish questions from a database, which is only read.",
    sortOptions = false,
    footer = "%nExample: sukkula ask --db examples/kirjasto.db \"Mikä on vanhin kirja?\"")
public final class AskCommand implements Callable<Integer> {
  private static final double SHORTEST_SECONDS = 0.001;
  private static final double LONGEST_SECONDS = 86_400;

  enum Output {
    TABLE,
    JSON,
    CSV
  }

  @Parameters(
      paramLabel = "QUESTION",
      description = "Without any, a question a line from standard input.")
  List<String> questions = new ArrayList<>();

  @Option(
      names = "--db",
      required = true,
      paramLabel = "FILE_OR_JDBC_URL",
      description =
          "An SQLite file, or jdbc:postgresql://HOST/DATABASE?user=NAME with any password in PGPASSWORD.")
  String target = "";

  @Option(
      names = "--vocabulary",
      paramLabel = "FILE",
      description = "Finnish words for the tables, columns and values.")
  @Nullable Path vocabulary;

  @Option(names = "--init", description = "Print a draft of a vocabulary file.")
  boolean init;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), json or csv.")
  Output format = Output.TABLE;

  @Option(
      names = "--max-rows",
      paramLabel = "N",
      description = "The most rows in an answer; by default 1000, and all of them as CSV.")
  int maxRows = 1_000;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one question may take; default 10.")
  double timeout = 10;

  @Mixin EncodingOption encoding;
  @Spec CommandSpec spec;

  private final Terminal terminal;
  private int status = Status.DONE;
  private boolean printed;

  public AskCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    require(maxRows >= 1, "--max-rows must be at least 1, not " + maxRows);
    require(
        timeout >= SHORTEST_SECONDS && timeout <= LONGEST_SECONDS,
        "--timeout must be from 0.001 to 86400 seconds");
    require(!init || questions.isEmpty(), "--init takes no question");
    require(
        questions.size() < 2 || questions.stream().allMatch(question -> question.contains(" ")),
        "put the question in quotes");
    DatabaseOpener opener = new DatabaseOpener(target);
    try (Connection connection = opener.open()) {
      Database database = read(connection);
      if (init) {
        terminal.print(database.draftVocabulary());
      } else if (questions.isEmpty()) {
        converse(database);
      }
      for (String question : questions) {
        respond(database, clean(question), "");
      }
    } catch (SQLException e) {
      throw opener.fault(e);
    }
    return status;
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new ParameterException(spec.commandLine(), otherwise);
    }
  }

  private Database read(Connection connection) throws SQLException {
    Database.Builder settings =
        Database.builder(connection)
            .rowLimit(maxRows)
            .timeLimit(Duration.ofMillis(Math.round(timeout * 1_000)));
    return (vocabulary == null ? settings : settings.vocabulary(vocabulary)).build();
  }

  private void converse(Database database) throws IOException, SQLException {
    boolean prompted = terminal.interactive() && Terminal.isConsole();
    Reader in = TextFiles.open(terminal.in(), Terminal.STANDARD_INPUT, encoding.charset);
    LineReader lines = new LineReader(in, Terminal.STANDARD_INPUT);
    for (long number = 1; ; number++) {
      terminal.err().print(prompted ? "kysy> " : "");
      String line = lines.next();
      if (line == null) {
        terminal.err().print(prompted ? "\n" : "");
        return;
      }
      String question = clean(line);
      if (!question.isEmpty()) {
        respond(database, question, prompted ? "" : Terminal.STANDARD_INPUT + ":" + number + ": ");
      }
      // The prompt parts the answers already.
      printed &= !prompted;
    }
  }

  private static String clean(String question) {
    return Normalizer.normalize(question).strip();
  }

  private void respond(Database database, String question, String place)
      throws IOException, SQLException {
    Answer answer = database.ask(question);
    if (format == Output.JSON) {
      terminal.printLine(AnswerJson.of(answer));
    } else if (answer instanceof Answer.Rows rows) {
      terminal.print(printed ? "\n" : "");
      printed = true;
      if (format == Output.TABLE) {
        terminal.print(AnswerTable.of(rows));
      } else if (rows.truncated()
          && !spec.commandLine().getParseResult().hasMatchedOption("--max-rows")) {
        streamCsv(database, rows);
      } else {
        terminal.print(AnswerCsv.of(rows));
        if (rows.truncated()) {
          terminal.err().println(place + AnswerTable.limitNote(rows));
        }
      }
    }
    if (answer instanceof Answer.Refusal refusal) {
      terminal.err().println(place + AnswerTable.printable(refusal.message()));
      status = Status.BAD_INPUT;
    }
  }

  private void streamCsv(Database database, Answer.Rows answer) throws IOException, SQLException {
    Writer out = new OutputStreamWriter(terminal.out(), UTF_8);
    out.write(AnswerCsv.line(answer.columns()));
    database.stream(
        answer,
        row -> {
          try {
            out.write(AnswerCsv.line(row));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    out.flush();
  }
}
