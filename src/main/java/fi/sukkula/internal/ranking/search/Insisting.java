package fi.sukkula.internal.ranking.search;

import fi.sukkula.machine.Constraints;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import fi.sukkula.machine.Tape;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A judge to whom any step is hopeless that would deny one of some wishes, and a way round a
 * forbidden arc the last resort.
 */
final class Insisting implements Judge {
  /** More than the encoder can be sure of. */
  private static final float EVASION = 60;

  private final Judge judge;
  private final Constraints constraints;
  private final List<Wish> wishes;
  private @Nullable Tape inFocus;

  Insisting(Judge judge, List<Wish> wishes, Constraints constraints) {
    this.constraints = constraints;
    this.judge = judge;
    this.wishes = wishes;
  }

  @Override
  public void focus(Tape tape, Steps steps, float slack) {
    inFocus = tape;
    judge.focus(tape, steps, slack);
  }

  @Override
  public float score(Step step) {
    for (Wish wish : wishes) {
      if (!wish.survives(Objects.requireNonNull(inFocus), step)) {
        return HOPELESS;
      }
    }
    return judge.score(step)
        - (constraints.isEvaded(Objects.requireNonNull(inFocus), step) ? EVASION : 0);
  }

  @Override
  public float reading(int word, int reading) {
    return judge.reading(word, reading);
  }
}
