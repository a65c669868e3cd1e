package fi.sukkula.internal.cli.grammar;

import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.grammar.emit.Compilation;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sukkula grammar check}: errors and warnings, each with its line of source. */
@Command(
    description = "Report all the grammar's errors, and warn of rules that do nothing.",
    footer = "%nExample: sukkula grammar check examples/teaching")
final class GrammarCheckCommand implements Callable<Integer> {
  @Parameters(arity = "0..1", paramLabel = "DIR", description = GrammarCommand.FOLDER)
  Path folder = Path.of(".");

  private final Terminal terminal;

  GrammarCheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Excerpts excerpts = new Excerpts();
    List<String> warnings;
    try {
      Compilation rules = Compilation.of(folder);
      warnings = rules.warnings();
      warnings.forEach(warning -> terminal.err().println(excerpts.after(warning)));
      Language.of(rules, null, null).checkModel();
    } catch (InputException e) {
      throw new InputException(
          String.join("\n", e.faults().stream().map(excerpts::after).toList()), e);
    }
    String count = warnings.size() == 1 ? ", 1 warning" : ", " + warnings.size() + " warnings";
    terminal.printLine(folder + ": no errors" + (warnings.isEmpty() ? "" : count));
    return Status.DONE;
  }
}
