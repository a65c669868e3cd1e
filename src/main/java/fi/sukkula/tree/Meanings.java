package fi.sukkula.tree;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a finished tree says beyond its arcs.
 *
 * @param words by the index of the word; empty if nothing is known of any
 * @param clauses in the order of their heads
 */
@Internal
public record Meanings(List<OfWord> words, List<Clause> clauses) {
  /** For trees that no parser stands behind. */
  public static final Meanings NONE = new Meanings(List.of(), List.of());

  /** What is known of one word. */
  public record OfWord(
      @Nullable String role,
      @Nullable BigDecimal value,
      @Nullable MultiWordVerb multiWordVerb,
      @Nullable Construction construction) {
    private static final OfWord NOTHING = new OfWord(null, null, null, null);
  }

  OfWord of(int id) {
    return words.isEmpty() ? OfWord.NOTHING : words.get(id - 1);
  }
}
