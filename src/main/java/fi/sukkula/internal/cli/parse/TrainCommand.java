package fi.sukkula.internal.cli.parse;

import fi.sukkula.internal.cli.EncodingOption;
import fi.sukkula.internal.cli.Progress;
import fi.sukkula.internal.cli.Sources;
import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.cli.Treebanks;
import fi.sukkula.internal.cli.WordOptions;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.grammar.tools.TreebankRun;
import fi.sukkula.internal.io.SafeOutput;
import fi.sukkula.internal.ranking.tagging.Dictionary;
import fi.sukkula.internal.ranking.training.Adaptation;
import fi.sukkula.internal.ranking.training.Trainer;
import fi.sukkula.internal.ranking.weights.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sukkula train}. */
@Command(
    description = "Learn a model from treebanks.",
    footer = "%nExample: sukkula train --grammar my-grammar train.conllu -o my.model")
public final class TrainCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "CoNLL-U with trees; some of it must have tags too.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MODEL",
      description = "Where to write the model.")
  Path output = Path.of("");

  @Option(names = "--grammar", paramLabel = "DIR", description = "Train for this grammar.")
  @Nullable Path grammar;

  @Option(
      names = "--from",
      paramLabel = "MODEL",
      description = "Adapt this model to a few corrected trees; 'finnish' is the built-in one.")
  @Nullable Path from;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Sets the order of the sentences (default: 1).")
  long seed = 1;

  @Mixin WordOptions words;
  @Mixin EncodingOption encoding;

  private final Terminal terminal;
  private int stage;
  private int stages;

  public TrainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Sources.requireApart(files, output);
    Sources.requireApart(words.lexicons, output);
    Sources.requireApart(
        from == null || Sources.isBuiltIn(from) ? List.of() : List.of(from), output);
    Sources.requireOutside(grammar, output);
    List<Annotated> sentences = Treebanks.read(files, encoding.charset);
    Dictionary dictionary = Language.load(grammar, words.morphology().forms(), output).dictionary();
    Model base = from == null ? null : Sources.isBuiltIn(from) ? Model.finnish() : Model.read(from);
    stages = base == null ? Trainer.STAGES : Adaptation.STAGES;
    try (SafeOutput file = SafeOutput.create(output);
        Progress bar = new Progress(terminal, "Training", stages, true)) {
      Model model =
          base == null
              ? Trainer.train(sentences, dictionary, seed, () -> report(bar))
              : Adaptation.of(base, sentences, dictionary, seed, () -> report(bar));
      file.stream().write(model.toBytes());
      file.commit();
    }
    if (base != null && Files.isRegularFile(output)) {
      double las =
          new TreebankRun(
                  Language.load(grammar, words.morphology().forms(), output), sentences, false)
              .las();
      terminal.err().printf(Locale.ROOT, "The adapted model gets LAS %.2f on these trees.%n", las);
    }
    return Status.DONE;
  }

  private void report(Progress bar) {
    bar.advance(1);
    if (!terminal.interactive()) {
      terminal
          .err()
          .println(
              "Training: stage " + ++stage + " of " + (from == null ? "" : "at most ") + stages);
    }
  }
}
