package fi.sukkula.internal.search;

import com.google.common.io.CharSource;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.Comments;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.internal.segment.Placement;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Cuts CoNLL-U into sentences for a search, several times faster than {@link ConlluReader} reads.
 */
public final class TreebankScanner {
  private static final int LONGEST_SENTENCE = 20_000_000;
  private static final int MOST_FAULTS = 20;

  /** Takes what is read, in order. */
  public interface Sink {
    /** The number of the next sentence in the output. */
    long nextNumber();

    void tree(Tree tree);

    /** A sentence with a slip in it, or without a tree. */
    void other(Annotated sentence);

    void fault(String fault);
  }

  private final String source;
  private final UnaryOperator<List<String>> nameTagger;
  private final Sink sink;
  private @Nullable String document;
  private char[] buffer = new char[1 << 16];
  private long linesBefore;
  private int faults;

  /** The tagger gives IOB2 tags to forms, and is asked only if the search is for entities. */
  public TreebankScanner(
      String source, @Nullable String document, UnaryOperator<List<String>> nameTagger, Sink sink) {
    this.source = source;
    this.document = document;
    this.nameTagger = nameTagger;
    this.sink = sink;
  }

  public void read(Reader in) throws IOException {
    int end = 0;
    int lineStart = 0;
    int lines = 0;
    boolean plain = true;
    boolean columns = false;
    for (int count = in.read(buffer);
        count >= 0 && faults < MOST_FAULTS;
        count = in.read(buffer, end, buffer.length - end)) {
      char[] text = buffer;
      int start = 0;
      for (int at = end, stop = end + count; at < stop && faults < MOST_FAULTS; at++) {
        char next = text[at];
        if (next >= ' ' && next < 0x7F) {
          continue;
        }
        columns |= next == '\t' && text[lineStart] != '#';
        plain &= next == '\r' || Normalizer.isPlain(next);
        if (next == '\n') {
          lines++;
          if (columns && isBlank(text, lineStart, at)) {
            take(new String(text, start, lineStart - start), plain);
            linesBefore += lines;
            start = at + 1;
            lines = 0;
            plain = true;
            columns = false;
          }
          lineStart = at + 1;
        }
      }
      end += count - start;
      lineStart -= start;
      System.arraycopy(text, start, text, 0, end);
      if (end >= LONGEST_SENTENCE) {
        readSlowly(
            CharSource.concat(CharSource.wrap(new String(text, 0, end)), TextFiles.once(in))
                .openStream());
        return;
      }
      buffer = end < text.length ? text : Arrays.copyOf(text, 2 * end);
    }
    if (faults < MOST_FAULTS) {
      take(new String(buffer, 0, end) + (lineStart < end ? "\n" : ""), plain);
    } else {
      sink.fault(source + ":" + linesBefore + ": stopped reading after " + faults + " faults");
    }
  }

  private static boolean isBlank(char[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (text[at] > ' ') {
        return false;
      }
    }
    return true;
  }

  private void take(String given, boolean plain) {
    String lines = given.indexOf('\r') < 0 ? given : given.replace("\r\n", "\n");
    TreebankRows rows = new TreebankRows(lines, nameTagger);
    if (!plain || lines.indexOf('\r') >= 0 || !rows.scan()) {
      readSlowly(new StringReader(lines));
      return;
    }
    for (String comment : rows.comments()) {
      String named = Comments.document(comment);
      document = named == null ? document : named;
    }
    rows.place(
        new Placement(source, linesBefore + 1, document, Placement.Opening.NOTHING),
        sink.nextNumber());
    sink.tree(rows);
  }

  private void readSlowly(Reader lines) {
    new ConlluReader(lines, source, document)
        .after(linesBefore)
        .forEach(
            sentence -> {
              document = sentence.segment().placement().document();
              sink.other(sentence);
            },
            fault -> {
              faults++;
              sink.fault(fault);
            });
  }
}
