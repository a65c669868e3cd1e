package fi.sukkula.internal.cli.ask;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Enums;
import com.google.common.io.MoreFiles;
import fi.sukkula.internal.cli.EncodingOption;
import fi.sukkula.internal.cli.Sources;
import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.io.LineReader;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.io.SafeOutput;
import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.internal.query.output.DatabaseOpener;
import fi.sukkula.query.Conversation;
import fi.sukkula.query.Database;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

  @Parameters(
      paramLabel = "QUESTION",
      description = "Without any, a question a line from standard input.")
  List<String> questions = new ArrayList<>();

  @Option(
      names = "--db",
      required = true,
      paramLabel = "FILE_OR_JDBC_URL",
      description =
          "An SQLite file, a .csv or .xlsx file, or jdbc:postgresql://HOST/DATABASE?user=NAME with any password in PGPASSWORD. Several spreadsheets may be given.")
  List<String> targets = new ArrayList<>();

  @Option(
      names = "--vocabulary",
      paramLabel = "FILE",
      description = "Finnish words for the tables, columns and values.")
  @Nullable Path vocabulary;

  @Option(names = "--init", description = "Print a draft of a vocabulary file.")
  boolean init;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (default), json, csv or xlsx.")
  AnswerPrinter.Format format = AnswerPrinter.Format.TABLE;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the answers to a file.")
  Path output = Terminal.STANDARD_OUTPUT;

  @Option(
      names = "--max-rows",
      paramLabel = "N",
      description = "The most rows in an answer; by default 1000, and all of them as CSV or xlsx.")
  int maxRows = 1_000;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one question may take; default 10.")
  double timeout = 10;

  @Mixin EncodingOption encoding;
  @Spec CommandSpec spec;

  private final Terminal terminal;

  public AskCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    // A shell's wildcard puts all but the first file among the questions.
    while (!questions.isEmpty()
        && DatabaseOpener.isSpreadsheet(questions.get(0))
        && new File(questions.get(0)).isFile()) {
      targets.add(questions.remove(0));
    }
    require(maxRows >= 1, "--max-rows must be at least 1, not " + maxRows);
    require(
        timeout >= SHORTEST_SECONDS && timeout <= LONGEST_SECONDS,
        "--timeout must be from 0.001 to 86400 seconds");
    require(!init || questions.isEmpty(), "--init takes no question");
    require(
        questions.size() < 2
            || questions.stream().allMatch(question -> question.matches("\\d|.* .*")),
        "put the question in quotes");
    boolean toFile = !output.equals(Terminal.STANDARD_OUTPUT);
    if (toFile && !spec.commandLine().getParseResult().hasMatchedOption("--format")) {
      format =
          Enums.getIfPresent(
                  AnswerPrinter.Format.class,
                  MoreFiles.getFileExtension(output).toUpperCase(Locale.ROOT))
              .or(format);
    }
    require(
        toFile || format != AnswerPrinter.Format.XLSX || !Terminal.isConsole(),
        "--format xlsx needs -o FILE");
    if (toFile) {
      Sources.requireApart(
          targets.stream().flatMap(target -> DatabaseOpener.file(target).stream()).toList(),
          output);
      Sources.requireApart(vocabulary == null ? List.of() : List.of(vocabulary), output);
    }
    DatabaseOpener opener = new DatabaseOpener(targets, encoding.charset);
    try (Connection connection = opener.open()) {
      Database database = read(connection);
      if (!toFile) {
        return answer(database, terminal.out());
      }
      try (SafeOutput file = SafeOutput.create(output)) {
        int status = answer(database, file.stream());
        if (status == Status.DONE) {
          file.commit();
        }
        return status;
      }
    } catch (SQLException e) {
      throw opener.fault(e);
    }
  }

  private int answer(Database database, OutputStream out) throws IOException, SQLException {
    if (init) {
      out.write(database.draftVocabulary().getBytes(UTF_8));
      out.flush();
      return Status.DONE;
    }
    AnswerPrinter printer =
        new AnswerPrinter(
            database,
            format,
            spec.commandLine().getParseResult().hasMatchedOption("--max-rows"),
            out,
            terminal.err());
    Conversation conversation = database.conversation();
    if (questions.isEmpty()) {
      converse(conversation, printer);
    }
    for (String question : questions) {
      printer.print(conversation.ask(clean(question)), "");
    }
    return printer.finish();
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

  private void converse(Conversation conversation, AnswerPrinter printer)
      throws IOException, SQLException {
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
        printer.print(
            conversation.ask(question),
            prompted ? "" : Terminal.STANDARD_INPUT + ":" + number + ": ");
      }
      if (prompted) {
        printer.notePrompt();
      }
    }
  }

  private static String clean(String question) {
    return Normalizer.normalize(question).strip();
  }
}
