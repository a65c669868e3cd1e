package fi.sukkula.machine;

import fi.sukkula.tree.Arc;
import fi.sukkula.tree.Rule;
import org.jspecify.annotations.Nullable;

/**
 * How a dependant is attached.
 *
 * @param function the grammar's name for the arc
 * @param label its UD label
 * @param rule the production that attaches; null only for the machine's own fallback
 * @param universal the label without its subtype
 */
public record Link(String function, String label, @Nullable Rule rule, Universal universal) {
  /** Joins a piece that no rule joins. */
  public static final Link FRAGMENT = new Link("Fragment", "dep", null);

  /** Works out the universal label once. */
  public Link(String function, String label, @Nullable Rule rule) {
    this(function, label, rule, Universal.of(label));
  }

  /** Whether a strict relation licenses the arc. */
  public boolean isStrict() {
    return rule != null && !rule.lenient();
  }

  boolean hasLabelOf(Link other) {
    return universal == other.universal && label.equals(other.label);
  }

  Arc arcTo(int head) {
    return new Arc(head, function, label, rule);
  }
}
