package fi.sukkula.internal.input;

import com.google.common.collect.Iterators;
import fi.sukkula.internal.engine.Task;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.segment.Placement;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.text.Segmenter;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads an input of any kind, and hands on its sentences with their places.
 *
 * @param source its name in messages
 * @param oneOfSeveral whether it counts as a document, if it has none of its own
 */
public record Feed(String source, InputKind kind, Fields fields, boolean oneOfSeveral) {
  /** Takes what is read, in order. */
  public interface Sink {
    void text(Task task);

    void treebank(Annotated sentence);

    /** Something was left out, and reading goes on. */
    void fault(String fault);

    void warning(String warning);
  }

  /** Throws {@link InputException} at a fault after which nothing can be read. */
  public void read(Reader in, Sink sink) throws IOException {
    String document = oneOfSeveral ? source : null;
    Consumer<String> warnings = warning -> sink.warning(source + ": warning: " + warning);
    switch (kind) {
      case TEXT ->
          placed(Segmenter.text(in, warnings), document, 0)
              .forEachRemaining(marked -> sink.text(Task.inText(marked)));
      case LINES ->
          placed(Segmenter.lines(in, warnings), document, 0)
              .forEachRemaining(line -> sink.text(Task.sentence(line, null)));
      case CONLLU -> new ConlluReader(in, source, document).forEach(sink::treebank, sink::fault);
      case JSONL, CSV -> records(in, sink::fault).forEachRemaining(record -> split(record, sink));
    }
  }

  /** The documents of JSON Lines or CSV. */
  public Iterator<TextRecord> records(Reader in, Consumer<String> faults) throws IOException {
    return kind == InputKind.CSV
        ? CsvRecords.of(in, source, fields, faults)
        : new JsonLines(in, source, fields, faults);
  }

  private void split(TextRecord record, Sink sink) {
    Iterator<Segment> sentences =
        Segmenter.text(
            new StringReader(record.text()),
            warning ->
                sink.warning(
                    source + ":" + record.line() + ": warning: in the record's " + warning));
    placed(sentences, record.id(), record.line())
        .forEachRemaining(marked -> sink.text(Task.inText(marked)));
  }

  /** Puts sentences in a document. Each keeps its own line, unless that of a record is given. */
  public Iterator<Segment> placed(
      Iterator<Segment> sentences, @Nullable String document, long line) {
    AtomicBoolean first = new AtomicBoolean(true);
    return Iterators.transform(
        sentences,
        sentence -> {
          Placement own = sentence.placement();
          Placement.Opening opening =
              first.getAndSet(false)
                  ? Placement.Opening.DOCUMENT
                  : kind == InputKind.LINES ? Placement.Opening.NOTHING : own.opening();
          return sentence.at(
              new Placement(source, line > 0 ? line : own.line(), document, opening));
        });
  }
}
