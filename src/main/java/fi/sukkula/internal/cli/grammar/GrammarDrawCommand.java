package fi.sukkula.internal.cli.grammar;

import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.grammar.emit.Compilation;
import fi.sukkula.internal.grammar.tools.Diagram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sukkula grammar draw}: state diagrams. */
@Command(
    description = "Write the automata's state diagrams as Graphviz text.",
    footer = "%nExample: sukkula grammar draw examples/teaching | dot -Tsvg -o automata.svg")
final class GrammarDrawCommand implements Callable<Integer> {
  @Parameters(arity = "0..1", paramLabel = "DIR", description = GrammarCommand.FOLDER)
  Path folder = Path.of(".");

  @Option(names = "--automaton", paramLabel = "NAME", description = "Draw only this one.")
  @Nullable String automaton;

  private final Terminal terminal;

  GrammarDrawCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    terminal.print(Diagram.of(Compilation.of(folder), automaton));
    return Status.DONE;
  }
}
