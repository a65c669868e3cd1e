package fi.sukkula.internal.cli.parse;

import fi.sukkula.internal.cli.EncodingOption;
import fi.sukkula.internal.cli.Progress;
import fi.sukkula.internal.cli.Sources;
import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.cli.WordOptions;
import fi.sukkula.internal.cli.parse.ParseRun.Input;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.engine.Mode;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.SvgSheet;
import fi.sukkula.internal.io.SafeOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options of {@code sukkula parse}. */
@Command(
    description = "Parse text or CoNLL-U.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  sukkula parse --text \"Poika heitti kiekkoa.\" --format brackets",
      "  sukkula parse --input lines --format json < sentences.txt",
      "  sukkula parse --input conllu --keep-tags tagged.conllu -o parsed.conllu"
    })
public final class ParseCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 256;

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "What to parse; standard input without any, or for -.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--text", paramLabel = "TEXT", description = "Parse this text.")
  @Nullable String text;

  @Option(
      names = "--input",
      paramLabel = "KIND",
      description = "text (default), lines (a sentence a line) or conllu.")
  Input input = Input.TEXT;

  @Option(names = "--keep-tags", description = "Keep the lemmas and tags of CoNLL-U input.")
  boolean keepTags;

  @Mixin EncodingOption encoding;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "conllu (default), brackets, tree, json or svg.")
  Format format = Format.CONLLU;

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
      description = "Rank with a smaller network: twice as fast, a little less accurate.")
  boolean fast;

  @Option(
      names = "--beam",
      paramLabel = "N",
      description = "Unfinished parses to keep (default: ${DEFAULT-VALUE}).")
  int beam = Engine.DEFAULT_BEAM;

  @Option(names = "--n-best", paramLabel = "N", description = "Give the N best trees, with scores.")
  @Nullable Integer trees;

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

  @Option(names = "--trace", description = "Show each move and its rule on standard error.")
  boolean trace;

  private final Terminal terminal;

  /** Reading the options takes as long as reading the weights, so the two go on side by side. */
  public static void prepare() {
    Language.readAhead();
  }

  public ParseCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    require(text == null || files.isEmpty(), "give --text or files, not both");
    require(!keepTags || input == Input.CONLLU, "--keep-tags needs --input conllu");
    require(!rules || !fast, "give --rules or --fast, not both");
    requireWithin("--beam", beam, Engine.WIDEST_BEAM);
    requireWithin("--n-best", trees == null ? 1 : trees, Engine.MOST_TREES);
    requireWithin("--threads", threads, MOST_THREADS);
    List<Path> inputs = text == null && files.isEmpty() ? List.of(Sources.STANDARD_INPUT) : files;
    if (Terminal.STANDARD_OUTPUT.equals(output)) {
      output = null;
    }
    Engine engine = engine();
    require(
        engine.isRanked() || trees == null || trees == 1,
        "rule order gives one tree; --n-best needs a model, and no --rules");
    inputs.forEach(this::warnIfConlluIsReadAsText);
    if (output == null) {
      return parse(engine, inputs, terminal.out());
    }
    Sources.requireApart(inputs, output);
    Sources.requireApart(words.lexicons, output);
    Sources.requireApart(model == null ? List.of() : List.of(model), output);
    Sources.requireOutside(grammar, output);
    try (SafeOutput file = SafeOutput.create(output)) {
      int status = parse(engine, inputs, file.stream());
      if (status == Status.DONE) {
        file.commit();
      }
      return status;
    }
  }

  private void warnIfConlluIsReadAsText(Path file) {
    if (file.toString().endsWith(".conllu")
        && !spec.commandLine().getParseResult().hasMatchedOption("--input")) {
      terminal
          .err()
          .println(file + ": warning: read as running text; add --input conllu for CoNLL-U");
    }
  }

  private Engine engine() {
    Mode mode = rules ? Mode.RULE_ORDER : fast ? Mode.FAST : Mode.ACCURATE;
    return Engine.of(Language.load(grammar, words.morphology().forms(), model), mode, beam);
  }

  private int parse(Engine engine, List<Path> inputs, OutputStream out) throws IOException {
    if (format != Format.SVG) {
      return stream(engine, inputs, out);
    }
    ByteArrayOutputStream drawings = new ByteArrayOutputStream();
    int status = stream(engine, inputs, drawings);
    out.write(
        SvgSheet.of(drawings.toString(StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8));
    out.flush();
    return status;
  }

  private int stream(Engine engine, List<Path> inputs, OutputStream out) throws IOException {
    ParseRun.Settings settings =
        new ParseRun.Settings(input, keepTags, format, trees == null ? 0 : trees, trace);
    // A bar would be torn apart by results that scroll on the same screen.
    boolean quietScreen = !trace && (output != null || !Terminal.isConsole());
    try (Pipeline pipeline = new Pipeline(out, terminal.err(), threads);
        Progress progress =
            new Progress(terminal, "Parsing", Sources.totalSize(inputs), quietScreen)) {
      ParseRun run = new ParseRun(engine, settings, pipeline, terminal.err());
      Sources sources = new Sources(terminal, encoding.charset, run::drain, progress::advance);
      String given = text;
      if (given != null) {
        run.read("--text", () -> new StringReader(given));
      }
      for (Path file : inputs) {
        run.read(Sources.name(file), () -> sources.open(file));
      }
      return run.status();
    }
  }

  private void requireWithin(String option, int value, int most) {
    require(value >= 1 && value <= most, option + " must be from 1 to " + most);
  }

  private void require(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
