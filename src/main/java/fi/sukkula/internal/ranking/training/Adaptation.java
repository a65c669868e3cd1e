package fi.sukkula.internal.ranking.training;

import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.ranking.encoder.Amendments;
import fi.sukkula.internal.ranking.encoder.Encoder;
import fi.sukkula.internal.ranking.encoder.Network;
import fi.sukkula.internal.ranking.search.Beam;
import fi.sukkula.internal.ranking.search.Lowering;
import fi.sukkula.internal.ranking.search.Patience;
import fi.sukkula.internal.ranking.search.Ranker;
import fi.sukkula.internal.ranking.tagging.Dictionary;
import fi.sukkula.internal.ranking.tagging.Entry;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.tagging.Option;
import fi.sukkula.internal.ranking.tagging.Tagger;
import fi.sukkula.internal.ranking.weights.Corrections;
import fi.sukkula.internal.ranking.weights.Model;
import fi.sukkula.machine.Parse;
import fi.sukkula.machine.Steps;
import fi.sukkula.tree.Arc;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;

/**
 * Adapts a model to a few corrected trees. It changes nothing for what is already right, and stops
 * as soon as all is. With the encoder it learns {@link Corrections}, since the weights of the steps
 * cannot outvote an encoder that is sure.
 */
public final class Adaptation {
  /** How many times {@link #of} reports progress at most. */
  public static final int STAGES = 16;

  private static final int WIDTH = 8;
  private static final int PASSES_WITHOUT_ENCODER = 5;

  private final Dictionary dictionary;
  private final Model base;
  private final Corrections corrections;

  private Adaptation(Dictionary dictionary, Model base) {
    this.dictionary = dictionary;
    this.base = base;
    this.corrections = base.corrections.copy();
  }

  /** The same trees, model and seed give the same bytes. */
  public static Model of(
      Model base, List<Annotated> trees, Dictionary dictionary, long seed, Runnable progress) {
    trees.forEach(Gold::requireTree);
    base.requireFit(dictionary.program);
    Adaptation adaptation = new Adaptation(dictionary, base);
    List<Annotated> order = new ArrayList<>(trees);
    Random random = new Random(seed);
    StepTrainer steps = base.usesEncoder ? null : new StepTrainer(dictionary.program, base.steps);
    boolean changed = true;
    for (int pass = 0;
        changed && pass < (steps == null ? STAGES : PASSES_WITHOUT_ENCODER);
        pass++) {
      Collections.shuffle(order, random);
      // A tagger remembers which readings of a form were hopeless.
      Tagger tagger =
          new Tagger(
              dictionary,
              base.readings,
              steps == null ? new Encoder(Network.accurate()) : null,
              adaptation.corrections);
      changed = steps != null;
      for (Annotated gold : order) {
        Lattice lattice = tagger.tag(gold.segment());
        if (steps == null) {
          changed |=
              adaptation.correct(
                  gold, lattice, tagger.amendments(tagger.lookUp(gold.segment(), null)));
        } else {
          steps.learn(lattice, Gold.target(gold, lattice));
        }
      }
      progress.run();
    }
    return new Model(
        "the new model",
        base.readings,
        steps == null ? base.steps : steps.result(),
        List.copyOf(new TreeSet<>(dictionary.program.names())),
        base.usesEncoder,
        adaptation.corrections);
  }

  /** Returns whether anything was wrong that can be mended. */
  private boolean correct(Annotated gold, Lattice lattice, Amendments amendments) {
    Parse parse =
        Lowering.of(
            lattice,
            new Ranker(dictionary.program, base, Patience.LONG)
                .parse(lattice, WIDTH, 1)
                .get(0)
                .parse());
    // Pulling towards an arc that the grammar cannot make would never end.
    Beam nearest =
        new Beam(
            lattice,
            Steps.distinct(dictionary.program, false),
            null,
            Beam.Settings.towards(Gold.target(gold, lattice), 2 * WIDTH));
    List<Arc> reachable = Parse.of(nearest.finish().get(0).tape().current()).arcs();
    Entry[] words = dictionary.entries(gold.segment(), new HashMap<>());
    int[] readings = parse.readings();
    boolean changed = false;
    for (int word = 0; word < words.length; word++) {
      Option chosen = lattice.options[word][readings[word]];
      Option right =
          words[word].options[Gold.nearest(words[word].options, gold.readings().get(word))];
      if (gold.classed().get(word)
          && Gold.nearest(new Option[] {chosen, right}, gold.readings().get(word)) == 1) {
        amendments.pullReading(word, right.identity(), 1);
        amendments.pullReading(word, chosen.identity(), -1);
        changed = true;
      }
      Arc wanted = reachable.get(word);
      if (wanted.head() == gold.heads().get(word)
          && (wanted.head() == 0 || wanted.rule() != null)) {
        changed |=
            correct(
                word,
                parse.arcs().get(word),
                wanted,
                wanted.label().equals(gold.labels().get(word)),
                amendments);
      }
    }
    return changed;
  }

  private static boolean correct(
      int word, Arc made, Arc wanted, boolean labelled, Amendments amendments) {
    int head = wanted.head() == 0 ? word : wanted.head() - 1;
    if (made.head() != wanted.head()) {
      amendments.pullArc(word, head, 0, 1);
      amendments.pullArc(word, made.head() == 0 ? word : made.head() - 1, 0, -1);
      return true;
    } else if (labelled && !made.label().equals(wanted.label())) {
      amendments.pullArc(word, head, wanted.label().hashCode(), 1);
      amendments.pullArc(word, head, made.label().hashCode(), -1);
      return true;
    }
    return false;
  }
}
