package fi.sukkula.internal.translate.lexicon;

import fi.sukkula.tree.Case;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The form that a Finnish verb or adposition wants of a noun.
 *
 * @param inCase the accusative stands for a total object
 * @param either whether that object is total only when the action is complete
 * @param before a preposition, or empty
 * @param after a postposition, or empty
 */
public record Government(Case inCase, boolean either, String before, String after) {
  private static final Map<Case, Case> OUTER =
      Map.of(
          Case.INESSIVE, Case.ADESSIVE, Case.ELATIVE, Case.ABLATIVE, Case.ILLATIVE, Case.ALLATIVE);

  /** Reads {@code Ela}, {@code Either}, {@code Par+vastaan} or {@code ilman+Par}; else null. */
  static @Nullable Government parse(String text) {
    String[] parts = text.split("\\+", -1);
    for (Case inCase : Case.values()) {
      if (parts.length == 1 && parts[0].equals(inCase.value())) {
        return new Government(inCase, false, "", "");
      } else if (parts.length == 2 && parts[0].equals(inCase.value())) {
        return new Government(inCase, false, "", parts[1]);
      } else if (parts.length == 2 && parts[1].equals(inCase.value())) {
        return new Government(inCase, false, parts[0], "");
      }
    }
    return text.equals("Either") ? new Government(Case.ACCUSATIVE, true, "", "") : null;
  }

  public String adposition() {
    return before + after;
  }

  /** Whether it is that of a Finnish object, and not of an adverbial. */
  public boolean isObject() {
    return (inCase == Case.ACCUSATIVE || inCase == Case.PARTITIVE) && adposition().isEmpty();
  }

  /** With an outer local case in place of an inner one. */
  public Government outer() {
    return adposition().isEmpty()
        ? new Government(OUTER.getOrDefault(inCase, inCase), false, "", "")
        : this;
  }
}
