package fi.sukkula.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.sukkula.internal.cli.Arguments;
import fi.sukkula.internal.cli.ClosedPipe;
import fi.sukkula.internal.cli.CompletionCommand;
import fi.sukkula.internal.cli.Misuse;
import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.cli.ask.AskCommand;
import fi.sukkula.internal.cli.grammar.GrammarCommand;
import fi.sukkula.internal.cli.parse.EvalCommand;
import fi.sukkula.internal.cli.parse.ParseCommand;
import fi.sukkula.internal.cli.parse.SearchCommand;
import fi.sukkula.internal.cli.parse.ServeCommand;
import fi.sukkula.internal.cli.parse.TrainCommand;
import fi.sukkula.internal.cli.words.AnalyzeCommand;
import fi.sukkula.internal.cli.words.InflectCommand;
import fi.sukkula.internal.cli.words.NumeralCommand;
import fi.sukkula.internal.cli.words.TranslateCommand;
import fi.sukkula.internal.query.output.Passwords;
import fi.sukkula.io.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Picks the command, and turns every failure into one line and an exit status. */
@Command(
    name = "sukkula",
    description = "Parses Finnish into dependency trees.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  sukkula parse --text \"Poika heitti kiekkoa.\" --format tree",
      "  sukkula parse book.txt -o book.conllu",
      "  sukkula analyze taloissamme",
      "%nExit status: 0 done, 1 bad input, 2 bad usage."
    })
public final class Main {

  private static final List<String> COMMANDS =
      List.of(
          "parse",
          "search",
          "eval",
          "train",
          "analyze",
          "inflect",
          "numeral",
          "ask",
          "translate",
          "grammar",
          "serve",
          "completion");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show stack traces.")
  boolean debug;

  private final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs one command on the process's own streams. */
  public static void main(String[] args) {
    if (args.length > 0 && args[0].equals("parse")) {
      ParseCommand.prepare(List.of(args));
    }
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    // Java can only tell whether input and output are both terminals, so the launcher looks.
    String watched = System.getProperty("sukkula.terminal");
    boolean interactive = watched == null ? Terminal.isConsole() : Boolean.parseBoolean(watched);
    Terminal terminal =
        new Terminal(System.in, new FileOutputStream(FileDescriptor.out), err, interactive);
    System.exit(run(terminal, Arguments.repair(args)));
  }

  static int run(Terminal terminal, String... args) {
    Main main = new Main(terminal);
    CommandLine line = new CommandLine(main);
    // Reading a command's annotations takes time, so the others are left out where one is named.
    for (String name :
        args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion")
            ? List.of(args[0])
            : COMMANDS) {
      line.addSubcommand(name, main.command(name));
    }
    line.getCommandSpec().version("sukkula " + Main.class.getPackage().getImplementationVersion());
    // A PrintWriter on the stream itself would hide a full disk.
    StringWriter help = new StringWriter();
    line.setOut(new PrintWriter(help));
    line.setErr(new PrintWriter(new OutputStreamWriter(terminal.err(), UTF_8), true));
    line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler((e, unused) -> main.misuse(e));
    line.setExecutionExceptionHandler((e, unused, result) -> main.fail(e));
    try {
      int status = line.execute(args);
      if (!help.getBuffer().isEmpty()) {
        terminal.print(help.toString());
      }
      return status;
    } catch (IOException | OutOfMemoryError | StackOverflowError e) {
      return main.fail(e);
    }
  }

  private Object command(String name) {
    return switch (name) {
      case "parse" -> new ParseCommand(terminal);
      case "search" -> new SearchCommand(terminal);
      case "eval" -> new EvalCommand(terminal);
      case "train" -> new TrainCommand(terminal);
      case "analyze" -> new AnalyzeCommand(terminal);
      case "inflect" -> new InflectCommand(terminal);
      case "numeral" -> new NumeralCommand(terminal);
      case "ask" -> new AskCommand(terminal);
      case "serve" -> new ServeCommand(terminal);
      case "translate" -> new TranslateCommand(terminal);
      case "grammar" -> GrammarCommand.withSubcommands(terminal);
      default -> new CompletionCommand(terminal);
    };
  }

  private int misuse(ParameterException e) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    String cause = Passwords.hide(Misuse.cause(e));
    terminal.err().println(command + ": " + cause + "; see '" + command + " --help'");
    return Status.BAD_USAGE;
  }

  private int fail(Throwable failure) {
    Throwable cause =
        failure instanceof UncheckedIOException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    if (debug) {
      failure.printStackTrace(terminal.err());
    }
    if (cause instanceof InputException faults) {
      faults.faults().forEach(terminal.err()::println);
    } else if (cause instanceof IOException && ClosedPipe.caused(cause)) {
      return Status.DONE;
    } else if (cause instanceof IOException) {
      // An output file words its own faults.
      boolean worded = cause.getCause() instanceof IOException;
      terminal
          .err()
          .println((worded ? "" : "sukkula: cannot read or write: ") + cause.getMessage());
    } else if (cause instanceof OutOfMemoryError) {
      terminal.err().println("sukkula: out of memory; allow more with JAVA_OPTS=-Xmx2g");
    } else {
      terminal.err().println("sukkula: internal error: " + cause + "; --debug shows where");
    }
    return Status.BAD_INPUT;
  }
}
