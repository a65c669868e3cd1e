package fi.sukkula.internal.morphology.paradigm;

import java.util.ArrayList;
import java.util.List;

/**
 * Follows the paradigms along one lower-case word, from the end of a root to every way in which the
 * word can end or go on as a compound. One is made for each word, and is not shared.
 */
public final class Walker {
  /**
   * One way through the paradigms.
   *
   * @param end where it stops: at the word's end, or where the next compound part would begin
   * @param state the {@link State} there
   * @param tags the features gathered
   * @param derivations the chain of derivations passed, or 0
   * @param cost the sum of the steps' costs
   */
  public record Path(int end, int state, long tags, int derivations, int cost) {}

  /** Three derivations are enough for työ-ttöm-yys and kirja-lli-suude-ton. */
  private static final int LONGEST_CHAIN = 3 * Step.DERIVATION_BITS;

  private final Paradigm end = Paradigms.FINNISH.end;
  private final Paradigm join = Paradigms.FINNISH.join;
  private final List<Path> paths = new ArrayList<>();
  private final String word;

  /** The number of each letter, and twice that of the word's end. */
  private final byte[] letters;

  private final Endings.Ending[] endings;
  private boolean joins;

  public Walker(String word) {
    this.word = word;
    this.letters = new byte[word.length() + 2];
    for (int at = 0; at < letters.length; at++) {
      letters[at] = (byte) Paradigm.letter(word, at);
    }
    this.endings = Paradigms.FINNISH.endings.of(letters, word.length());
  }

  /** The {@link Paradigm#letter} at a place in the word, or at its end. */
  public int letter(int at) {
    return letters[at];
  }

  /** Whether the rest of the word may be the endings of the paradigm of this number. */
  public boolean mayEnd(int paradigm, int at) {
    return endings[at].follows(paradigm);
  }

  /** Whether the rest of the word may be the last letters of any endings at all. */
  public boolean mayEnd(int at) {
    return !endings[at].equals(Paradigms.FINNISH.endings.none);
  }

  private boolean leadsAnywhere(Paradigm set, int at) {
    return at < endings.length && ((joins && set.mayJoin) || endings[at].follows(set.number));
  }

  /** The paths to the word's end, and to joints if asked. Valid until the next call. */
  public List<Path> walk(Paradigm from, int at, int state, long tags, boolean withJoints) {
    paths.clear();
    joins = withJoints;
    if (leadsAnywhere(from, at)) {
      follow(from, at, state, tags, 0, 0, 0);
    }
    return paths;
  }

  private void follow(Paradigm set, int at, int state, long tags, int chain, int shift, int cost) {
    if (set.steps.length == 0) {
      boolean stops =
          at == word.length()
              ? set.equals(end)
              : joins && set.equals(join) && (tags & Tags.DEGREE) == 0;
      if (stops) {
        paths.add(new Path(at, state, tags, chain, cost));
      }
      return;
    }
    for (long rest = set.filter().steps(letters[at], letters[at + 1], state);
        rest != 0;
        rest &= rest - 1) {
      Step step = set.steps[Long.numberOfTrailingZeros(rest)];
      boolean derives = step.derivation() != 0;
      int after = at + step.length();
      if (step.allows(state)
          && leadsAnywhere(step.next(), after)
          && !(derives && shift >= LONGEST_CHAIN)
          && (after == at || Step.matches(step.letters(), word, at, state))) {
        follow(
            step.next(),
            after,
            step.after(state),
            (derives ? tags & Tags.STYLE : tags & ~step.settled()) | step.tags(),
            chain | step.derivation() << shift,
            derives ? shift + Step.DERIVATION_BITS : shift,
            cost + step.cost());
      }
    }
  }
}
