package fi.sukkula.query;

import static fi.sukkula.testing.Answers.lines;
import static fi.sukkula.testing.Answers.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.testing.TestDatabase;
import fi.sukkula.testing.TestDatabase.Product;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keys, schemas and views as people declare them, and the time limit on our own work. */
class SchemasTest {
  @Test
  void aKeyIntoAnotherSchemaAndTheWholeSearchPathAreFollowed() throws Exception {
    try (TestDatabase shop =
        Product.POSTGRESQL.create(
            "shop",
            """
        CREATE SCHEMA arkisto; CREATE SCHEMA varasto;
        CREATE TABLE arkisto.asiakas (id int PRIMARY KEY, nimi text);
        CREATE TABLE asiakas (id int PRIMARY KEY, nimi text);
        CREATE TABLE varasto.tuote (id int PRIMARY KEY, nimi text);
        CREATE TABLE tilaus (asiakas_id int REFERENCES arkisto.asiakas, tuote_id int REFERENCES varasto.tuote);
        INSERT INTO arkisto.asiakas VALUES (1, 'Aino'); INSERT INTO asiakas VALUES (1, 'Eero');
        INSERT INTO varasto.tuote VALUES (1, 'teltta'); INSERT INTO tilaus VALUES (1, 1);
        CREATE TABLE varasto.hylly (nimi text); INSERT INTO varasto.hylly VALUES ('ylin');
        SET search_path = public, varasto;
        """)) {
      Database database = Database.on(shop.connection());
      assertThat(lines(database, "Kuka on tilannut teltan?")).containsExactly("Aino");
      assertThat(lines(database, "Montako hyllyä on?")).containsExactly("1");
    }
  }

  @Test
  void sqlitesKeysAreReadFromItsPragmas() throws Exception {
    try (TestDatabase boats =
        Product.SQLITE.create(
            "boats",
            """
        CREATE TABLE "satama" ("tunnus" INTEGER, nimi TEXT, PRIMARY KEY ("tunnus" AUTOINCREMENT));
        CREATE TABLE avaimeton (nimi TEXT);
        CREATE TABLE vene (nimi TEXT, koti INTEGER REFERENCES Satama, a INTEGER REFERENCES avaimeton, b INTEGER REFERENCES kadonnut);
        INSERT INTO satama VALUES (1, 'Hanko'), (2, 'Kotka');
        INSERT INTO vene VALUES ('Lokki', 1, 1, 1), ('Tiira', 2, 1, 1);
        """)) {
      assertThat(lines(Database.on(boats.connection()), "Mitkä veneet ovat Hangossa?"))
          .containsExactly("Lokki");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aKeyOfSeveralColumnsJoinsByAllOfThem(Product product) throws Exception {
    try (TestDatabase boats =
        product.create(
            "boats",
            """
        CREATE TABLE laituri (alue INTEGER, rivi INTEGER, nimi TEXT, PRIMARY KEY (alue, rivi));
        CREATE TABLE vene (nimi TEXT, r INTEGER, a INTEGER, FOREIGN KEY (a, r) REFERENCES laituri);
        INSERT INTO laituri VALUES (1, 12, 'Kaisla'), (11, 2, 'Ruoko'), (1, 2, 'Lumme');
        INSERT INTO vene VALUES ('Lokki', 12, 1), ('Tiira', 2, 11), ('Sorsa', 2, 1), ('Kuikka', 2, 1);
        """)) {
      Database database = Database.on(boats.connection());
      assertThat(lines(database, "Mitkä veneet ovat Kaislassa?")).containsExactly("Lokki");
      assertThat(lines(database, "Missä laiturissa on eniten veneitä?")).containsExactly("Lumme");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aViewThatFailsOrStallsLateBlocksOnlyItsOwnQuestions(Product product) throws Exception {
    String counting = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT ";
    String failing =
        product == Product.SQLITE
            ? "json(CASE WHEN i < 300 THEN '[]' ELSE 'x' END)"
            : "'x' || 1 / (300 - i)";
    try (TestDatabase boats =
        product.create(
            "boats",
            "CREATE TABLE vene (nimi TEXT, hinta INTEGER); INSERT INTO vene VALUES ('Lokki', 5), ('Tiira', 7);"
                + "CREATE VIEW raportti AS "
                + counting
                + "'a' || i % 2 AS nimi, i AS hinta FROM n;"
                + "CREATE VIEW laituri AS "
                + counting
                + failing
                + " AS nimi FROM n;")) {
      Database database =
          Database.builder(boats.connection()).timeLimit(Duration.ofSeconds(2)).build();
      assertThat(lines(database, "Mikä on Lokin hinta?")).containsExactly("5");
      assertThat(lines(database, "Mikä on hintojen summa?")).containsExactly("12");
      assertThat(refusal(database, "Montako raporttia on?").reason())
          .isEqualTo(Answer.Reason.TIME_LIMIT);
    }
  }

  @Test
  void ourOwnWorkKeepsToTheTimeLimit() throws Exception {
    StringBuilder script =
        new StringBuilder("BEGIN; CREATE TABLE käyttäjä (id INTEGER PRIMARY KEY, nimi TEXT);");
    for (int i = 0; i < 200; i++) {
      script.append(
          "CREATE TABLE t%d (id INTEGER PRIMARY KEY, nimi TEXT, hinta REAL, luoja INTEGER REFERENCES käyttäjä, muuttaja INTEGER REFERENCES käyttäjä, muu INTEGER REFERENCES t%d);"
              .formatted(i, i / 2));
    }
    try (TestDatabase many = Product.SQLITE.create("many", script + "COMMIT;")) {
      Database database =
          Database.builder(many.connection()).timeLimit(Duration.ofMillis(300)).build();
      assertThat(refusal(database, "Mikä on kallein?").reason())
          .isEqualTo(Answer.Reason.TIME_LIMIT);
      assertThat(refusal(database, "Mikä on " + "a".repeat(201)).message()).contains("200 merkkiä");
    }
  }
}
