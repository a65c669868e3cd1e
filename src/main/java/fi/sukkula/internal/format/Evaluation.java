package fi.sukkula.internal.format;

import fi.sukkula.internal.format.ScoredText.Place;
import fi.sukkula.internal.format.ScoredText.ScoredWord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Scores a parser's output against a treebank as the CoNLL 2018 shared task does. Words are aligned
 * by their place in the text, so a wrongly split word counts as wrong in every score.
 */
public final class Evaluation {
  private final ScoredText gold;
  private final ScoredText system;

  private Evaluation(ScoredText gold, ScoredText system) {
    this.gold = gold;
    this.system = system;
  }

  /**
   * Aligns the two.
   *
   * @throws fi.sukkula.io.InputException if their text differs in more than spaces
   */
  public static Evaluation of(List<Annotated> gold, List<Annotated> system) {
    Evaluation evaluation = new Evaluation(new ScoredText(gold), new ScoredText(system));
    evaluation.gold.requireSameText(evaluation.system);
    return evaluation;
  }

  /** F1 in per cent; 0 if there is nothing to score. */
  public double score(Metric metric) {
    return switch (metric) {
      case TOKENS -> overlap(gold.tokens, system.tokens);
      case SENTENCES -> overlap(gold.sentences, system.sentences);
      case CLAS, MLAS, BLEX -> scoreWords(metric, true);
      default -> scoreWords(metric, false);
    };
  }

  private static double overlap(Set<Place> expected, Set<Place> found) {
    long right = expected.stream().filter(found::contains).count();
    return percent(2 * right, expected.size() + found.size());
  }

  private double scoreWords(Metric metric, boolean contentOnly) {
    long total =
        system.words.values().stream().filter(word -> !contentOnly || word.isContent()).count();
    long right = 0;
    for (Map.Entry<Place, ScoredWord> entry : gold.words.entrySet()) {
      if (!contentOnly || entry.getValue().isContent()) {
        ScoredWord found = system.words.get(entry.getKey());
        right += found != null && agree(metric, entry.getValue(), found) ? 1 : 0;
        total++;
      }
    }
    return percent(2 * right, total);
  }

  private static boolean agree(Metric metric, ScoredWord expected, ScoredWord found) {
    return switch (metric) {
      case TOKENS, SENTENCES, WORDS -> true;
      case UPOS -> expected.tags().wordClass() == found.tags().wordClass();
      case UFEATS -> expected.tags().features().equals(found.tags().features());
      case LEMMAS -> expected.lemma().equals(found.lemma());
      case UAS -> expected.head().equals(found.head()) && !found.head().equals(ScoredText.NO_HEAD);
      case LAS, CLAS ->
          agree(Metric.UAS, expected, found) && expected.label().equals(found.label());
      case MLAS ->
          agree(Metric.LAS, expected, found)
              && expected.tags().equals(found.tags())
              && expected.functionWords().equals(found.functionWords());
      case BLEX -> agree(Metric.LAS, expected, found) && agree(Metric.LEMMAS, expected, found);
    };
  }

  private static double percent(long part, long whole) {
    return whole == 0 ? 0 : 100.0 * part / whole;
  }

  /** Each metric's name and F1, a line each. */
  public String report() {
    StringBuilder out = new StringBuilder();
    for (Metric metric : Metric.values()) {
      out.append(String.format(Locale.ROOT, "%-10s%6.2f\n", metric.title(), score(metric)));
    }
    return out.toString();
  }

  /** A table of LAS for each label, commonest first, with what most often goes wrong. */
  public String reportByLabel() {
    Map<String, Tally> tallies = new TreeMap<>();
    for (ScoredWord word : system.words.values()) {
      tallies.computeIfAbsent(word.label(), Tally::new).system++;
    }
    gold.words.forEach(
        (place, word) ->
            tallies.computeIfAbsent(word.label(), Tally::new).add(word, system.words.get(place)));
    List<Tally> rows = new ArrayList<>(tallies.values());
    rows.sort(Comparator.comparingInt(tally -> -tally.gold));
    StringBuilder out =
        new StringBuilder("Label         Gold  Precision  Recall      F1  Commonest error\n");
    for (Tally tally : rows) {
      out.append(tally.row()).append('\n');
    }
    return out.toString();
  }

  /** The counts of one label. */
  private static final class Tally {
    private final String label;
    private final Map<String, Integer> errors = new TreeMap<>();
    private int gold;
    private int system;
    private int right;

    Tally(String label) {
      this.label = label;
    }

    void add(ScoredWord expected, @Nullable ScoredWord found) {
      gold++;
      if (found == null) {
        errors.merge("split differently", 1, Integer::sum);
      } else if (agree(Metric.LAS, expected, found)) {
        right++;
      } else {
        String error = found.label().equals(label) ? "wrong head" : "taken for " + found.label();
        errors.merge(error, 1, Integer::sum);
      }
    }

    String row() {
      String commonest =
          errors.entrySet().stream()
              .max(Map.Entry.comparingByValue())
              .map(error -> "  " + error.getKey() + " (" + error.getValue() + ")")
              .orElse("");
      return String.format(
          Locale.ROOT,
          "%-12s%6d%11.2f%8.2f%8.2f%s",
          label,
          gold,
          percent(right, system),
          percent(right, gold),
          percent(2L * right, gold + system),
          commonest);
    }
  }
}
