package fi.sukkula.query;

import static fi.sukkula.testing.Answers.lines;
import static fi.sukkula.testing.Answers.refusal;
import static fi.sukkula.testing.Answers.rows;
import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.testing.TestDatabase;
import fi.sukkula.testing.TestDatabase.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Values compare, sort and add by what they mean, however they are stored. */
class StoredMeaningsTest {
  private static TestDatabase products(Product product, String columns, String rows)
      throws Exception {
    return product.create(
        "shop",
        "CREATE TABLE tuote (nimi TEXT, " + columns + "); INSERT INTO tuote VALUES " + rows);
  }

  @Test
  void aBlankIsAMissingValue() throws Exception {
    try (TestDatabase shop =
        Product.SQLITE.create(
            "shop",
            """
        CREATE TABLE tilaus (asiakas TEXT, tilauspäivä DATE, hinta REAL);
        INSERT INTO tilaus VALUES ('Aino', '2023-12-31', 9.5), ('Eero', '2024-02-01', 100), ('Sanna', '', '');
        """)) {
      Database database = Database.on(shop.connection());
      assertThat(lines(database, "Mikä on kallein tilaus?")).containsExactly("Eero");
      assertThat(lines(database, "Mikä on vanhin tilaus?")).containsExactly("Aino");
      assertThat(lines(database, "Mikä on tilausten keskihinta?")).containsExactly("54.75");
    }
  }

  @ParameterizedTest
  @EnumSource
  void numbersAreReadFromText(Product product) throws Exception {
    try (TestDatabase shop =
        products(
            product,
            "hinta TEXT, määrä TEXT, päivämäärä TEXT, postinumero TEXT",
            "('teltta', '1 200,50', '9', '2024-01-05', '00100'), ('rinkka', '99,5', '10', '2024-01-06', '20100'), ('kartta', '8', ' ', '', '33100'), ('lamppu', '', '2', NULL, '')")) {
      Database database = Database.on(shop.connection());
      assertThat(lines(database, "Järjestä tuotteet hinnan mukaan."))
          .containsExactly("kartta 8", "rinkka 99.5", "teltta 1200.5", "lamppu null");
      assertThat(lines(database, "Mikä on hintojen summa?")).containsExactly("1308");
      assertThat(lines(database, "Mitkä tuotteet maksavat alle 100 euroa?"))
          .containsExactlyInAnyOrder("rinkka", "kartta");
      assertThat(lines(database, "Mikä on suurin määrä?"))
          .singleElement()
          .asString()
          .matches("10( rinkka)?");
      assertThat(lines(database, "Mikä on teltan postinumero?")).containsExactly("00100");
    }
  }

  static Stream<Arguments> dates() {
    return Stream.of(Product.values())
        .flatMap(
            product ->
                Stream.of(
                    Arguments.of(product, "TEXT", "'31.12.2023'", "'5.1.2024'", "'01.07.2024'"),
                    Arguments.of(
                        product,
                        "TEXT",
                        "'31.12.2023 23:10'",
                        "'5.1.2024 klo 9.05'",
                        "'1.7.2024 0:00:00'"),
                    Arguments.of(product, "TEXT", "'2023-12-31T10:00'", "'5.1.2024'", "'20240701'"),
                    Arguments.of(product, "INTEGER", "20231231", "20240105", "20240701"),
                    Arguments.of(
                        product, "BIGINT", "1703980800000", "1704412800000", "1719792000000"),
                    Arguments.of(
                        product, "BIGINT", "1703973600000", "1704405600000", "1719781200000"),
                    Arguments.of(product, "BIGINT", "1704059999", "1704405600", "1719781200")));
  }

