package fi.sukkula.internal.web;

import com.google.common.base.Ascii;
import fi.sukkula.internal.engine.Task;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.input.Feed;
import fi.sukkula.internal.input.Fields;
import fi.sukkula.internal.input.InputKind;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.text.Segmenter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sentence of a request.
 *
 * @param treebank the same with its tags and arcs, if it came as CoNLL-U
 */
record Given(Segment segment, boolean mayRunOn, @Nullable Annotated treebank) {
  static List<Given> text(String text) {
    return all(Segmenter.text(new StringReader(text), warning -> {}), true);
  }

  static List<Given> lines(String text) {
    return all(Segmenter.lines(new StringReader(text), warning -> {}), false);
  }

  /** Throws {@link InputException} at the first fault. */
  static List<Given> conllu(String text, String name) {
    List<Given> sentences = new ArrayList<>();
    new ConlluReader(new StringReader(text), name)
        .forEachRemaining(given -> sentences.add(new Given(given.segment(), false, given)));
    return sentences;
  }

  /**
   * The sentences of a request's {@code text}, by its {@code input} and the names of its fields.
   */
  static List<Given> of(Parameters given) throws IOException {
    BufferedReader text = new BufferedReader(new StringReader(given.required("text")));
    InputKind kind =
        given.get("input").isEmpty()
            ? InputKind.of(text)
            : InputKind.valueOf(
                Ascii.toUpperCase(given.oneOf("input", "text", "lines", "conllu", "jsonl", "csv")));
    if (given.flag("keep_tags") && kind != InputKind.CONLLU) {
      throw new Rejection("keep_tags needs input=conllu.");
    }
    Fields fields =
        new Fields(
            given.get("text_field").orElse(Fields.USUAL.text()),
            given.get("id_field").orElse(null));
    List<Given> sentences = new ArrayList<>();
    new Feed("text", kind, fields, false)
        .read(
            text,
            new Feed.Sink() {
              @Override
              public void text(Task task) {
                sentences.add(new Given(task.segment(), task.mayRunOn(), null));
              }

              @Override
              public void treebank(Annotated sentence) {
                sentences.add(new Given(sentence.segment(), false, sentence));
              }

              @Override
              public void fault(String fault) {
                throw new Rejection(fault);
              }

              @Override
              public void warning(String warning) {}
            });
    return sentences;
  }

  /** Sentences that the client has split into words. */
  static List<Given> words(Stream<List<String>> sentences) {
    StringBuilder conllu = new StringBuilder();
    sentences.forEach(
        words -> {
          for (int i = 0; i < words.size(); i++) {
            conllu
                .append(i + 1)
                .append('\t')
                .append(words.get(i))
                .append("\t_".repeat(8))
                .append('\n');
          }
          conllu.append('\n');
        });
    return conllu(conllu.toString(), "data");
  }

  private static List<Given> all(Iterator<Segment> segments, boolean mayRunOn) {
    List<Given> sentences = new ArrayList<>();
    segments.forEachRemaining(segment -> sentences.add(new Given(segment, mayRunOn, null)));
    return sentences;
  }

  Task task(boolean keepTags) {
    return new Task(segment, keepTags && treebank != null ? treebank.readings() : null, mayRunOn);
  }
}
