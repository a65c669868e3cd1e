package fi.sukkula.internal.ranking.search;

import fi.sukkula.machine.Link;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import fi.sukkula.machine.Tape;
import fi.sukkula.tree.Arc;
import java.util.List;

/** The judge where there is no model: the fewer arcs differ from those of a tree, the better. */
record Loyalty(List<Arc> arcs) implements Judge {
  @Override
  public void focus(Tape tape, Steps steps, float slack) {}

  @Override
  public float score(Step step) {
    Link link = step.link();
    if (link == null) {
      int word = step.actor().word();
      boolean headAhead = arcs.get(word).holder() - 1 > word;
      return step.kind() == Step.Kind.POP && !headAhead ? -0.5f : 0;
    }
    Arc old = arcs.get(step.dependant().word());
    return (old.holder() == step.actor().word() + 1 ? 0 : -2)
        + (old.function().equals(link.function()) && old.label().equals(link.label())
            ? 0
            : link.rule() == null ? -3 : -1);
  }

  @Override
  public float reading(int word, int reading) {
    return reading == 0 ? 0 : -0.5f;
  }
}
