package fi.sukkula.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.morphology.Morphology;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.WordClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliticFormsTest {
  private final Morphology finnish = Morphology.finnish();

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
      talo NOUN Clitic=Ko taloko
      kylä NOUN Clitic=Ko kyläkö
      kylä NOUN Clitic=Pa kyläpä
      talo NOUN Clitic=Kin talokin
      kylä NOUN Clitic=Kaan kyläkään
      talo NOUN Clitic=Han,Ko talokohan
      talo NOUN Clitic=Han,Pa talopahan
      talo NOUN Clitic=Ko,S talokos
      kylä NOUN Clitic=Pa,S kyläpäs
      talo NOUN Clitic=Kin,Ko talokinko
      meri NOUN Clitic=Han merihän
      meri NOUN Case=Par|Clitic=Han mertahan
      veri NOUN Case=Par|Clitic=Ko vertako
      kalakeitto NOUN Clitic=Han kalakeittohan
      maantie NOUN Clitic=Han maantiehän
      kesäloma NOUN Clitic=Ko kesälomako
      tulla VERB Clitic=Ko|Person=2 tuletko
      ei AUX Clitic=Han eihän
      ei AUX Clitic=Ko|Person=1 enkö
      """)
  void goesBothWays(String lemma, WordClass wordClass, String tags, String form) {
    Features features = Features.parse(tags);
    assertThat(finnish.inflect(lemma, wordClass, features)).first().isEqualTo(form);
    assertThat(finnish.analyze(form))
        .anySatisfy(
            reading -> {
              assertThat(reading.lemma()).isEqualTo(lemma);
              assertThat(reading.features().asMap()).containsAllEntriesOf(features.asMap());
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"talohän", "talohanko", "talokokin", "talokinkaan", "talokopa"})
  void aWrongVowelOrOrderIsNoFormOfTheWord(String form) {
    assertThat(finnish.analyze(form)).noneMatch(reading -> reading.lemma().equals("talo"));
  }
}
