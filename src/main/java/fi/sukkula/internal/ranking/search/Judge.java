package fi.sukkula.internal.ranking.search;

import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import fi.sukkula.machine.Tape;

/** Scores the steps and readings of one sentence for a {@link Beam}. */
public interface Judge {
  /** The score of a step that is not worth taking. */
  float HOPELESS = Float.NEGATIVE_INFINITY;

  /**
   * Turns to a tape, whose steps have just been found.
   *
   * @param slack how far behind the best one a step may be and still matter
   */
  void focus(Tape tape, Steps steps, float slack);

  /** The score of one of those steps. */
  float score(Step step);

  /** The score of giving a word one of its open readings. */
  float reading(int word, int reading);
}
