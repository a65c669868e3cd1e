package fi.sukkula.internal.cli.grammar;

import fi.sukkula.internal.cli.Sources;
import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.engine.GrammarJar;
import fi.sukkula.internal.grammar.emit.Compilation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sukkula grammar compile}: a grammar folder as one jar. */
@Command(
    description = "Compile a grammar, with its lexicon and model, to a jar for --grammar.",
    footer = "%nExample: sukkula grammar compile examples/teaching -o teaching.jar")
final class GrammarCompileCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "DIR", description = GrammarCommand.FOLDER)
  Path folder = Path.of(".");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.jar",
      description = "Where to write the jar.")
  Path output = Path.of("");

  private final Terminal terminal;

  GrammarCompileCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (!output.toString().endsWith(".jar")) {
      throw new ParameterException(
          spec.commandLine(), "the output's name must end in .jar, and '" + output + "' does not");
    }
    Compilation rules = Compilation.of(folder);
    Sources.requireOutside(folder, output);
    rules.warnings().forEach(terminal.err()::println);
    GrammarJar.write(rules, output);
    return Status.DONE;
  }
}
