package fi.sukkula.tree;

import fi.sukkula.internal.Internal;
import java.util.List;

/**
 * What a finished tree says beyond its arcs.
 *
 * @param words by the index of the word; empty if nothing is known of any
 * @param clauses in the order of their heads
 */
@Internal
public record Meanings(List<WordMeaning> words, List<Clause> clauses, Findings findings) {
  /** For trees that no parser stands behind. */
  public static final Meanings NONE = new Meanings(List.of(), List.of(), Findings.NONE);

  WordMeaning of(int id) {
    return words.isEmpty() ? WordMeaning.NOTHING : words.get(id - 1);
  }
}
