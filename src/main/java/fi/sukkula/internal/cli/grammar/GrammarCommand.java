package fi.sukkula.internal.cli.grammar;

import fi.sukkula.internal.cli.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code sukkula grammar}: the tools of a grammar's writer. */
@Command(
    description = "Start, check, test, explain, draw and compile a grammar.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nExample: sukkula grammar test examples/teaching")
public final class GrammarCommand {
  static final String FOLDER = "The grammar's folder (default: the current one).";

  private GrammarCommand() {}

  public static CommandLine withSubcommands(Terminal terminal) {
    return new CommandLine(new GrammarCommand())
        .addSubcommand("init", new GrammarInitCommand(terminal))
        .addSubcommand("check", new GrammarCheckCommand(terminal))
        .addSubcommand("test", new GrammarTestCommand(terminal))
        .addSubcommand("why-not", new GrammarWhyNotCommand(terminal))
        .addSubcommand("draw", new GrammarDrawCommand(terminal))
        .addSubcommand("compile", new GrammarCompileCommand(terminal))
        .addSubcommand("ceiling", new GrammarCeilingCommand(terminal));
  }
}
