package fi.sukkula.internal.ranking.training;

import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.ranking.search.Target;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.tagging.Option;
import fi.sukkula.io.InputException;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Universal;
import fi.sukkula.tree.Reading;
import java.util.List;
import java.util.Map;

/** How far links and readings are from those of a treebank's sentence. */
final class Gold implements Target.Costs {
  private static final float WRONG_SUBTYPE = 0.25f;

  /** Among wrong labels, a rule's is better than the fallback. */
  private static final float WRONG_LABEL = 0.9f;

  private static final float WRONG_READING = 0.5f;

  private final List<String> labels;
  private final Universal[] universals;
  private final int[] readings;

  private Gold(Annotated sentence, Lattice lattice) {
    labels = sentence.labels();
    universals = labels.stream().map(Universal::of).toArray(Universal[]::new);
    readings = new int[lattice.size()];
    for (int i = 0; i < readings.length; i++) {
      readings[i] = nearest(lattice.options[i], sentence.readings().get(i));
    }
  }

  /** The sentence's tree as a target for these readings of its words. */
  static Target target(Annotated sentence, Lattice lattice) {
    return new Target(sentence.heads(), new Gold(sentence, lattice));
  }

  /** Refuses a sentence whose heads are missing or are no tree. */
  static void requireTree(Annotated sentence) {
    List<Integer> heads = sentence.heads();
    if (heads.contains(-1)) {
      throw new InputException(
          sentence.place() + ": the sentence has words without a head; a treebank is needed");
    }
    if (heads.stream().filter(head -> head == 0).count() != 1) {
      throw new InputException(sentence.place() + ": the sentence must have exactly one root");
    }
    for (int id = 1; id <= heads.size(); id++) {
      int above = id;
      for (int climbed = 0; above != 0; climbed++) {
        if (above > heads.size() || climbed > heads.size()) {
          throw new InputException(
              sentence.place() + ": the heads above word " + id + " never reach the root");
        }
        above = heads.get(above - 1);
      }
    }
  }

  /** The index of the option that is most like the reading, the first among equals. */
  static int nearest(Option[] options, Reading gold) {
    int best = 0;
    int bestLikeness = Integer.MIN_VALUE;
    for (int i = 0; options.length > 1 && i < options.length; i++) {
      int likeness = likeness(options[i].reading, gold);
      if (likeness > bestLikeness) {
        best = i;
        bestLikeness = likeness;
      }
    }
    return best;
  }

  private static int likeness(Reading reading, Reading gold) {
    int likeness = reading.wordClass() == gold.wordClass() ? 12 : 0;
    likeness += reading.parts().equals(gold.parts()) ? 2 : 0;
    likeness += reading.lemma().equalsIgnoreCase(gold.lemma()) ? 1 : 0;
    return likeness - missing(reading, gold) - missing(gold, reading);
  }

  private static int missing(Reading from, Reading in) {
    int missing = 0;
    for (Map.Entry<String, String> feature : from.features().asMap().entrySet()) {
      if (!feature.getValue().equals(in.features().asMap().get(feature.getKey()))) {
        missing += feature.getKey().equals("Case") ? 3 : 1;
      }
    }
    return missing;
  }

  @Override
  public float ofLink(int word, Link link) {
    if (link.rule() == null && link.universal() != Universal.DEP) {
      return 1;
    } else if (link.label().equals(labels.get(word))) {
      return 0;
    } else if (link.universal() == universals[word] && link.universal() != Universal.OTHER) {
      return WRONG_SUBTYPE;
    }
    return link.rule() == null ? 1 : WRONG_LABEL;
  }

  @Override
  public float ofReading(int word, int reading) {
    return reading == readings[word] ? 0 : WRONG_READING;
  }
}
