package fi.sukkula.internal.meaning;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.tree.Clause;
import fi.sukkula.tree.Word;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClausesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Poika lukee kirjaa.          | Poika     | -         | ''
      Kirjaako poika lukee?        | Kirjaako  | -         | QUESTION
      Lukeehan poika kirjaa.       | Lukeehan  | -         | REMINDER
      Poikapa lukee kirjaa.        | Poikapa   | -         | CONTRAST
      Lukeekohan poika kirjaa?     | Lukeekohan | -        | QUESTION REMINDER
      Eikö poika lue kirjaa?       | Eikö      | -         | QUESTION
      Vanhako mies lukee?          | mies      | -         | QUESTION
      Poika lukee kirjaakin.       | Poika     | kirjaakin | ADDITION
      Poikakaan ei lue kirjaa.     | Poikakaan | Poikakaan | ADDITION
      Lukeeko poikakaan kirjaa?    | Lukeeko   | poikakaan | QUESTION ADDITION
      """)
  void reportsTopicFocusAndEffects(String text, String topic, String focus, String effects) {
    Clause clause = onlyClause(text);
    assertThat(clause.topic().form()).isEqualTo(topic);
    assertThat(clause.focus().map(Word::form).orElse("-")).isEqualTo(focus);
    assertThat(
            clause.clitics().stream().map(clitic -> clitic.effect().name()).collect(joining(" ")))
        .isEqualTo(effects);
    assertThat(clause.breaches()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Poika lukee kirjaahan.       | kirjaahan | MISPLACED_TOPIC
      Poikahan lukeeko kirjaa?     | lukeeko   | SECOND_TOPIC
      Poikakin lukee kirjaakin.    | kirjaakin | SECOND_FOCUS
      Poikakaan lukee kirjaa.      | Poikakaan | KAAN_IN_AFFIRMATIVE
      """)
  void aBreachComesWithTheTree(String text, String host, Clause.Fault fault) {
    Clause clause = onlyClause(text);
    assertThat(clause.head().lemma()).isEqualTo("lukea");
    assertThat(clause.breaches())
        .singleElement()
        .satisfies(
            breach -> {
              assertThat(breach.host().form()).isEqualTo(host);
              assertThat(breach.fault()).isEqualTo(fault);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Poika kuitenkin lukee.",
        "Kukaan ei lue.",
        "Jokin putosi.",
        "Hän ei koskaan lue."
      })
  void aLexicalisedWordIsNoFocus(String text) {
    assertThat(onlyClause(text).focus()).isEmpty();
    assertThat(onlyClause(text).clitics()).isEmpty();
  }

  @Test
  void eachClauseHasItsOwnTopicAndFocus() {
    List<Clause> clauses = Parsed.sentence("Äitikin tietää, että poikakin lukee.").clauses();
    assertThat(clauses)
        .extracting(clause -> clause.topic().form())
        .containsExactly("Äitikin", "poikakin");
    assertThat(clauses)
        .allMatch(clause -> clause.focus().isPresent() && clause.breaches().isEmpty());
  }

  @Test
  void aNegationAboveAllowsKaan() {
    List<Clause> clauses = Parsed.sentence("En usko, että poikakaan tulee.").clauses();
    assertThat(clauses.get(1).focus().map(Word::form)).contains("poikakaan");
    assertThat(clauses.get(1).breaches()).isEmpty();
  }

  private static Clause onlyClause(String text) {
    List<Clause> clauses = Parsed.sentence(text).clauses();
    assertThat(clauses).hasSize(1);
    return clauses.get(0);
  }
}
