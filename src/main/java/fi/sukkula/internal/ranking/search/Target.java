package fi.sukkula.internal.ranking.search;

import fi.sukkula.machine.Constituent;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Step;
import java.util.Arrays;
import java.util.List;

/** A tree to parse towards: says which steps keep to its structure, and what each step loses. */
public final class Target {
  /** What is lost by a link or a reading on a word, from 0 to 1. */
  public interface Costs {
    float ofLink(int word, Link link);

    float ofReading(int word, int reading);
  }

  final Costs costs;

  /**
   * Each word's head from 0, -1 for the root. A crossing arc is lifted until it no longer crosses.
   */
  private final int[] heads;

  private final int[] first;
  private final int[] last;

  /** {@code headIds} count from 1 and must form a tree. */
  public Target(List<Integer> headIds, Costs costs) {
    this.costs = costs;
    heads = headIds.stream().mapToInt(id -> id - 1).toArray();
    for (int word = crossing(); word >= 0; word = crossing()) {
      heads[word] = heads[heads[word]];
    }
    first = new int[heads.length];
    Arrays.setAll(first, word -> word);
    last = first.clone();
    for (int word = 0; word < heads.length; word++) {
      for (int above = heads[word]; above >= 0; above = heads[above]) {
        first[above] = Math.min(first[above], word);
        last[above] = Math.max(last[above], word);
      }
    }
  }

  /** The dependant of the shortest arc that spans a word outside its head's constituent, or -1. */
  private int crossing() {
    int shortest = -1;
    for (int word = 0; word < heads.length; word++) {
      int head = heads[word];
      boolean shorter =
          shortest < 0 || Math.abs(head - word) < Math.abs(heads[shortest] - shortest);
      for (int i = Math.min(word, head) + 1;
          head >= 0 && shorter && i < Math.max(word, head);
          i++) {
        if (!dominates(head, i)) {
          shortest = word;
          break;
        }
      }
    }
    return shortest;
  }

  private boolean dominates(int head, int word) {
    int above = word;
    while (above >= 0 && above != head) {
      above = heads[above];
    }
    return above == head;
  }

  /** Whether the whole structure can still be built after this step, if it could before. */
  boolean admits(Step step) {
    Constituent actor = step.actor();
    Constituent dependant = step.dependant();
    int word = actor.word();
    return switch (step.kind()) {
      case PUSH -> actor.last() < last[word];
      case POP -> heads[word] > word && covers(word, actor.first(), actor.last());
      case ATTACH_LEFT, ATTACH_RIGHT ->
          heads[dependant.word()] == word
              && covers(dependant.word(), dependant.first(), dependant.last())
              && (!step.move().control().completes()
                  || covers(
                      word,
                      Math.min(actor.first(), dependant.first()),
                      Math.max(actor.last(), dependant.last())));
    };
  }

  private boolean covers(int word, int from, int to) {
    return first[word] == from && last[word] == to;
  }

  public float loss(Step step) {
    Link link = step.link();
    int actor = step.actor().word();
    if (link != null) {
      int dependant = step.dependant().word();
      return heads[dependant] == actor ? costs.ofLink(dependant, link) : 1;
    }
    return admits(step) ? 0 : 1;
  }
}
