package fi.sukkula.internal.ranking.search;

import fi.sukkula.machine.Step;
import fi.sukkula.machine.Tape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An unfinished parse in the beam, with the way to it.
 *
 * @param tape where it stands
 * @param previous the hypothesis before its last step; null at the start
 * @param step that step
 * @param firstStep the step that rule order would have taken instead
 * @param score the sum of its steps' scores
 * @param loss how far it is from the target, if there is one
 * @param arcs a hash of its arcs that does not depend on their order
 */
public record Hypothesis(
    Tape tape,
    @Nullable Hypothesis previous,
    @Nullable Step step,
    @Nullable Step firstStep,
    float score,
    float loss,
    long arcs) {

  /** The hypotheses from the start to this one. */
  public List<Hypothesis> history() {
    List<Hypothesis> history = new ArrayList<>();
    for (Hypothesis at = this; at != null; at = at.previous) {
      history.add(at);
    }
    Collections.reverse(history);
    return history;
  }
}
