package fi.sukkula.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code sukkula completion}. */
@Command(
    description = "Print a completion script for Bash or Zsh.",
    footer = "%nExample: source <(sukkula completion)")
final class CompletionCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  private final Terminal terminal;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    terminal.print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    return Main.DONE;
  }
}
