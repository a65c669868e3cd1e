package fi.sukkula.internal.cli.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.engine.Batch;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Task;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.format.SvgSheet;
import fi.sukkula.internal.input.Feed;
import fi.sukkula.internal.input.InputKind;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the sentences of each input to the pipeline. A faulty input is reported, and the rest go
 * on.
 */
class ParseRun implements Feed.Sink {
  private static final int CHARACTERS_A_WORD = 110;

  /** Appends a tree. For many threads. */
  interface Writer {
    void write(Sentence sentence, Position position, StringBuilder out);
  }

  /** {@code trees} is 0 unless a ranked list was asked for. */
  record Settings(boolean keepTags, Writer writer, int trees, boolean drawn, boolean trace) {}

  interface Opener {
    Reader open() throws IOException;
  }

  final Supplier<Engine> engine;
  private final Settings settings;
  final Pipeline pipeline;
  private final PrintStream err;
  private @Nullable Batch batch;
  private long submitted;

  /** How many sentences the earlier batches prove to have. */
  private CompletableFuture<Long> earlier = CompletableFuture.completedFuture(0L);

  /** Whether nothing was left out but single records. */
  volatile boolean worthKeeping = true;

  private boolean inRecords;

  volatile int status = Status.DONE;

  ParseRun(Supplier<Engine> engine, Settings settings, Pipeline pipeline, PrintStream err) {
    this.engine = engine;
    this.settings = settings;
    this.pipeline = pipeline;
    this.err = err;
  }

  int status() {
    return status;
  }

  /**
   * Unless its kind is certain, what was taken for text may prove to be CoNLL-U or JSON Lines, as
   * on a pipe.
   */
  final void read(Feed feed, boolean certain, Opener opener) throws IOException {
    try (BufferedReader reader = new BufferedReader(opener.open())) {
      boolean doubted = !certain && feed.kind() == InputKind.TEXT;
      read(
          doubted
              ? new Feed(feed.source(), InputKind.of(reader), feed.fields(), feed.oneOfSeveral())
              : feed,
          reader);
    } catch (InputException e) {
      inRecords = false;
      e.faults().forEach(this::fault);
    }
    drain();
  }

  void read(Feed feed, Reader reader) throws IOException {
    inRecords = feed.kind().hasRecords();
    feed.read(reader, this);
    inRecords = false;
  }

  @Override
  public final void fault(String fault) {
    drain();
    err.println(fault);
    status = Status.BAD_INPUT;
    if (!inRecords) {
      worthKeeping = false;
    }
  }

  @Override
  public final void warning(String warning) {
    err.println(warning);
  }

  @Override
  public final void treebank(Annotated sentence) {
    text(Task.sentence(sentence.segment(), settings.keepTags() ? sentence.readings() : null));
  }

  @Override
  public final void text(Task task) {
    long number = ++submitted;
    if (settings.drawn() && number * Math.max(1, settings.trees()) > SvgSheet.MOST_TREES) {
      throw new InputException(
          "sentence "
              + number
              + ": one picture holds at most "
              + SvgSheet.MOST_TREES
              + " trees; draw the rest separately");
    }
    if (batch == null) {
      batch = new Batch(engine.get(), Math.max(1, settings.trees()), settings.trace());
    }
    batch.add(task);
    if (batch.isFull()) {
      pipeline.add(take(batch));
    }
  }

  /** Finishes and writes everything read so far. */
  void drain() {
    pipeline.finishWith(batch == null ? () -> new Pipeline.Result(new byte[0], "") : take(batch));
  }

  /**
   * Counts sentences that go past the batches, which must be drained. Returns how many came before.
   */
  final long skipNumbers(int count) {
    long before = earlier.join();
    earlier = CompletableFuture.completedFuture(before + count);
    return before;
  }

  private Supplier<Pipeline.Result> take(Batch taken) {
    CompletableFuture<Long> before = earlier;
    CompletableFuture<Long> own = new CompletableFuture<>();
    batch = null;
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
    byte[][] bytes = new byte[sentences.size()][];
    StringBuilder notes = new StringBuilder();
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = written(sentences.get(i), before + i + 1, notes);
    }
    return new Pipeline.Result(Bytes.concat(bytes), notes.toString());
  }

  private byte[] written(Batch.Parsed sentence, long number, StringBuilder notes) {
    List<Sentence> trees = sentence.trees();
    List<Word> words = trees.get(0).words();
    // One builder for all would turn to slower UTF-16 at the first dash or quotation mark.
    StringBuilder text = new StringBuilder(CHARACTERS_A_WORD * (words.size() + 1));
    for (int i = 0; i < trees.size(); i++) {
      settings
          .writer()
          .write(trees.get(i), new Position(number, settings.trees() == 0 ? 0 : i + 1), text);
    }
    if (settings.trace()) {
      List<String> forms = words.stream().map(Word::form).toList();
      notes.append("# ").append(trees.get(0).text()).append('\n');
      sentence.trace().forEach(event -> notes.append(event.describe(forms)).append('\n'));
    }
    return text.toString().getBytes(UTF_8);
  }
}
