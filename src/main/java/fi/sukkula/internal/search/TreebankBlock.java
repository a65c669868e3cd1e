package fi.sukkula.internal.search;

import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.segment.Placement;
import java.io.StringReader;
import java.util.List;
import java.util.function.UnaryOperator;

/** The lines of one sentence of CoNLL-U, not yet looked into. */
public record TreebankBlock(String text, Placement placement) {
  private static final boolean[] PLAIN = plainCharacters();

  /** Takes what a block proves to hold. */
  public interface Sink {
    void tree(Tree tree);

    /** A sentence with a slip in it, or without a tree. */
    void other(Annotated sentence);

    void fault(String fault);
  }

  /** The tagger gives IOB2 tags to forms, and is asked only if the search is for entities. */
  public void read(long number, UnaryOperator<List<String>> nameTagger, Sink sink) {
    String lines = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    TreebankRows rows = new TreebankRows(lines, placement, number, nameTagger);
    if ((isPlain(lines.toCharArray()) || Normalizer.normalize(lines).equals(lines))
        && rows.scan()) {
      sink.tree(rows);
    } else {
      new ConlluReader(new StringReader(lines), placement.source(), placement.document())
          .after(placement.line() - 1)
          .forEach(sink::other, sink::fault);
    }
  }

  /** By a table and without branches, which takes a fifth of the time of normalising. */
  private static boolean isPlain(char[] text) {
    boolean plain = true;
    for (char next : text) {
      plain &= PLAIN[next];
    }
    return plain;
  }

  private static boolean[] plainCharacters() {
    boolean[] table = new boolean[Character.MAX_VALUE + 1];
    for (char c = 0; c <= '€'; c++) {
      table[c] = Normalizer.isPlain(c);
    }
    return table;
  }
}
