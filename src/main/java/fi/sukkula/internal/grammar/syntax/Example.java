package fi.sukkula.internal.grammar.syntax;

import java.util.List;

/**
 * A bracketed phrase written beside a rule, to be run as a test.
 *
 * @param kind what is claimed of it
 * @param relation the relation that it follows, or empty
 * @param lenient whether that relation is lenient
 * @param words its words in order
 * @param place where it stands
 */
public record Example(Kind kind, String relation, boolean lenient, List<Item> words, Place place) {
  /** The function that marks the arc which the relation must refuse. */
  public static final String STARRED = "*";

  /** The three claims. */
  public enum Kind {
    /** Rule order gives this tree. */
    EXAMPLE,
    /** The grammar licenses this tree, using the relation. */
    ALLOW,
    /** The grammar licenses every arc but the starred one, which the relation refuses. */
    REFUSE
  }

  /** A word, its head counted from 1 (0 for the root) and its function (empty for the root). */
  public record Item(String form, int head, String function) {}
}
