package fi.sukkula.internal.cli.parse;

import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.engine.Mode;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.SvgSheet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code sukkula parse}. */
@Command(
    description = "Parse text, CoNLL-U, JSON Lines or CSV.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  sukkula parse --text \"Poika heitti kiekkoa.\" --format brackets",
      "  sukkula parse --input lines --format json < sentences.txt",
      "  sukkula parse news.jsonl.gz --text-field body --format facts",
      "  sukkula parse --keep-tags tagged.conllu -o parsed.conllu"
    })
public final class ParseCommand extends ReadingCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "What to parse; standard input without any, or for -.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "conllu (default), brackets, tree, json, svg, or a CSV table of words (csv), entities or facts.")
  Format format = Format.CONLLU;

  @Option(names = "--n-best", paramLabel = "N", description = "Give the N best trees, with scores.")
  @Nullable Integer trees;

  @Option(names = "--trace", description = "Show each move and its rule on standard error.")
  boolean trace;

  /** Reading the options takes as long as reading the weights, so the two go on side by side. */
  public static void prepare(List<String> arguments) {
    // A wrong guess only costs time.
    Language.readAhead(
        arguments.contains("--rules")
            ? Mode.RULE_ORDER
            : arguments.contains("--fast") ? Mode.FAST : Mode.ACCURATE);
  }

  public ParseCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    checkOptions(files);
    requireWithin("--n-best", trees == null ? 1 : trees, Engine.MOST_TREES);
    require(
        engine.get().isRanked() || trees == null || trees == 1,
        "rule order gives one tree; --n-best needs a model, and no --rules");
    return toOutput(format == Format.SVG ? this::draw : this::stream);
  }

  private int draw(OutputStream out) throws IOException {
    ByteArrayOutputStream drawings = new ByteArrayOutputStream();
    int status = stream(drawings);
    out.write(
        SvgSheet.of(drawings.toString(StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8));
    out.flush();
    return status;
  }

  private int stream(OutputStream out) throws IOException {
    ParseRun.Settings settings =
        new ParseRun.Settings(
            keepTags, format::write, trees == null ? 0 : trees, format == Format.SVG, trace);
    out.write(format.header(trees != null).getBytes(StandardCharsets.UTF_8));
    return readAll(
        out, trace, pipeline -> new ParseRun(engine, settings, pipeline, terminal.err()));
  }
}
