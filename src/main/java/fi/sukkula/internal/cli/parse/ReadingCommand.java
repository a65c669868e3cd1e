package fi.sukkula.internal.cli.parse;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import fi.sukkula.internal.cli.EncodingOption;
import fi.sukkula.internal.cli.Progress;
import fi.sukkula.internal.cli.Sources;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.cli.WordOptions;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.engine.Mode;
import fi.sukkula.internal.input.Feed;
import fi.sukkula.internal.input.Fields;
import fi.sukkula.internal.input.InputKind;
import fi.sukkula.internal.io.SafeOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * What {@code parse} and {@code search} share: the inputs, the parser's settings and the output.
 */
abstract class ReadingCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 256;

  @Spec CommandSpec spec;

  @Option(names = "--text", paramLabel = "TEXT", description = "Read this text in place of files.")
  @Nullable String text;

  @Option(
      names = "--input",
      paramLabel = "KIND",
      description =
          "text, lines (a sentence a line), conllu, jsonl or csv. Default: by the extension, or text.")
  @Nullable InputKind input;

  @Option(
      names = "--text-field",
      paramLabel = "NAME",
      description = "Where a record has its text (default: text).")
  @Nullable String textField;

  @Option(
      names = "--id-field",
      paramLabel = "NAME",
      description = "Where a record has its id (default: id).")
  @Nullable String idField;

  @Option(names = "--keep-tags", description = "Keep the lemmas and tags of CoNLL-U input.")
  boolean keepTags;

  @Mixin EncodingOption encoding;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here, and only if all goes well.")
  @Nullable Path output;

  @Option(
      names = "--rules",
      description = "Let the first matching production win: faster, less accurate.")
  boolean rules;

  @Option(
      names = "--fast",
      description = "Rank with a smaller network: faster, a little less accurate.")
  boolean fast;

  @Option(
      names = "--beam",
      paramLabel = "N",
      description = "Unfinished parses to keep (default: ${DEFAULT-VALUE}).")
  int beam = Engine.DEFAULT_BEAM;

  @Option(names = "--threads", paramLabel = "N", description = "Default: the number of cores.")
  int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--grammar",
      paramLabel = "DIR",
      description = "Use this grammar: a folder, or a jar from 'grammar compile'.")
  @Nullable Path grammar;

  @Option(names = "--model", paramLabel = "FILE", description = "Rank with this model.")
  @Nullable Path model;

  @Mixin WordOptions words;

  final Terminal terminal;

  /** A search of a treebank never needs it. */
  final Supplier<Engine> engine = Suppliers.memoize(this::loadEngine);

  private List<Path> inputs = List.of();
  private boolean worthKeeping;

  /** Writes the whole result, and returns the exit status. */
  interface Work {
    int writeTo(OutputStream out) throws IOException;
  }

  ReadingCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  final void checkOptions(List<Path> files) {
    require(text == null || files.isEmpty(), "give --text or files, not both");
    inputs = text == null && files.isEmpty() ? List.of(Sources.STANDARD_INPUT) : files;
    List<InputKind> kinds =
        text == null
            ? Lists.transform(inputs, this::kindOf)
            : List.of(kindOf(Sources.STANDARD_INPUT));
    require(!keepTags || kinds.contains(InputKind.CONLLU), "--keep-tags needs --input conllu");
    require(
        (textField == null && idField == null)
            || (input == null && inputs.contains(Sources.STANDARD_INPUT))
            || kinds.stream().anyMatch(InputKind::hasRecords),
        "--text-field and --id-field need --input jsonl or csv");
    require(!rules || !fast, "give --rules or --fast, not both");
    requireWithin("--beam", beam, Engine.WIDEST_BEAM);
    requireWithin("--threads", threads, MOST_THREADS);
    if (Terminal.STANDARD_OUTPUT.equals(output)) {
      output = null;
    }
  }

  private InputKind kindOf(Path file) {
    return input == null ? InputKind.of(file) : input;
  }

  private Engine loadEngine() {
    Mode mode = rules ? Mode.RULE_ORDER : fast ? Mode.FAST : Mode.ACCURATE;
    return Engine.of(Language.load(grammar, words.morphology().forms(), model), mode, beam);
  }

  final int toOutput(Work work) throws IOException {
    if (output == null) {
      return work.writeTo(terminal.out());
    }
    Sources.requireApart(inputs, output);
    Sources.requireApart(words.lexicons, output);
    Sources.requireApart(model == null ? List.of() : List.of(model), output);
    Sources.requireOutside(grammar, output);
    try (SafeOutput file = SafeOutput.create(output)) {
      int status = work.writeTo(file.stream());
      if (worthKeeping) {
        file.commit();
      }
      return status;
    }
  }

  /** Takes every input through a run. */
  final int readAll(OutputStream out, boolean traced, Function<Pipeline, ParseRun> runs)
      throws IOException {
    // A bar would be torn apart by results that scroll on the same screen.
    boolean quietScreen = !traced && (output != null || !Terminal.isConsole());
    Fields fields = new Fields(textField == null ? Fields.USUAL.text() : textField, idField);
    try (Pipeline pipeline = new Pipeline(out, terminal.err(), threads);
        Progress progress =
            new Progress(terminal, "Parsing", Sources.totalSize(inputs), quietScreen)) {
      ParseRun run = runs.apply(pipeline);
      Sources sources = new Sources(terminal, encoding.charset, run::drain, progress::advance);
      String given = text;
      if (given != null) {
        run.read(
            new Feed("--text", kindOf(Sources.STANDARD_INPUT), fields, false),
            input != null,
            () -> new StringReader(given));
      }
      for (Path file : inputs) {
        run.read(
            new Feed(Sources.name(file), kindOf(file), fields, inputs.size() > 1),
            input != null,
            () -> sources.open(file));
      }
      worthKeeping = run.worthKeeping;
      return run.status();
    }
  }

  final void requireWithin(String option, int value, int most) {
    require(value >= 1 && value <= most, option + " must be from 1 to " + most);
  }

  final void require(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
