package fi.sukkula.internal.cli.grammar;

import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.cli.Treebanks;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.grammar.tools.Ceiling;
import fi.sukkula.internal.ranking.tagging.Dictionary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sukkula grammar ceiling}: how near to a treebank a grammar can come. */
@Command(
    description =
        "Report the best LAS that the grammar allows on treebanks, and what is out of reach.",
    footer = "%nExample: sukkula grammar ceiling my-grammar train.conllu")
final class GrammarCeilingCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "[DIR] FILE",
      description =
          "The grammar's folder or jar (default: the built-in grammar), then CoNLL-U files.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "How many kinds of missed arc to list (default: 15).")
  int top = 15;

  private final Terminal terminal;

  GrammarCeilingCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean hasGrammar =
        Files.isDirectory(paths.get(0)) || paths.get(0).toString().endsWith(".jar");
    List<Path> files = paths.subList(hasGrammar ? 1 : 0, paths.size());
    if (files.isEmpty() || top < 0) {
      throw new ParameterException(
          spec.commandLine(),
          top < 0 ? "--top cannot be negative" : "name the CoNLL-U files to measure on");
    }
    Dictionary dictionary =
        Language.load(hasGrammar ? paths.get(0) : null, null, null).dictionary();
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
    return Status.DONE;
  }
}
