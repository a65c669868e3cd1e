package fi.sukkula.query;

import static fi.sukkula.testing.Answers.lines;
import static fi.sukkula.testing.Answers.rows;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import fi.sukkula.testing.TestDatabase;
import fi.sukkula.testing.TestDatabase.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConversationTest {
  private static final int YEAR = Year.now(ZoneId.of("Europe/Helsinki")).getValue();
  private static final String SALES =
"""
CREATE TABLE myynti (päivämäärä TEXT, kaupunki TEXT, myyjä TEXT, tuote TEXT, määrä INTEGER, summa REAL);
INSERT INTO myynti VALUES ('2022-03-01', 'Turku', 'Aino', 'kahvi', 2, 10), ('2022-05-01', 'Oulu', 'Eero', 'tee', 1, 4),
('2023-03-01', 'Turku', 'Aino', 'kahvi', 5, 25), ('2023-04-02', 'Oulu', 'Eero', 'kahvi', 3, 15), ('2023-04-09', 'Oulu', 'Aino', 'tee', 4, 16), ('%d-06-01', 'Pori', 'Ilmi', 'kaakao', 6, 30);
"""
          .formatted(YEAR - 1);
  private static final String PEOPLE =
"""
CREATE TABLE asiakas (id INTEGER PRIMARY KEY, nimi TEXT, kaupunki TEXT, ikä INTEGER);
INSERT INTO asiakas VALUES (1, 'Aino', 'Turku', 70), (2, 'Eero', 'Turku', 20), (3, 'Ilmi', 'Oulu', 66);
CREATE TABLE koira (id INTEGER PRIMARY KEY, nimi TEXT, ikä INTEGER);
INSERT INTO koira VALUES (1, 'Musti', 9), (2, 'Rekku', 2);
""";

  @ParameterizedTest
  @EnumSource
  void answersWhatAnAnalystAsks(Product product) throws Exception {
    try (TestDatabase sales = product.create("kauppa", SALES)) {
      Database database = Database.on(sales.connection());
      assertThat(lines(database, "Paljonko kahvia myytiin vuonna 2023?"))
          .containsAnyOf("8", "40")
          .hasSize(1);
      assertThat(lines(database, "Kuka myi eniten?")).singleElement().asString().startsWith("Aino");
      assertThat(lines(database, "Mikä on myynnin summa kaupungeittain?"))
          .containsExactlyInAnyOrder("Oulu 35", "Pori 30", "Turku 35");
      assertThat(lines(database, "Mikä oli myynnin summa yhteensä viime vuonna?"))
          .containsExactly("30");
      assertThat(lines(database, "Mikä on määrän mediaani?")).containsExactly("3.5");
      assertThat(lines(database, "Mikä on teen osuus summasta?"))
          .singleElement()
          .asString()
          .startsWith("20");
      assertThat(lines(database, "Voisitko kertoa, montako eri tuotetta on?")).containsExactly("3");
      assertThat(lines(database, "Ketkä myivät kahvia mutta eivät kaakaota?"))
          .containsExactlyInAnyOrder("Aino", "Eero");
      assertThat(rows(database, "Mikä on kahvin määrä yhteensä vuonna 2023?").description())
          .startsWith("Summa sarakkeesta määrä")
          .contains("tuote on kahvi", "2023");
      assertThat(lines(database, "Mitä voin kysyä?"))
          .singleElement()
          .asString()
          .contains("myynti", "kaupunki", "Montako");
    }
  }

  @Test
  void aQuestionBuildsOnTheLastOneOfItsOwnConversation() throws Exception {
    try (TestDatabase sales = Product.SQLITE.create("kauppa", SALES)) {
      Database database = Database.on(sales.connection());
      Conversation talk = database.conversation();
      assertThat(first(talk.ask("Mikä oli summa yhteensä Turussa vuonna 2022?")))
          .containsExactly("10.0");
      assertThat(database.conversation().ask("Entä vuonna 2023?"))
          .isInstanceOf(Answer.Refusal.class);
      assertThat(first(talk.ask("Entä vuonna 2023?"))).containsExactly("25.0");
      assertThat(talk.ask("Entä kuussa Marsissa?")).isInstanceOf(Answer.Refusal.class);
      assertThat(first(talk.ask("Entä Oulussa?"))).containsExactly("31.0");
      assertThat(talk.history()).hasSize(3);
    }
  }

  @Test
  void aNewLimitLeavesTheOtherNumbersAlone() throws Exception {
    try (TestDatabase sales = Product.SQLITE.create("kauppa", SALES)) {
      Conversation talk = Database.on(sales.connection()).conversation();
      assertThat(first(talk.ask("Montako yli 15 euron myyntiä oli vuonna 2023?")))
          .containsExactly("2");
      assertThat(((Answer.Rows) talk.ask("Entä yli 2000?")).description())
          .contains("suurempi kuin 2000", "2023")
          .doesNotContain("15");
    }
  }

  @Test
  void aPronounStandsForTheLastAnswer() throws Exception {
    try (TestDatabase people = Product.SQLITE.create("klinikka", PEOPLE)) {
      Conversation talk = Database.on(people.connection()).conversation();
      assertThat(first(talk.ask("Ketkä asiakkaat ovat yli 60-vuotiaita?")))
          .containsExactly("Aino", "Ilmi");
      assertThat(first(talk.ask("Ketkä heistä asuvat Turussa?"))).containsExactly("Aino");
      assertThat(first(talk.ask("Listaa koirat ja niiden iät."))).containsExactly("Musti", "Rekku");
    }
  }

  @Test
  void aReadingOfAnAmbiguousQuestionIsPickedByItsNumber() throws Exception {
    try (TestDatabase people = Product.SQLITE.create("klinikka", PEOPLE)) {
      Conversation talk = Database.on(people.connection()).conversation();
      Answer.Refusal asked = (Answer.Refusal) talk.ask("Mikä on keskimääräinen ikä?");
      assertThat(asked.reason()).isEqualTo(Answer.Reason.AMBIGUOUS);
      int dogs = Iterables.indexOf(asked.readings(), reading -> reading.contains("koira")) + 1;
      assertThat(first(talk.ask(String.valueOf(dogs)))).containsExactly("5.5");
    }
  }

  @Test
  void aVocabularyGivesPhrasesAndConditions(@TempDir Path folder) throws Exception {
    Path words =
        Files.writeString(
            folder.resolve("words"), "condition asiakas.ikä >= 65: seniori, pitkän linjan\n");
    try (TestDatabase people = Product.SQLITE.create("klinikka", PEOPLE)) {
      Database database = Database.builder(people.connection()).vocabulary(words).build();
      assertThat(lines(database, "Montako senioria Turussa on?")).containsExactly("1");
      assertThat(lines(database, "Montako pitkän linjan asiakasta on?")).containsExactly("2");
    }
  }

  private static List<String> first(Answer answer) {
    assertThat(answer).isInstanceOf(Answer.Rows.class);
    return ((Answer.Rows) answer).rows().stream().map(row -> String.valueOf(row.get(0))).toList();
  }
}
