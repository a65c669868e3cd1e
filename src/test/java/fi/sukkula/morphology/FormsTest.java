package fi.sukkula.morphology;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.internal.morphology.paradigm.Lines;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Written-out forms, each checked in both directions. */
class FormsTest {
  private static final List<String> CASES =
      List.of(
          "Case=Gen|Number=Sing",
          "Case=Par|Number=Sing",
          "Case=Ill|Number=Sing",
          "Case=Ess|Number=Sing",
          "Case=Gen|Number=Plur",
          "Case=Par|Number=Plur",
          "Case=Ine|Number=Plur");
  private static final List<String> VERB_FORMS =
      List.of(
          "Mood=Ind|Number=Sing|Person=1|Tense=Pres|Voice=Act",
          "Mood=Ind|Number=Sing|Person=3|Tense=Past|Voice=Act",
          "Mood=Cnd|Number=Sing|Person=3|Voice=Act",
          "Mood=Pot|Number=Sing|Person=3|Voice=Act",
          "Mood=Imp|Number=Sing|Person=3|Voice=Act",
          "Case=Nom|Number=Sing|PartForm=Past|VerbForm=Part|Voice=Act",
          "Mood=Ind|Tense=Past|Voice=Pass");

  /** Knows the words of the tables by the classes that the tables give. */
  private static Morphology tabled;

  @BeforeAll
  static void listTheWords(@TempDir Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    nominals().forEach(row -> lines.add(row.get(1) + " NOUN " + row.get(0)));
    verbs().forEach(row -> lines.add(row.get(1) + " VERB " + row.get(0)));
    tabled = Morphology.finnish().withLexicon(Files.write(folder.resolve("words.txt"), lines));
  }

  @ParameterizedTest
  @MethodSource
  void nominals(List<String> row) {
    checkRow(row, WordClass.NOUN, CASES);
  }

  static Stream<List<String>> nominals() {
    return rows("nominals.txt");
  }

  @ParameterizedTest
  @MethodSource
  void verbs(List<String> row) {
    checkRow(row, WordClass.VERB, VERB_FORMS);
  }

  static Stream<List<String>> verbs() {
    return rows("verbs.txt");
  }

  @ParameterizedTest
  @MethodSource
  void forms(List<String> row) {
    WordClass wordClass = WordClass.valueOf(row.get(2));
    Features features = Features.parse(row.get(3));
    assertThat(Morphology.finnish().inflect(row.get(1), wordClass, features)).contains(row.get(0));
    assertThat(Morphology.finnish().analyze(row.get(0)))
        .map(reading -> reading.lemma() + " " + reading.wordClass() + " " + reading.features())
        .contains(row.get(1) + " " + wordClass + " " + features);
  }

  static Stream<List<String>> forms() {
    return rows("forms.txt");
  }

  @ParameterizedTest
  @CsvSource({
    "talo, NOUN, Case=Ine, talossa",
    "New York, PROPN, Case=Ine, New Yorkissa",
    "talvikisat, NOUN, Case=Ade, talvikisoilla",
    "rohkein, ADJ, Case=Gen, rohkeimman",
    "blorkkiaika, NOUN, Case=Gen, blorkkiajan",
    "me, PRON, Case=Gen, meidän",
    "50 000, NUM, Case=Ade, 50 000:lla",
    "tulla, VERB, Tense=Past, tuli"
  })
  void theUsualFormComesFirst(String lemma, WordClass wordClass, String features, String form) {
    assertThat(Morphology.finnish().inflect(lemma, wordClass, Features.parse(features)))
        .startsWith(form);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"talossä", "kylässa", "kauppassa", "takkin", "käsellä", "tulenut", "lukean"})
  void wrongFormsAreNotListedWords(String form) {
    assertThat(Morphology.finnish().forms().candidates(form))
        .noneMatch(candidate -> candidate.origin() == Origin.LEXICON);
  }

  @Test
  void compoundsComeApart() {
    assertThat(Morphology.finnish().analyze("kalakeittopäivänä").get(0).parts())
        .containsExactly("kala", "keitto", "päivä");
  }

  @Test
  void aLongCompoundOfListedWordsIsNoGuess() {
    assertThat(Morphology.finnish().forms().candidates("auringonkukansiemenillä"))
        .allMatch(candidate -> candidate.origin() == Origin.COMPOUND);
  }

  @Test
  void aFusedNegationIsKnownAsOneWordToo() {
    assertThat(Morphology.finnish().analyze("ettemme"))
        .map(Reading::lemma)
        .containsExactly("ettei");
  }

  private static void checkRow(List<String> row, WordClass wordClass, List<String> columns) {
    String lemma = row.get(1);
    for (int i = 0; i < columns.size(); i++) {
      String form = row.get(i + 2);
      Features features = Features.parse(columns.get(i));
      if (!form.equals("-")) {
        assertThat(tabled.inflect(lemma, wordClass, features)).contains(form);
        assertThat(tabled.analyze(form))
            .as(form)
            .anyMatch(
                reading ->
                    reading.lemma().equals(lemma)
                        && reading
                            .features()
                            .asMap()
                            .entrySet()
                            .containsAll(features.asMap().entrySet()));
      }
    }
  }

  private static Stream<List<String>> rows(String name) {
    return new String(Lines.resource("/fi/sukkula/morphology/" + name), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> List.of(line.split(" ")));
  }

  @ParameterizedTest
  @CsvSource({"waimolle, vaimo", "Wapaita, vapaa", "kauppawiikko, kauppaviikko"})
  void anOldSpellingHasTheLemmaOfTheNew(String form, String lemma) {
    assertThat(Morphology.finnish().analyze(form)).map(Reading::lemma).contains(lemma);
  }

  @Test
  void aGuessedLemmaIsOneThatAParadigmCouldHave() {
    assertThat(Morphology.finnish().analyze("sloggasimme"))
        .map(Reading::lemma)
        .startsWith("slogata");
    assertThat(Morphology.finnish().analyze("plikkui"))
        .map(Reading::lemma)
        .noneMatch(lemma -> lemma.contains("kkk"));
  }
}
