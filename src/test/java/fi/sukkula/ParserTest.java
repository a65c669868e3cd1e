package fi.sukkula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.testing.Trees;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Span;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ParserTest {
  private static final Parser RULES = Parser.builder().ruleOrder().build();

  @Test
  void aWordLeadsToAllThatIsKnownOfIt() throws IOException {
    String text = "Sataa.  Vanha mies odotti punaista linja-autoa.";
    Sentence sentence = Parser.finnish().parse(text).get(1);
    Word bus = sentence.words().get(4);

    assertThat(text.substring(bus.start(), bus.end())).isEqualTo("linja-autoa");
    assertThat(bus.lemma()).isEqualTo("linja-auto");
    assertThat(bus.reading().parts()).containsExactly("linja", "auto");
    assertThat(bus.wordClass()).isEqualTo(WordClass.NOUN);
    assertThat(bus.features().get(Case.class)).contains(Case.PARTITIVE);
    assertThat(bus.head()).contains(sentence.root());
    assertThat(List.of(bus.function(), bus.label())).containsExactly("Object", "obj");
    assertThat(bus.span()).isEqualTo(new Span(4, 5));
    assertThat(sentence.root().dependants())
        .extracting(Word::form)
        .containsExactly("mies", "linja-autoa", ".");
    assertThat(sentence.root().rule()).isEmpty();

    Rule rule = bus.rule().orElseThrow();
    assertThat(rule.name()).isEqualTo("PartitiveObject");
    assertThat(Files.readAllLines(Path.of(rule.file())).get(rule.line() - 1))
        .contains("(ATTACH Object)");
  }

  @Test
  void resultsCannotBeChanged() {
    List<Sentence> sentences = Parser.finnish().parse("Poika nukkuu.");
    assertThatThrownBy(sentences::clear).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> sentences.get(0).words().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aReaderGivesWhatAStringGives() {
    String text = "Poika nukkuu. Tyttö lukee kirjaa.";
    assertThat(Parser.finnish().parse(new StringReader(text)).map(Trees::brackets))
        .hasSize(2)
        .isEqualTo(Parser.finnish().parse(text).stream().map(Trees::brackets).toList());
  }

  @Test
  void theBestTreesDifferAndComeInOrder() {
    List<Sentence> trees =
        Parser.finnish().parseBest("Näin miehen puistossa koiran kanssa.", 5).get(0);
    assertThat(trees)
        .hasSize(5)
        .isSortedAccordingTo(Comparator.comparing(Sentence::score).reversed());
    assertThat(trees)
        .extracting(
            tree -> tree.words().stream().map(word -> word.headId() + word.label()).toList())
        .doesNotHaveDuplicates();
    assertThatThrownBy(() -> Parser.finnish().parseBest("Sataa.", 0))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void oneParserServesManyThreads() throws IOException {
    List<String> texts =
        Files.readAllLines(Path.of("treebank/everyday.conllu")).stream()
            .filter(line -> line.startsWith("# text = "))
            .map(line -> line.substring(9))
            .limit(500)
            .toList();
    Parser fresh = Parser.builder().build();
    List<String> together =
        texts.parallelStream().map(text -> Trees.brackets(fresh.parse(text).get(0))).toList();
    assertThat(together)
        .hasSize(500)
        .isEqualTo(
            texts.stream()
                .map(text -> Trees.brackets(Parser.finnish().parse(text).get(0)))
                .toList());
  }

  @Test
  void aRunOnLosesNoWord() {
    String text =
        String.join(
            " ", IntStream.range(0, 5000).mapToObj(i -> i % 2 == 0 ? "talon" : "että").toList());
    for (Parser parser : List.of(Parser.finnish(), RULES)) {
      assertThat(parser.parse(text).stream().mapToInt(sentence -> sentence.words().size()).sum())
          .isEqualTo(5000);
    }
  }

  @Provide
  Arbitrary<String> wordSalad() {
    Arbitrary<String> known =
        Arbitraries.of(
            "on ei ja että kuin , . ( ) ” talo talon taloa iso jossa tuli tulla tullut 5 kanssa Liisa ettei myös"
                .split(" "));
    return Arbitraries.oneOf(known, known, known, Arbitraries.strings().ofMaxLength(6))
        .list()
        .ofMaxSize(40)
        .map(words -> String.join(" ", words));
  }

  @Property(tries = 400, seed = "1")
  void anyTextGetsWellFormedTrees(@ForAll("wordSalad") String text) {
    List<Sentence> ranked = Parser.finnish().parse(text);
    List<Sentence> inRuleOrder = RULES.parse(text);
    assertThat(ranked).allSatisfy(Trees::assertWellFormed);
    assertThat(forms(ranked)).isEqualTo(forms(inRuleOrder));
    assertThat(inRuleOrder).allSatisfy(Trees::assertWellFormed);
  }

  private static List<String> forms(List<Sentence> sentences) {
    return sentences.stream()
        .flatMap(sentence -> sentence.words().stream())
        .map(Word::form)
        .toList();
  }
}
