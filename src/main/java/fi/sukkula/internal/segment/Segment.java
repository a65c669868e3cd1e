package fi.sukkula.internal.segment;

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
    String text, List<Token> tokens, List<Contraction> contractions, List<String> comments) {
  /** Copies the lists. */
  public Segment {
    tokens = FixedList.copyOf(tokens);
    contractions = FixedList.copyOf(contractions);
    comments = List.copyOf(comments);
  }
}
