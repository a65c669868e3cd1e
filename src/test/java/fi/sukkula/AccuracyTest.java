package fi.sukkula;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.format.Evaluation;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Metric;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.grammar.tools.Ceiling;
import fi.sukkula.internal.ranking.tagging.Dictionary;
import fi.sukkula.testing.Shared;
import fi.sukkula.testing.Trees;
import fi.sukkula.tree.NamedEntity;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The floors of accuracy, on the shared treebanks. */
class AccuracyTest {
  private static final Parser RULES = Parser.builder().ruleOrder().build();

  @Test
  void rankedFromRawText() {
    Evaluation scores = fromRawText(Parser.finnish());
    assertThat(scores.score(Metric.LAS)).isGreaterThan(86);
    assertThat(scores.score(Metric.UPOS)).isGreaterThan(97);
    assertThat(scores.score(Metric.UFEATS)).isGreaterThan(95);
    assertThat(scores.score(Metric.LEMMAS)).isGreaterThan(96.5);
  }

  @Test
  void fastFromRawText() {
    assertThat(fromRawText(Parser.builder().fast().build()).score(Metric.LAS)).isGreaterThan(83);
  }

  @Test
  void rankedWithGivenTags() {
    assertThat(withGivenTags(Engine.finnish()).score(Metric.LAS)).isGreaterThan(88);
  }

  @Test
  void inRuleOrder() {
    assertThat(withGivenTags(Engine.finnish().inRuleOrder()).score(Metric.LAS)).isGreaterThan(75);
    assertThat(fromRawText(RULES).score(Metric.LAS)).isGreaterThan(70);
  }

  @Test
  void mostArcsComeFromStrictRelations() {
    for (Parser parser : List.of(Parser.finnish(), RULES)) {
      List<Optional<Rule>> rules =
          parser.parse(rawText()).stream()
              .flatMap(sentence -> sentence.words().stream())
              .filter(word -> word.head().isPresent())
              .map(Word::rule)
              .toList();
      double lenient =
          100.0
              * rules.stream().flatMap(Optional::stream).filter(Rule::lenient).count()
              / rules.size();
      double fallback = 100.0 * rules.stream().filter(Optional::isEmpty).count() / rules.size();
      System.out.printf(
          "%s: strict %.1f%%, lenient %.1f%%, dep %.1f%%%n",
          parser == RULES ? "Rule order" : "Ranked", 100 - lenient - fallback, lenient, fallback);
      assertThat(lenient + fallback).isLessThan(parser == RULES ? 10 : 6);
    }
  }

  private static String rawText() {
    return String.join(" ", gold().stream().map(sentence -> sentence.segment().text()).toList());
  }

  @Test
  void theGrammarReachesNearlyEveryTrainingArc() {
    List<Annotated> treebank =
        Stream.of("tdt", "pud", "ood")
            .flatMap(
                name ->
                    ConlluReader.readAll(Shared.file("treebank/train-" + name + ".conllu"))
                        .stream())
            .toList();
    Dictionary dictionary = Language.load(null, null, null).dictionary();
    assertThat(Ceiling.of(treebank, dictionary, false).las()).isGreaterThan(97);
    assertThat(Ceiling.of(treebank, dictionary, true).las()).isBetween(88.0, 97.0);
  }

  @Test
  void namedEntities() throws IOException {
    int right = 0;
    int all = 0;
    for (String block : Files.readString(Shared.file("names/tune.tsv")).strip().split("\n\n")) {
      List<String[]> rows = block.lines().map(line -> line.split("\t")).toList();
      List<String> tags = rows.stream().map(row -> row[1]).toList();
      all += (int) tags.stream().filter(tag -> tag.startsWith("B-")).count();
      for (NamedEntity found :
          RULES.parseWords(rows.stream().map(row -> row[0]).toList()).entities()) {
        int last = found.span().first();
        while (last < tags.size() && tags.get(last).startsWith("I-")) {
          last++;
        }
        right +=
            tags.get(found.span().first() - 1).equals("B-" + found.type())
                    && last == found.span().last()
                ? 1
                : 0;
        all++;
      }
    }
    System.out.println("Named entities, F1: " + 200.0 * right / all);
    assertThat(200.0 * right / all).isGreaterThan(81);
  }

  @Test
  void everySentenceOfTheCorpusGetsAWellFormedTree() throws IOException {
    for (Parser parser : List.of(Parser.finnish(), RULES)) {
      try (Reader corpus = Files.newBufferedReader(Shared.file("text/corpus.txt"))) {
        assertThat(
                parser
                    .parse(corpus)
                    .peek(Trees::assertWellFormed)
                    .mapToInt(sentence -> sentence.words().size())
                    .sum())
            .isGreaterThan(160_000);
      }
    }
  }

  private static List<Annotated> gold() {
    return ConlluReader.readAll(Shared.file("treebank/tune-tdt.conllu"));
  }

  private static Evaluation withGivenTags(Engine engine) {
    return score(
        gold().stream().map(given -> engine.parse(given.segment(), given.readings())).toList());
  }

  private static Evaluation fromRawText(Parser parser) {
    return score(parser.parse(rawText()));
  }

  private static Evaluation score(List<Sentence> parsed) {
    StringBuilder conllu = new StringBuilder();
    parsed.forEach(sentence -> Format.CONLLU.write(sentence, new Position(1, 0), conllu));
    List<Annotated> system = new ArrayList<>();
    new ConlluReader(new StringReader(conllu.toString()), "parsed").forEachRemaining(system::add);
    return Evaluation.of(gold(), system);
  }
}
