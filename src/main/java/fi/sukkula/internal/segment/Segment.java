package fi.sukkula.internal.segment;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A sentence split into words but not yet parsed.
 *
 * @param text the sentence on one line, normalised
 * @param tokens its words, at least one
 * @param contractions its multi-word tokens, in order
 * @param comments the comment lines of CoNLL-U input, each with its {@code #}
 */
public record Segment(
    String text,
    List<Token> tokens,
    List<Contraction> contractions,
    List<String> comments,
    Placement placement) {
  /** Copies the lists. */
  public Segment {
    tokens = FixedList.copyOf(tokens);
    contractions = FixedList.copyOf(contractions);
    comments = List.copyOf(comments);
  }

  /** A sentence that stands alone. */
  public Segment(
      String text, List<Token> tokens, List<Contraction> contractions, List<String> comments) {
    this(text, tokens, contractions, comments, Placement.NOWHERE);
  }

  /**
   * Some of the words of running text, by their indexes. Neither end may fall inside a contraction.
   */
  public Segment part(int from, int to) {
    StringBuilder written = new StringBuilder();
    List<Contraction> inside = new ArrayList<>();
    Iterator<Contraction> ahead =
        contractions.stream().filter(whole -> whole.first() > from).iterator();
    Contraction next = ahead.hasNext() ? ahead.next() : null;
    for (int id = from + 1; id <= to; id++) {
      if (next == null || id < next.first()) {
        written.append(tokens.get(id - 1).form());
      } else if (id == next.last()) {
        written.append(next.form());
        inside.add(new Contraction(next.first() - from, id - from, next.form(), next.misc()));
        next = ahead.hasNext() ? ahead.next() : null;
      }
      written.append(id < to && tokens.get(id - 1).spaceAfter() ? " " : "");
    }
    return new Segment(
        written.toString(),
        tokens.subList(from, to),
        inside,
        List.of(),
        from == 0 ? placement : placement.continued());
  }

  public Segment at(Placement other) {
    return new Segment(text, tokens, contractions, comments, other);
  }
}
