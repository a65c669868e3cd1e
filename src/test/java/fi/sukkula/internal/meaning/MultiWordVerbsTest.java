package fi.sukkula.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.tree.MultiWordVerb;
import fi.sukkula.tree.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultiWordVerbsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Hän otti huomioon sään.                     | ottaa huomioon | otti     | huomioon
      Hän otti eilen huonon sään huomioon.        | ottaa huomioon | otti     | huomioon
      Huomioon hän otti vain sään.                | ottaa huomioon | otti     | Huomioon
      Sää otettiin huomioon.                      | ottaa huomioon | otettiin | huomioon
      Sää täytyy ottaa huomioon.                  | ottaa huomioon | ottaa    | huomioon
      Hän otti sään huomioonkin.                  | ottaa huomioon | otti     | huomioonkin
      Pidä köydestä lujasti kiinni!               | pitää kiinni   | Pidä     | kiinni
      Hän sai sodan aikaan.                       | saada aikaan   | sai      | aikaan
      Mitä sinä olet saanut aikaan?               | saada aikaan   | saanut   | aikaan
      Äiti pitää lapsista hyvää huolta.           | pitää huolta   | pitää    | huolta
      Äiti piti huolen lapsista.                  | pitää huolta   | piti     | huolen
      Asia juolahti mieleeni.                     | juolahtaa mieleen | juolahti | mieleeni
      """)
  void isFoundInAnyOrderAndAcrossWords(String text, String lemma, String verb, String member) {
    MultiWordVerb found = Parsed.word(text, verb).multiWordVerb().orElseThrow();
    assertThat(found.lemma()).isEqualTo(lemma);
    assertThat(found.verb().form()).isEqualTo(verb);
    assertThat(found.members()).extracting(Word::form).containsExactly(member);
    assertThat(found.members().get(0).multiWordVerb()).contains(found);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hän otti kirjan, joka ei tule huomioon.",
        "Hän pitää siitä, että ovi on kiinni.",
        "Hän pitää kahvista, mutta kauppa on kiinni.",
        "Hän pitää ovesta, joka on kiinni."
      })
  void neverCrossesAClauseBoundary(String text) {
    Word verb = Parsed.sentence(text).words().get(1);
    assertThat(verb.lemma()).isIn("ottaa", "pitää");
    assertThat(verb.multiWordVerb()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hän sai lahjan joulun aikaan.",
        "Sai lahjan joulun aikaan.",
        "Hän sai joulun aikaan lahjan.",
        "Hän sai kirjeen samaan aikaan."
      })
  void aPhraseOfItsOwnIsNoMember(String text) {
    assertThat(Parsed.word(text, "aikaan").multiWordVerb()).isEmpty();
  }

  @Test
  void hasAFrameOfItsOwn() {
    assertThat(Parsed.word("Hän sai sodan aikaan.", "Hän").role()).contains("Agent");
    assertThat(Parsed.word("Hän sai lahjan.", "Hän").role()).contains("Recipient");
  }
}
