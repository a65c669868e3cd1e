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
 * @param labelKey a hash of the label
 * @param ruleKey a hash of the rule's name and leniency; 0 without a rule
 * @param subtyped whether the label has a subtype
 */
public record Link(
    String function,
    String label,
    @Nullable Rule rule,
    Universal universal,
    int labelKey,
    int ruleKey,
    boolean subtyped) {
  /** Joins a piece that no rule joins. */
  public static final Link FRAGMENT = new Link("Fragment", "dep", null);

  /** The same for punctuation, which UD allows no other label. A model sees no difference. */
  static final Link STRAY_MARK =
      new Link(FRAGMENT.function, "punct", null, Universal.PUNCT, FRAGMENT.labelKey, 0, false);

  /** The name, among a grammar's sources, of the feature that a fragment gives its regent. */
  public static final String HAS_FRAGMENT = "HAS:" + FRAGMENT.label;

  /** Works out once what ranking asks of a link at every step. */
  public Link(String function, String label, @Nullable Rule rule) {
    this(
        function,
        label,
        rule,
        Universal.of(label),
        label.hashCode(),
        key(rule),
        label.indexOf(':') > 0);
  }

  /** Part of the model format. */
  private static int key(@Nullable Rule rule) {
    return rule == null
        ? 0
        : Integer.rotateLeft(rule.name().hashCode() * 0x9E3779B1, 15) + (rule.lenient() ? 1 : 0);
  }

  /** Whether a strict relation licenses the arc. */
  public boolean isStrict() {
    return rule != null && !rule.lenient();
  }

  boolean hasLabelOf(Link other) {
    return labelKey == other.labelKey && label.equals(other.label);
  }

  Arc arcTo(int head) {
    return new Arc(head, function, label, rule);
  }
}
