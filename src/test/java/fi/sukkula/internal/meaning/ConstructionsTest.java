package fi.sukkula.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.tree.Construction;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Person;
import fi.sukkula.tree.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstructionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Lukiessaan poika nukahti.           | Lukiessaan | nukahti   | TEMPORAL | SIMULTANEOUS | poika
      Luettuaan kirjan poika nukahti.     | Luettuaan  | nukahti   | TEMPORAL | EARLIER | poika
      Poika nukahti äidin lukiessa.       | lukiessa   | nukahti   | TEMPORAL | SIMULTANEOUS | äidin
      Äidin lähdettyä poika nukahti.      | lähdettyä  | nukahti   | TEMPORAL | EARLIER | Äidin
      Kirjaa luettaessa aika kuluu.       | luettaessa | kuluu     | TEMPORAL | SIMULTANEOUS | -
      Ollessaan sairas hän luki.          | sairas     | luki      | TEMPORAL | SIMULTANEOUS | hän
      Hän juoksi ollakseen terve.         | terve      | juoksi    | FINAL | LATER | Hän
      Hän sanoi tulevansa.                | tulevansa  | sanoi     | REPORTED | SIMULTANEOUS_OR_LATER | Hän
      Hän sanoi pojan lähteneen.          | lähteneen  | sanoi     | REPORTED | EARLIER | pojan
      Hänen sanotaan asuvan Turussa.      | asuvan     | sanotaan  | REPORTED | SIMULTANEOUS_OR_LATER | Hänen
      Miehen epäillään varastaneen auton. | varastaneen | epäillään | REPORTED | EARLIER | Miehen
      Hän lähti ostaakseen leipää.        | ostaakseen | lähti     | FINAL | LATER | Hän
      Söin äidin leipoman kakun.          | leipoman   | kakun     | AGENT | EARLIER_OR_SIMULTANEOUS | äidin
      Hän myi rakentamansa talon.         | rakentamansa | talon   | AGENT | EARLIER_OR_SIMULTANEOUS | Hän
      """)
  void hasItsRegentKindTimeAndSubject(
      String text,
      String form,
      String regent,
      Construction.Kind kind,
      Construction.Time time,
      String subject) {
    Word head = Parsed.word(text, form);
    assertThat(head.head().map(Word::form)).contains(regent);
    Construction phrase = head.construction().orElseThrow();
    assertThat(phrase.kind()).isEqualTo(kind);
    assertThat(phrase.time()).isEqualTo(time);
    assertThat(phrase.subject().map(Word::form).orElse("-")).isEqualTo(subject);
  }

  @Test
  void theSuffixShowsASubjectThatNoWordNames() {
    Construction phrase =
        Parsed.word("Sanoimme tulevamme.", "tulevamme").construction().orElseThrow();
    assertThat(phrase.subject()).isEmpty();
    assertThat(phrase.person()).contains(Person.FIRST);
    assertThat(phrase.number()).contains(GrammaticalNumber.PLURAL);
  }

  @Test
  void aSubjectInAnotherPersonIsNotShared() {
    Construction phrase =
        Parsed.word("Lukiessani puhelin soi.", "Lukiessani").construction().orElseThrow();
    assertThat(phrase.subject()).isEmpty();
    assertThat(phrase.person()).contains(Person.FIRST);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Poika haluaa lukea.", "Poika on lukenut.", "Näin nukkuvan pojan."})
  void otherNonFiniteFormsAreNoConstruction(String text) {
    assertThat(Parsed.sentence(text).words()).allMatch(word -> word.construction().isEmpty());
  }
}
