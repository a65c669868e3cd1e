package fi.sukkula.internal.grammar.tools;

import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.io.InputException;
import fi.sukkula.machine.Universal;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One grammar's parses of a treebank's words, judged arc by arc as LAS judges them. */
public final class TreebankRun {
  /** How many arcs a rule made, and how many were right. A null rule is the machine's fallback. */
  public record Use(@Nullable Rule rule, int arcs, int right) {}

  /**
   * A word that two grammars attach differently, as each parsed it.
   *
   * @param gain 1 if it is mended, -1 if it is broken, and 0 if neither or not known
   */
  public record Flip(Word before, Word after, int gain) {}

  /** A sentence with such words. */
  public record Change(Annotated gold, List<Flip> flips) {
    /** How many more arcs are right than before; negative if fewer. */
    public int gain() {
      return flips.stream().mapToInt(Flip::gain).sum();
    }
  }

  private final Language language;
  private final List<Annotated> treebank;
  private final List<Sentence> parses;

  /** Parses the treebank's words; with {@code keepTags}, on its readings where it has them. */
  public TreebankRun(Language language, List<Annotated> treebank, boolean keepTags) {
    this.language = language;
    this.treebank = treebank;
    Engine engine = Engine.of(language);
    this.parses = treebank.parallelStream().map(gold -> parse(engine, gold, keepTags)).toList();
  }

  private static Sentence parse(Engine engine, Annotated gold, boolean keepTags) {
    boolean given = keepTags && !gold.readings().stream().allMatch(Annotated::isBlank);
    return engine.parse(gold.segment(), given ? gold.readings() : null);
  }

  /** Whether there is anything to judge by. */
  public boolean hasTrees() {
    return treebank.stream().anyMatch(Annotated::hasTree);
  }

  /** Throws {@link InputException} if a sentence has no tree to judge by. */
  public void requireTrees() {
    for (Annotated gold : treebank) {
      if (gold.heads().contains(-1)) {
        throw new InputException(
            gold.place() + ": the sentence has words without a head; a treebank is needed");
      }
    }
  }

  public int sentences() {
    return parses.size();
  }

  /** Whether a model chose the moves, and not rule order. */
  public boolean isRanked() {
    return language.ranks();
  }

  /** The share of words with the right head and label, in per cent. */
  public double las() {
    long words = 0;
    long right = 0;
    for (int i = 0; i < parses.size(); i++) {
      for (Word word : parses.get(i).words()) {
        words++;
        right += isRight(word, treebank.get(i)) ? 1 : 0;
      }
    }
    return 100.0 * right / words;
  }

  /** Every rule that can attach a word, and the fallback, the most used first. */
  public List<Use> uses() {
    Map<@Nullable Rule, Use> uses = new LinkedHashMap<>();
    language
        .program()
        .links()
        .forEach(link -> uses.putIfAbsent(link.rule(), new Use(link.rule(), 0, 0)));
    for (int i = 0; i < parses.size(); i++) {
      for (Word word : parses.get(i).words()) {
        if (word.headId() != 0) {
          Rule rule = word.rule().orElse(null);
          uses.merge(
              rule,
              new Use(rule, 1, isRight(word, treebank.get(i)) ? 1 : 0),
              (sum, one) -> new Use(rule, sum.arcs() + 1, sum.right() + one.right()));
        }
      }
    }
    return uses.values().stream().sorted(Comparator.comparingInt(Use::arcs).reversed()).toList();
  }

  /** The sentences in which this run has other arcs than another on the same treebank. */
  public List<Change> changesFrom(TreebankRun earlier) {
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < parses.size(); i++) {
      Annotated gold = treebank.get(i);
      List<Flip> flips = new ArrayList<>();
      for (Word after : parses.get(i).words()) {
        Word before = earlier.parses.get(i).words().get(after.id() - 1);
        if (before.headId() != after.headId()
            || !before.label().equals(after.label())
            || !before.function().equals(after.function())) {
          flips.add(
              new Flip(
                  before, after, Boolean.compare(isRight(after, gold), isRight(before, gold))));
        }
      }
      if (!flips.isEmpty()) {
        changes.add(new Change(gold, flips));
      }
    }
    return changes;
  }

  private static boolean isRight(Word word, Annotated gold) {
    int index = word.id() - 1;
    return word.headId() == gold.heads().get(index)
        && Universal.withoutSubtype(word.label())
            .equals(Universal.withoutSubtype(gold.labels().get(index)));
  }
}
