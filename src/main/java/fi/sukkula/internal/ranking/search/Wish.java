package fi.sukkula.internal.ranking.search;

import fi.sukkula.machine.Constituent;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Tape;
import java.util.function.BiPredicate;

/**
 * An arc that a search must make. Words count from 0.
 *
 * @param head -1 if the word is to be the root
 * @param accepts whether a step on a tape attaches it in the right way
 */
public record Wish(int word, int head, BiPredicate<Tape, Step> accepts) {
  /** Whether the arc is made by this step, or can still be made after it. */
  boolean survives(Tape tape, Step step) {
    Constituent actor = step.actor();
    if (step.link() == null) {
      return survivesStart(tape, step);
    }
    Constituent taken = step.dependant();
    if (taken.word() == word) {
      return actor.word() == head && accepts.test(tape, step);
    }
    if (taken.word() == head) {
      return holds(taken, word);
    }
    return actor.word() != head || holds(actor, word) || !step.move().control().completes();
  }

  private boolean survivesStart(Tape tape, Step step) {
    Constituent actor = step.actor();
    boolean pops = step.kind() == Step.Kind.POP;
    if (pops
        && (actor.word() == word ? head < word : actor.word() == head && !holds(actor, word))) {
      return false;
    }
    if (tape.right().word() != Math.max(word, head)) {
      return true;
    }
    // A word that waits between the two would have to take the later one.
    int earlier = Math.min(word, head);
    boolean phrase = pops;
    Constituent piece = actor;
    for (Constituent next = tape.left();
        !piece.isEdge() && piece.word() > earlier;
        next = piece.outward) {
      if (!phrase) {
        return false;
      }
      piece = next;
      phrase = piece.isPhrase();
    }
    return head < 0 || phrase == (word < head);
  }

  private static boolean holds(Constituent phrase, int index) {
    return phrase.first() <= index && index <= phrase.last();
  }
}