  @ParameterizedTest
  @MethodSource("dates")
  void datesAreReadInAnyNotation(
      Product product, String type, String first, String second, String third) throws Exception {
    try (TestDatabase shop =
        products(
            product,
            "ostopäivä " + type,
            "('rinkka', %s), ('teltta', %s), ('kartta', %s), ('lamppu', NULL)"
                .formatted(first, second, third))) {
      Database database = Database.on(shop.connection());
      assertThat(lines(database, "Järjestä tuotteet ostopäivän mukaan."))
          .map(line -> line.split(" ")[0])
          .containsExactly("rinkka", "teltta", "kartta", "lamppu");
      assertThat(lines(database, "Mitkä tuotteet ostettiin vuonna 2023?"))
          .containsExactly("rinkka");
      assertThat(lines(database, "Mitkä tuotteet ostettiin heinäkuussa?"))
          .containsExactly("kartta");
      assertThat(lines(database, "Milloin teltta ostettiin?"))
          .singleElement()
          .asString()
          .startsWith("2024-01-05");
    }
  }

  @ParameterizedTest
  @EnumSource
  void whenIsNeverAnsweredWithAThing(Product product) throws Exception {
    try (TestDatabase shop =
        product.create(
            "shop",
            "CREATE TABLE osto (tuote TEXT, ostopäivä TEXT); INSERT INTO osto VALUES ('teltta', 'keväällä'), ('rinkka', 'jouluna')")) {
      assertThat(lines(Database.on(shop.connection()), "Milloin teltta ostettiin?"))
          .containsExactly("keväällä");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SQLITE, BOOLEAN, t, f",
    "SQLITE, TEXT, t, f",
    "POSTGRESQL, CHAR(1), K, E",
    "POSTGRESQL, TEXT, kyllä, ei",
    "POSTGRESQL, BOOLEAN, t, f",
    "SQLITE, BOOLEAN, 1, 0"
  })
  void truthIsReadFromText(Product product, String type, String yes, String no) throws Exception {
    try (TestDatabase shop =
        products(
            product,
            "aktiivinen " + type,
            "('teltta', '%s'), ('rinkka', '%s'), ('kartta', NULL)".formatted(yes, no))) {
      Database database = Database.on(shop.connection());
      assertThat(lines(database, "Mitkä tuotteet ovat aktiivisia?")).containsExactly("teltta");
      assertThat(lines(database, "Onko rinkka aktiivinen?")).containsExactly("ei");
      assertThat(lines(database, "Onko kartta aktiivinen?")).containsExactly("ei tiedossa");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aValueOfAnotherKindIsNamedHoweverLateItComes(Product product) throws Exception {
    try (TestDatabase shop =
        products(product, "hinta TEXT, paino TEXT", "('teltta', '1,250', NULL)")) {
      shop.execute(
          "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 300) INSERT INTO tuote SELECT 'osa ' || i, i, CASE WHEN i > 250 THEN i * 4 END FROM n");
      Database database = Database.on(shop.connection());
      assertThat(lines(database, "Mikä on painavin tuote?")).containsExactly("osa 300");
      shop.execute("INSERT INTO tuote VALUES ('kartta', '2.5', NULL)");
      assertThat(refusal(database, "Mikä on kallein tuote?").message())
          .contains("tuote.hinta", "\"1,250\"");
      shop.execute("INSERT INTO tuote VALUES ('rinkka', 'noin 20', NULL)");
      assertThat(refusal(database, "Mikä on kallein tuote?").message())
          .contains("tuote.hinta", "\"noin 20\"");
      assertThat(lines(database, "Mikä on teltan hinta?")).containsExactly("1,250");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aUnitIsNeverAssumed(Product product, @TempDir Path folder) throws Exception {
    try (TestDatabase music =
        product.create(
            "music",
            "CREATE TABLE kappale (nimi TEXT, kesto INTEGER); INSERT INTO kappale VALUES ('Aamu', 170), ('Ilta', 200)")) {
      String question = "Mitkä kappaleet kestävät yli 3 minuuttia?";
      Database bare = Database.on(music.connection());
      assertThat(refusal(bare, question).message()).contains("Missä yksikössä", "kappale.kesto");
      assertThat(refusal(bare, "Montako minuuttia Ilta kestää?").reason())
          .isEqualTo(Answer.Reason.AMBIGUOUS);
      Path words = Files.writeString(folder.resolve("words"), "unit kappale.kesto: sekunti");
      assertThat(lines(Database.builder(music.connection()).vocabulary(words).build(), question))
          .containsExactly("Ilta");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMissingValueIsNeitherDroppedNorDenied(Product product) throws Exception {
    try (TestDatabase firm =
        product.create(
            "firm",
            """
        CREATE TABLE osasto (id INTEGER PRIMARY KEY, nimi TEXT);
        CREATE TABLE työntekijä (nimi TEXT, palkka INTEGER, kaupunki TEXT, osasto_id INTEGER REFERENCES osasto);
        INSERT INTO osasto VALUES (1, 'Myynti'), (2, 'Varasto');
        INSERT INTO työntekijä VALUES ('Aino', 3000, 'Turku', 1), ('Eero', 2000, 'Oulu', 2), ('Sanna', NULL, '', NULL);
        """)) {
      Database database = Database.on(firm.connection());
      assertThat(lines(database, "Ketkä eivät ole Myynnissä?"))
          .containsExactlyInAnyOrder("Eero", "Sanna");
      assertThat(lines(database, "Onko Eero Myynnissä?")).containsExactly("ei");
      assertThat(lines(database, "Ansaitsevatko kaikki työntekijät yli 2500 euroa?"))
          .containsExactly("ei");
      for (String open :
          List.of(
              "Onko Sanna Myynnissä?",
              "Asuuko Sanna Turussa?",
              "Ansaitseeko Sanna yli 1000 euroa?",
              "Ansaitsevatko kaikki työntekijät yli 1000 euroa?")) {
        assertThat(lines(database, open)).as(open).containsExactly("ei tiedossa");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void textSortsAndGroupsAsFinnish(Product product) throws Exception {
    try (TestDatabase club =
        product.create(
            "club",
            """
        CREATE TABLE jäsen (nimi TEXT, kaupunki TEXT);
        INSERT INTO jäsen VALUES ('Äijä', 'Turku'), ('Zacharias', 'turku '), ('Åke', 'Turku'), ('anna', 'Ähtäri'), ('Örn', 'ÄHTÄRI'), ('Émile', 'Ähtäri'), ('Bo', '');
        """)) {
      Database database = Database.on(club.connection());
      assertThat(lines(database, "Listaa jäsenet aakkosjärjestyksessä."))
          .containsExactly("anna", "Bo", "Émile", "Zacharias", "Åke", "Äijä", "Örn");
      assertThat(lines(database, "Montako jäsentä kussakin kaupungissa on?"))
          .containsExactly("Turku 3", "Ähtäri 3", "null 1");
      assertThat(lines(database, "Montako jäsentä on Turussa?")).containsExactly("3");
      assertThat(lines(database, "Montako eri kaupunkia on?")).containsExactly("2");
      club.execute(
          "WITH RECURSIVE n(i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM n WHERE i < 1201) INSERT INTO jäsen SELECT 'x', CASE WHEN i % 2 = 0 THEN 'Öö' ELSE 'öö' END || (i / 2) FROM n");
      assertThat(lines(database, "Montako eri kaupunkia on?")).containsExactly("602");
    }
  }

  @Test
  void timesAreTheSameInEveryZone() throws Exception {
    TimeZone usual = TimeZone.getDefault();
    try {
      for (String zone : List.of("America/Los_Angeles", "Europe/Helsinki")) {
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try (TestDatabase shop =
            products(
                Product.POSTGRESQL,
                "ostoaika timestamptz, toimitusaika timestamp",
                "('teltta', '2023-12-31 22:30Z', '2024-03-31 03:30'), ('rinkka', 'infinity', '-infinity')")) {
          Database database = Database.on(shop.connection());
          assertThat(lines(database, "Näytä tuotteiden ostoajat ja toimitusajat."))
              .containsExactly(
                  "2024-01-01T00:30 2024-03-31T03:30 teltta", "infinity -infinity rinkka");
          assertThat(lines(database, "Mitkä tuotteet ostettiin vuonna 2024?"))
              .containsExactly("teltta");
          assertThat(lines(database, "Mitkä tuotteet ostettiin tammikuussa?"))
              .containsExactly("teltta");
        }
      }
    } finally {
      TimeZone.setDefault(usual);
    }
  }
}
