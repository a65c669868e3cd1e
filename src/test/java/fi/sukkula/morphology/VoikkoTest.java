package fi.sukkula.morphology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import fi.sukkula.internal.morphology.analysis.Candidate;
import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.internal.morphology.analysis.VoikkoDictionary;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.WordClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VoikkoTest {
  private static Morphology withVoikko() {
    try {
      return Morphology.finnish().withVoikko();
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("install");
      return abort(e.getMessage());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "kiulussa, kiulu, NOUN, Case=Ine",
    "hytkyttelimme, hytkytellä, VERB, Person=1",
    "Jaakkimaan, Jaakkima, PROPN, Case=Ill"
  })
  void voikkoKnowsWhatWeWouldGuess(String form, String lemma, WordClass wordClass, String feature) {
    assertThat(Morphology.finnish().forms().candidates(form).get(0).origin())
        .isEqualTo(Origin.GUESSED);
    assertThat(withVoikko().forms().candidates(form))
        .filteredOn(candidate -> candidate.origin() == Origin.VOIKKO)
        .map(Candidate::reading)
        .anyMatch(
            reading ->
                reading.lemma().equals(lemma)
                    && reading.wordClass() == wordClass
                    && reading.features().toString().contains(feature));
  }

  @ParameterizedTest
  @ValueSource(strings = {"talossa", "EU:n", "xqzzyssä", "ta\0lo", ""})
  void otherWordsAreReadAsWithoutIt(String form) {
    assertThat(withVoikko().forms().candidates(form))
        .isEqualTo(Morphology.finnish().forms().candidates(form));
  }

  @ParameterizedTest
  @CsvSource({
    "animaatioelokuvansa, animaatio#elo#kuva NOUN",
    "aggressiota, aggressio NOUN",
    "antibioottikuuri, antibiootti#kuuri NOUN",
    "rouskuttelemisen, rouskutteleminen NOUN",
    "rouskuttelisimme, rouskutella VERB",
    "rouskuteltuja, rouskutella VERB;rouskuteltu ADJ"
  })
  void participlesMoodsAndCompoundPartsAreVoikkos(String form, String expected) {
    withVoikko();
    assertThat(
            new VoikkoDictionary()
                .look(form).stream()
                    .map(Candidate::reading)
                    .map(reading -> String.join("#", reading.parts()) + " " + reading.wordClass())
                    .distinct())
        .containsExactlyInAnyOrder(expected.split(";"));
  }
}
