package fi.sukkula.internal.ranking.training;

import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.ranking.search.Beam;
import fi.sukkula.internal.ranking.search.Target;
import fi.sukkula.internal.ranking.tagging.Dictionary;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Parse;
import fi.sukkula.machine.Steps;
import java.util.List;

/** Asks how near to a given tree a grammar can come, with no model: for ceilings and examples. */
public final class Derivations {
  private static final int WIDTH = 24;
  private static final int EXAMPLE_WIDTH = 512;

  /** What a link on a word costs; the word counts from 0. */
  public interface LinkCost {
    /** 0 for a wanted link, more for others. */
    float of(int word, Link link);
  }

  private Derivations() {}

  /** The derivation with the most gold arcs, on gold readings. */
  public static Parse nearest(Annotated sentence, Dictionary dictionary, boolean strictOnly) {
    Gold.requireTree(sentence);
    Lattice lattice = dictionary.given(sentence.segment(), sentence.readings());
    Steps steps = Steps.distinct(lattice.program, strictOnly);
    return search(lattice, steps, Gold.target(sentence, lattice), WIDTH);
  }

  /** The cheapest derivation of a structure, over all readings. Heads count from 1. */
  public static Parse cheapest(Lattice lattice, List<Integer> heads, LinkCost cost) {
    Target.Costs costs =
        new Target.Costs() {
          @Override
          public float ofLink(int word, Link link) {
            return cost.of(word, link);
          }

          @Override
          public float ofReading(int word, int reading) {
            return 0;
          }
        };
    return search(lattice, Steps.all(lattice.program), new Target(heads, costs), EXAMPLE_WIDTH);
  }

  private static Parse search(Lattice lattice, Steps steps, Target target, int width) {
    Beam beam = new Beam(lattice, steps, null, Beam.Settings.towards(target, width));
    return Parse.of(beam.finish().get(0).tape().current());
  }
}
