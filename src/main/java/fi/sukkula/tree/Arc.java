package fi.sukkula.tree;

import fi.sukkula.internal.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What ties one word to its head.
 *
 * @param head the head's id, counted from 1, or 0 for the root
 * @param function the grammar's name for the arc
 * @param label the UD label
 * @param rule what licensed it; null for the root and for a piece that no rule joined
 * @param holder the id of the word whose constituent holds it: its head, unless the arc crosses
 *     another
 */
@Internal
public record Arc(int head, String function, String label, @Nullable Rule rule, int holder) {
  /** An arc that crosses no other. */
  public Arc(int head, String function, String label, @Nullable Rule rule) {
    this(head, function, label, rule, head);
  }
}
