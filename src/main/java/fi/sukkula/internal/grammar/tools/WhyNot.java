package fi.sukkula.internal.grammar.tools;

import com.google.common.collect.Lists;
import fi.sukkula.internal.engine.Batch;
import fi.sukkula.internal.engine.Correction;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.grammar.emit.Compilation;
import fi.sukkula.internal.grammar.syntax.Name;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.io.InputException;
import fi.sukkula.machine.Lexeme;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Move;
import fi.sukkula.machine.Scene;
import fi.sukkula.machine.Side;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whether a relation holds between two words, and if not, which tests failed. Immutable. */
public final class WhyNot {
  /**
   * The relation tried on one reading of each word.
   *
   * @param failed the first failed test of each alternative; none if the relation holds
   * @param onlyOn for words alone, the dependant's side if the relation holds on just one
   */
  public record Trial(
      Reading regent, Reading dependant, List<FailedTest> failed, @Nullable Side onlyOn) {
    /** Whether no test failed. */
    public boolean holds() {
      return failed.isEmpty();
    }
  }

  /**
   * The trials of two words in a sentence.
   *
   * @param regent the regent in the parse
   * @param dependant the dependant in the parse, with the arc that it did get
   * @param adjacent false if the parse left words between the two, which the trials pass over
   * @param chosen the trial of the readings that the parse chose
   * @param others those of the other readings
   */
  public record InSentence(
      Word regent,
      Word dependant,
      boolean adjacent,
      Trial chosen,
      List<Trial> others,
      List<Name> forbidding) {}

  private static final int MOST_CANDIDATES = 6;

  private final Compilation rules;
  private final Language language;

  /** Asks about these rules; the language must have been made of them. */
  public WhyNot(Compilation rules, Language language) {
    this.rules = rules;
    this.language = language;
  }

  /**
   * Tries every pair of readings of two words that have no dependants or neighbours.
   *
   * @throws InputException if the grammar has no such relation
   */
  public List<Trial> alone(String relation, String regent, String dependant) {
    Lattice words =
        language
            .dictionary()
            .open(List.of(Normalizer.normalize(regent), Normalizer.normalize(dependant)));
    List<Trial> trials = new ArrayList<>();
    for (Map.Entry<Reading, Lexeme> head : words.readingsOf(0).entrySet()) {
      for (Map.Entry<Reading, Lexeme> word : words.readingsOf(1).entrySet()) {
        List<FailedTest> left =
            Explainer.failedTests(
                rules, relation, Scene.alone(head.getValue(), word.getValue(), Side.LEFT));
        List<FailedTest> right =
            Explainer.failedTests(
                rules, relation, Scene.alone(head.getValue(), word.getValue(), Side.RIGHT));
        Side better = right.isEmpty() ? Side.RIGHT : Side.LEFT;
        trials.add(
            new Trial(
                head.getKey(),
                word.getKey(),
                right.isEmpty() ? right : left,
                left.isEmpty() == right.isEmpty() ? null : better));
      }
    }
    return trials;
  }

  /**
   * Parses a sentence and tries two of its words, counted from 1, where the parse had them nearest.
   *
   * @throws InputException if the grammar has no such relation or the sentence no such two words
   */
  public InSentence inSentence(String relation, Segment segment, int regent, int dependant) {
    requireTwoWords(segment, regent, dependant);
    Batch.Parsed parsed = Engine.of(language).trace(segment);
    List<Word> words = parsed.trees().get(0).words();
    List<Lexeme> lexemes =
        language.dictionary().given(segment, words.stream().map(Word::reading).toList()).lexemes();
    Scene scene = Scene.inParse(lexemes, parsed.trace(), regent - 1, dependant - 1);
    Word head = words.get(regent - 1);
    Word word = words.get(dependant - 1);
    Lexeme oldHead = lexemes.get(regent - 1);
    Lexeme oldWord = lexemes.get(dependant - 1);
    List<Trial> trials = new ArrayList<>();
    Map<Reading, Lexeme> wordReadings = readings(word, oldWord);
    for (Map.Entry<Reading, Lexeme> one : readings(head, oldHead).entrySet()) {
      for (Map.Entry<Reading, Lexeme> other : wordReadings.entrySet()) {
        Scene reread =
            scene.withRegent(oldHead, one.getValue()).withDependant(oldWord, other.getValue());
        trials.add(
            new Trial(
                one.getKey(),
                other.getKey(),
                Explainer.failedTests(rules, relation, reread),
                null));
      }
    }
    return new InSentence(
        head,
        word,
        scene.adjacent(),
        trials.get(0),
        List.copyOf(trials.subList(1, trials.size())),
        Explainer.forbidding(rules, scene));
  }

  /**
   * A relation that might have made an arc, and its failed tests; none if it holds but no state
   * called it.
   */
  public record Candidate(String relation, List<FailedTest> failed) {}

  /** Why no strict rule made an arc. The likeliest relations come first. */
  public List<Candidate> ofArc(
      Correction joined, Correction.Choice arc, ToDoubleFunction<Link> likelihood) {
    Sentence tree = joined.tree();
    List<Lexeme> lexemes =
        language
            .dictionary()
            .given(tree.segment(), Lists.transform(tree.words(), Word::reading))
            .lexemes();
    Scene scene = Scene.inParse(lexemes, joined.trace(), arc.head() - 1, arc.word() - 1);
    Map<String, Candidate> candidates = new LinkedHashMap<>();
    Lexeme regent = lexemes.get(arc.head() - 1);
    Stream<Link> own =
        regent.start().siblings().stream()
            .flatMap(state -> state.moves().stream())
            .map(Move::link)
            .filter(Objects::nonNull);
    (arc.function().isEmpty()
            ? own
            : language.program().links().stream()
                .filter(
                    link ->
                        link.function().equals(arc.function()) && link.label().equals(arc.label())))
        .distinct()
        .sorted(
            Comparator.comparingDouble(likelihood)
                .reversed()
                .thenComparing(link -> !link.isStrict()))
        .forEach(
            link -> {
              String relation = Objects.requireNonNull(link.rule()).name();
              if ((link.isStrict() || !joined.licensed())
                  && rules.symbols.relations.containsKey(relation)
                  && candidates.size() < MOST_CANDIDATES) {
                candidates.computeIfAbsent(
                    relation,
                    unused ->
                        new Candidate(relation, Explainer.failedTests(rules, relation, scene)));
              }
            });
    List<Candidate> forbidding =
        Explainer.forbidding(rules, scene).stream()
            .map(
                name ->
                    new Candidate(
                        name.text(),
                        List.of(
                            new FailedTest(
                                name.place(), List.of(), "", "forbids an arc between these two"))))
            .toList();
    return Stream.concat(
            forbidding.stream(),
            candidates.values().stream()
                .filter(each -> forbidding.isEmpty() || !each.failed().isEmpty()))
        .toList();
  }

  /** The chosen reading, then the others. */
  private Map<Reading, Lexeme> readings(Word word, Lexeme chosen) {
    Map<Reading, Lexeme> readings = new LinkedHashMap<>(Map.of(word.reading(), chosen));
    language.dictionary().open(List.of(word.form())).readingsOf(0).forEach(readings::putIfAbsent);
    return readings;
  }

  private static void requireTwoWords(Segment segment, int regent, int dependant) {
    int count = segment.tokens().size();
    for (int id : List.of(regent, dependant)) {
      if (id < 1 || id > count) {
        throw new InputException(
            "the sentence has no word " + id + "; its words are 1 to " + count);
      }
    }
    if (regent == dependant) {
      throw new InputException("word " + regent + " cannot depend on itself; name two words");
    }
  }
}
