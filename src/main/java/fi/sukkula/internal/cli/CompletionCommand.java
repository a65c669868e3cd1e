package fi.sukkula.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** {@code sukkula completion}. */
@Command(
    description = "Print a completion script for Bash or Zsh.",
    footer = "%nExample: source <(sukkula completion)")
public final class CompletionCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  private final Terminal terminal;

  public CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    offerLowerCase(spec.root());
    terminal.print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    return Status.DONE;
  }

  /** Picocli would offer an enum's constants in capitals, which nobody starts to type. */
  private static void offerLowerCase(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      if (option.type().isEnum()) {
        List<String> values = new ArrayList<>();
        option.completionCandidates().forEach(value -> values.add(value.toLowerCase(Locale.ROOT)));
        command.remove(option);
        command.addOption(option.toBuilder().completionCandidates(values).build());
      }
    }
    command.subcommands().values().forEach(line -> offerLowerCase(line.getCommandSpec()));
  }
}
