package fi.sukkula.internal.morphology;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.LexiconFiles;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MorphologyPropertiesTest {
  private static final Morphology FINNISH = Morphology.finnish();

  @Test
  void whatIsGeneratedAnalysesBackToItsSource() {
    Random random = new Random(1);
    List<Entry> entries =
        LexiconFiles.builtIn().stream()
            .filter(entry -> entry.tags() == 0 && entry.paradigm().name.matches("[1-7]?[0-9]"))
            .filter(entry -> entry.wordClass() != WordClass.AUX)
            .toList();
    List<String> lost = new ArrayList<>();
    int generated = 0;
    for (int i = 0; i < 20_000; i++) {
      Entry entry = entries.get(random.nextInt(entries.size()));
      Features features = Features.parse(features(entry.wordClass(), random));
      for (String form : FINNISH.inflect(entry.lemma(), entry.wordClass(), features)) {
        generated++;
        if (FINNISH.analyze(form).stream().noneMatch(reading -> isOf(reading, entry, features))) {
          lost.add(form + " " + entry.lemma() + " " + features);
        }
      }
    }
    assertThat(generated).isGreaterThan(20_000);
    assertThat(lost).isEmpty();
  }

  private static boolean isOf(Reading reading, Entry entry, Features features) {
    return reading.lemma().equals(entry.lemma())
        && reading.wordClass() == entry.wordClass()
        && reading.features().asMap().entrySet().containsAll(features.asMap().entrySet());
  }

  private static String features(WordClass wordClass, Random random) {
    String clitic = pick(random, "", "", "", "", "|Clitic=Kin", "|Clitic=Ko", "|Clitic=Han");
    String number = "|Number=" + pick(random, "Sing", "Plur");
    String nominal =
        "Case="
            + pick(random, "Nom Gen Par Ine Ela Ill Ade Abl All Ess Tra Abe".split(" "))
            + number;
    String person = "|Person=" + pick(random, "1", "2", "3") + number;
    String mood =
        pick(
            random,
            "Mood=Ind|Tense=Pres",
            "Mood=Ind|Tense=Past",
            "Mood=Cnd",
            "Mood=Pot",
            "Mood=Imp");
    return switch (wordClass) {
          case VERB ->
              pick(
                  random,
                  mood + person,
                  mood + person,
                  mood + "|Voice=Pass",
                  nominal + "|PartForm=" + pick(random, "Pres", "Past", "Agt", "Neg"),
                  "InfForm=" + pick(random, "1", "2|Case=Ine", "3|Case=Ill"));
          case ADJ -> nominal + "|Degree=" + pick(random, "Pos", "Cmp", "Sup");
          case NOUN ->
              nominal
                  + pick(random, "", "", "|Person[psor]=3", "|Number[psor]=Plur|Person[psor]=1");
          default -> nominal;
        }
        + clitic;
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Test
  void anyStringHasACandidateAndCanBeInflected() {
    Random random = new Random(2);
    String[] pieces =
        "talo ssa n a ä K EU - – : ' ’ . # @ 1 0 % İ ß 😀 漢 \u0301 \t nen sata".split(" ");
    WordClass[] classes = WordClass.values();
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder();
      for (int left = random.nextInt(5); left > 0; left--) {
        text.append(random.nextInt(20) == 0 ? " " : pick(random, pieces));
      }
      String word = text.toString();
      WordClass wordClass = classes[random.nextInt(classes.length)];
      assertThat(FINNISH.forms().candidates(word))
          .as(word)
          .isNotEmpty()
          .allMatch(
              candidate ->
                  FINNISH.forms().marks(candidate.reading()).stream().noneMatch(String::isEmpty));
      assertThat(FINNISH.inflect(word, wordClass, Features.parse(features(wordClass, random))))
          .as(word)
          .doesNotContain("");
    }
  }

  /** Work that grew with the square of the length would not end. */
  @ParameterizedTest
  @ValueSource(strings = {"a", "talo", "Talo-", "-", "1", "sata", "a:", "#", "llisuude"})
  void aHugeWordIsAnalysed(String piece) {
    assertThat(FINNISH.forms().candidates(piece.repeat(100_000 / piece.length()))).isNotEmpty();
  }
}
