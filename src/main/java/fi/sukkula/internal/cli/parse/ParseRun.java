package fi.sukkula.internal.cli.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.engine.Batch;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Task;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.format.SvgSheet;
import fi.sukkula.internal.text.Segmenter;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Feeds the sentences of each input to the pipeline. A faulty input is reported, and the rest go
 * on.
 */
final class ParseRun {
  enum Input {
    TEXT,
    LINES,
    CONLLU
  }

  /** {@code trees} is 0 unless a ranked list was asked for. */
  record Settings(Input input, boolean keepTags, Format format, int trees, boolean trace) {}

  interface Opener {
    Reader open() throws IOException;
  }

  private final Engine engine;
  private final Settings settings;
  private final Pipeline pipeline;
  private final PrintStream err;
  private Batch batch;
  private long submitted;

  /** How many sentences the earlier batches prove to have. */
  private CompletableFuture<Long> earlier = CompletableFuture.completedFuture(0L);

  private int status = Status.DONE;

  ParseRun(Engine engine, Settings settings, Pipeline pipeline, PrintStream err) {
    this.engine = engine;
    this.settings = settings;
    this.pipeline = pipeline;
    this.err = err;
    this.batch = newBatch();
  }

  int status() {
    return status;
  }

  void read(String name, Opener opener) throws IOException {
    try (Reader reader = opener.open()) {
      if (settings.input() == Input.CONLLU) {
        new ConlluReader(reader, name).forEach(this::submitGiven, this::report);
      } else {
        Consumer<String> warnings = warning -> err.println(name + ": warning: " + warning);
        if (settings.input() == Input.LINES) {
          Segmenter.lines(reader, warnings)
              .forEachRemaining(line -> submit(Task.sentence(line, null)));
        } else {
          Segmenter.text(reader, warnings).forEachRemaining(marked -> submit(Task.inText(marked)));
        }
      }
    } catch (InputException e) {
      e.faults().forEach(this::report);
    }
    drain();
  }

  private void report(String fault) {
    drain();
    err.println(fault);
    status = Status.BAD_INPUT;
  }

  private void submitGiven(Annotated sentence) {
    submit(Task.sentence(sentence.segment(), settings.keepTags() ? sentence.readings() : null));
  }

  private void submit(Task task) {
    long number = ++submitted;
    if (settings.format() == Format.SVG
        && number * Math.max(1, settings.trees()) > SvgSheet.MOST_TREES) {
      throw new InputException(
          "sentence "
              + number
              + ": one picture holds at most "
              + SvgSheet.MOST_TREES
              + " trees; draw the rest separately");
    }
    batch.add(task);
    if (batch.isFull()) {
      pipeline.add(takeBatch());
    }
  }

  /** Finishes and writes everything read so far. */
  void drain() {
    pipeline.finishWith(takeBatch());
  }

  private Batch newBatch() {
    return new Batch(engine, Math.max(1, settings.trees()), settings.trace());
  }

  private Supplier<Pipeline.Result> takeBatch() {
    Batch taken = batch;
    CompletableFuture<Long> before = earlier;
    CompletableFuture<Long> own = new CompletableFuture<>();
    batch = newBatch();
    earlier = before.thenCombine(own, Long::sum);
    return () -> {
      try {
        own.complete((long) taken.sentences().size());
      } finally {
        // After a failure, later batches must not wait for ever.
        own.complete(0L);
      }
      return written(taken.parse(), before.join());
    };
  }

  private Pipeline.Result written(List<Batch.Parsed> sentences, long before) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(sentences.size() << 11);
    StringBuilder notes = new StringBuilder();
    long number = before;
    for (Batch.Parsed sentence : sentences) {
      number++;
      // One builder for all would turn to slower UTF-16 at the first dash or quotation mark.
      StringBuilder text = new StringBuilder(2048);
      List<Sentence> trees = sentence.trees();
      for (int i = 0; i < trees.size(); i++) {
        settings
            .format()
            .write(trees.get(i), new Position(number, settings.trees() == 0 ? 0 : i + 1), text);
      }
      bytes.writeBytes(text.toString().getBytes(UTF_8));
      if (settings.trace()) {
        List<String> forms = trees.get(0).words().stream().map(Word::form).toList();
        notes.append("# ").append(trees.get(0).text()).append('\n');
        sentence.trace().forEach(event -> notes.append(event.describe(forms)).append('\n'));
      }
    }
    return new Pipeline.Result(bytes.toByteArray(), notes.toString());
  }
}
