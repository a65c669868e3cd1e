package fi.sukkula.internal.cli.parse;

import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.format.SvgSheet;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.internal.text.Segmenter;
import fi.sukkula.io.InputException;
import fi.sukkula.machine.Event;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Sentence;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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
  private long sentences;
  private int status = Status.DONE;

  ParseRun(Engine engine, Settings settings, Pipeline pipeline, PrintStream err) {
    this.engine = engine;
    this.settings = settings;
    this.pipeline = pipeline;
    this.err = err;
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
        Iterator<Segment> segments =
            settings.input() == Input.LINES
                ? Segmenter.lines(reader, warnings)
                : engine.sentences(reader, warnings);
        segments.forEachRemaining(segment -> submit(segment, null));
      }
    } catch (InputException e) {
      e.faults().forEach(this::report);
    }
    pipeline.drain();
  }

  private void report(String fault) {
    pipeline.drain();
    err.println(fault);
    status = Status.BAD_INPUT;
  }

  private void submitGiven(Annotated sentence) {
    submit(sentence.segment(), settings.keepTags() ? sentence.readings() : null);
  }

  private void submit(Segment segment, @Nullable List<Reading> readings) {
    long number = ++sentences;
    if (settings.format() == Format.SVG
        && number * Math.max(1, settings.trees()) > SvgSheet.MOST_TREES) {
      throw new InputException(
          "sentence "
              + number
              + ": one picture holds at most "
              + SvgSheet.MOST_TREES
              + " trees; draw the rest separately");
    }
    int weight = segment.tokens().size() * Math.max(1, settings.trees());
    pipeline.add(new Parsing(segment, readings, number), weight);
  }

  private final class Parsing implements Pipeline.Job {
    private final Segment segment;
    private final long number;
    private final @Nullable List<Event> trace = settings.trace() ? new ArrayList<>() : null;
    private final Engine.Work work;

    Parsing(Segment segment, @Nullable List<Reading> readings, long number) {
      this.segment = segment;
      this.number = number;
      this.work = engine.begin(segment, readings, Math.max(1, settings.trees()), trace);
    }

    @Override
    public boolean advance() {
      return work.advance();
    }

    @Override
    public void write(StringBuilder out, StringBuilder notes) {
      List<Sentence> trees = work.finish();
      for (int i = 0; i < trees.size(); i++) {
        settings
            .format()
            .write(trees.get(i), new Position(number, settings.trees() == 0 ? 0 : i + 1), out);
      }
      if (trace != null) {
        List<String> forms = segment.tokens().stream().map(Token::form).toList();
        notes.append("# ").append(segment.text()).append('\n');
        trace.forEach(event -> notes.append(event.describe(forms)).append('\n'));
      }
    }
  }
}
