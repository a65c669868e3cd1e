package fi.sukkula.internal.grammar.tools;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.ranking.tagging.Dictionary;
import fi.sukkula.internal.ranking.training.Derivations;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Universal;
import fi.sukkula.tree.Arc;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The best LAS that a grammar allows on a treebank with gold tags, and what is out of its reach. It
 * tells whether to work on the grammar or on the ranking.
 */
public final class Ceiling {
  private final Multiset<String> misses = LinkedHashMultiset.create();
  private final Map<String, String> firstSeen = new HashMap<>();
  private int words;

  private Ceiling() {}

  /** Measures the grammar, or its strict relations alone. */
  public static Ceiling of(List<Annotated> treebank, Dictionary dictionary, boolean strictOnly) {
    Ceiling ceiling = new Ceiling();
    for (Annotated sentence : treebank) {
      List<Arc> arcs = Derivations.nearest(sentence, dictionary, strictOnly).arcs();
      for (int i = 0; i < arcs.size(); i++) {
        ceiling.count(sentence, i, arcs.get(i));
      }
    }
    return ceiling;
  }

  private void count(Annotated sentence, int word, Arc arc) {
    words++;
    int head = sentence.heads().get(word);
    String label = sentence.labels().get(word);
    boolean sameLabel =
        label.equals(arc.label())
            || (Universal.of(label) != Universal.OTHER
                && Universal.of(label) == Universal.of(arc.label()));
    if (arc.head() == head
        && (head == 0
            || (sameLabel && (arc.rule() != null || label.equals(Link.FRAGMENT.label()))))) {
      return;
    }
    String kind = "an arc that crosses another";
    if (arc.head() == head) {
      String side = head > word ? " before " : " after ";
      kind =
          label
              + ": "
              + sentence.readings().get(word).wordClass()
              + side
              + sentence.readings().get(head - 1).wordClass();
    }
    misses.add(kind);
    String example =
        form(sentence, word) + " on " + form(sentence, head - 1) + ", " + sentence.place();
    firstSeen.putIfAbsent(kind, example);
  }

  private static String form(Annotated sentence, int word) {
    return sentence.segment().tokens().get(word).form();
  }

  /** The share of words whose gold head and label can be reached, in per cent. */
  public double las() {
    return words == 0 ? 100 : 100.0 * (words - misses.size()) / words;
  }

  /** The commonest kinds of arc that are out of reach, each with its count and first case. */
  public List<String> outOfReach(int most) {
    ImmutableMultiset<String> byCount = Multisets.copyHighestCountFirst(misses);
    return byCount.elementSet().stream()
        .limit(most)
        .map(
            kind ->
                String.format(
                    Locale.ROOT, "%6d  %-34s %s", byCount.count(kind), kind, firstSeen.get(kind)))
        .toList();
  }
}
