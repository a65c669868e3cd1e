package fi.sukkula.cli;

import fi.sukkula.Ceiling;
import fi.sukkula.ExampleRunner;
import fi.sukkula.Language;
import fi.sukkula.grammar.Compilation;
import fi.sukkula.grammar.Example;
import fi.sukkula.ranking.Dictionary;
import fi.sukkula.tree.Annotated;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sukkula grammar}: the tools of a grammar's writer. */
@Command(
    description = "Check, test and measure a grammar.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nExample: sukkula grammar test examples/teaching")
final class GrammarCommand {
  private static final String FOLDER = "The grammar's folder (default: the current one).";

  @Spec CommandSpec spec;

  private final Terminal terminal;

  GrammarCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(description = "Report all the grammar's errors.")
  int check(@Parameters(paramLabel = "DIR", defaultValue = ".", description = FOLDER) Path folder)
      throws IOException {
    Language.load(folder, null, null);
    terminal.printLine(folder + ": no errors");
    return Main.DONE;
  }

  @Command(description = "Run the examples that stand beside the rules.")
  int test(@Parameters(paramLabel = "DIR", defaultValue = ".", description = FOLDER) Path folder)
      throws IOException {
    List<Example> examples = Compilation.of(folder).examples();
    ExampleRunner runner = new ExampleRunner(Language.load(folder, null, null));
    int failed = 0;
    for (Example example : examples) {
      Optional<String> failure = runner.failure(example);
      if (failure.isPresent()) {
        failed++;
        terminal.printLine(
            folder.resolve(example.place().file())
                + ":"
                + example.place().line()
                + ": "
                + failure.get());
      }
    }
    terminal.printLine((examples.size() - failed) + " of " + examples.size() + " examples hold");
    return failed == 0 ? Main.DONE : Main.BAD_INPUT;
  }

  @Command(
      description =
          "Report the best LAS that the grammar allows on treebanks, and what is out of reach.",
      footer = "%nExample: sukkula grammar ceiling my-grammar train.conllu")
  int ceiling(
      @Parameters(
              arity = "1..*",
              paramLabel = "[DIR] FILE",
              description =
                  "The grammar's folder (default: the built-in grammar), then CoNLL-U files.")
          List<Path> paths,
      @Option(
              names = "--top",
              paramLabel = "N",
              defaultValue = "15",
              description = "How many kinds of missed arc to list (default: 15).")
          int top)
      throws IOException {
    boolean hasFolder = Files.isDirectory(paths.get(0));
    List<Path> files = paths.subList(hasFolder ? 1 : 0, paths.size());
    if (files.isEmpty() || top < 0) {
      throw new ParameterException(
          spec.commandLine(),
          top < 0 ? "--top cannot be negative" : "name the CoNLL-U files to measure on");
    }
    Dictionary dictionary = Language.load(hasFolder ? paths.get(0) : null, null, null).dictionary();
    List<Annotated> treebank = Treebanks.read(files, null);
    Ceiling all = Ceiling.of(treebank, dictionary, false);
    Ceiling strict = Ceiling.of(treebank, dictionary, true);
    terminal.printLine(
        String.format(
            Locale.ROOT,
            "Ceiling, all relations     %6.2f\nCeiling, strict relations  %6.2f",
            all.las(),
            strict.las()));
    terminal.printLine(
        "\nOut of reach of all relations:\n" + String.join("\n", all.outOfReach(top)));
    terminal.printLine(
        "\nOut of reach of the strict relations:\n" + String.join("\n", strict.outOfReach(top)));
    return Main.DONE;
  }
}
