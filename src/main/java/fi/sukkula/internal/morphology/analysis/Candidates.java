package fi.sukkula.internal.morphology.analysis;

import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;

/** Gathers the candidates of one form: each reading once, at its lowest cost, cheapest first. */
final class Candidates {
  private static final int MOST = 16;

  private final List<Candidate> list = new ArrayList<>();

  void add(Reading reading, Origin origin, int cost) {
    for (int i = 0; i < list.size(); i++) {
      Reading known = list.get(i).reading();
      // Two ways to split one lemma are one reading.
      if (known.wordClass() == reading.wordClass()
          && known.features().equals(reading.features())
          && known.lemma().equals(reading.lemma())) {
        if (list.get(i).cost() <= cost) {
          return;
        }
        list.remove(i);
        break;
      }
    }
    int place = list.size();
    while (place > 0 && list.get(place - 1).cost() > cost) {
      place--;
    }
    list.add(place, new Candidate(reading, origin, cost));
  }

  void addAll(List<Candidate> candidates) {
    for (Candidate candidate : candidates) {
      add(candidate.reading(), candidate.origin(), candidate.cost());
    }
  }

  /** Whether some candidate has the reading's word class and features, whatever its lemma. */
  boolean hasTagsOf(Reading reading) {
    for (Candidate candidate : list) {
      if (candidate.reading().wordClass() == reading.wordClass()
          && candidate.reading().features().equals(reading.features())) {
        return true;
      }
    }
    return false;
  }

  boolean has(WordClass wordClass) {
    for (Candidate candidate : list) {
      if (candidate.reading().wordClass() == wordClass) {
        return true;
      }
    }
    return false;
  }

  boolean isEmpty() {
    return list.isEmpty();
  }

  /** Whether the cheapest candidate is more than a guess. */
  boolean isKnown() {
    return !list.isEmpty() && list.get(0).origin() != Origin.GUESSED;
  }

  int lowestCost() {
    return list.isEmpty() ? WordFinder.GUESS_COST : list.get(0).cost();
  }

  /** The cheapest ones. A user's words cost less than nothing until here. */
  List<Candidate> best() {
    List<Candidate> best = new ArrayList<>(list.subList(0, Math.min(MOST, list.size())));
    int shift = Math.min(0, lowestCost());
    for (int i = 0; shift < 0 && i < best.size(); i++) {
      Candidate candidate = best.get(i);
      best.set(i, new Candidate(candidate.reading(), candidate.origin(), candidate.cost() - shift));
    }
    return List.copyOf(best);
  }
}
