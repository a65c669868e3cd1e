package fi.sukkula.query;

import static fi.sukkula.testing.Answers.refusal;
import static fi.sukkula.testing.Answers.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.internal.query.schema.Deadline;
import fi.sukkula.internal.query.schema.Dialect;
import fi.sukkula.internal.query.schema.Sql;
import fi.sukkula.internal.query.schema.Statements;
import fi.sukkula.testing.TestDatabase;
import fi.sukkula.testing.TestDatabase.Product;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Schemas and data that the question sets lack, on both products. */
class DatabaseTest {
  private static final String BOATS =
      """
      CREATE TABLE satama (id INTEGER PRIMARY KEY, nimi TEXT);
      CREATE TABLE vene (id INTEGER PRIMARY KEY, nimi TEXT, pituus REAL, satama_id INTEGER);
      INSERT INTO satama VALUES (1, 'Hanko'), (2, 'ÄÄNEKOSKI');
      INSERT INTO vene VALUES (1, 'Lokki', 6.1, 1), (2, 'Tiira', 8.2, 2), (3, 'O''Hara', 12, 1);
      """;

  private static final String ENDLESS =
      "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT max(i) AS i FROM n";

  @ParameterizedTest
  @EnumSource
  void aColumnNamedAfterATableJoinsWithoutADeclaredKey(Product product) throws Exception {
    try (TestDatabase boats = product.create("boats", BOATS)) {
      Database database = Database.on(boats.connection());
      assertThat(first(database, "Mitkä veneet ovat Hangossa?"))
          .containsExactlyInAnyOrder("Lokki", "O'Hara");
      assertThat(first(database, "Mitkä veneet ovat Äänekoskella?")).containsExactly("Tiira");
    }
  }

  @ParameterizedTest
  @EnumSource
  void valuesAreBoundAndNamesQuoted(Product product) throws Exception {
    String odd =
        """
        ALTER TABLE vene ADD COLUMN "a ""b""; -- ? {}" TEXT;
        ALTER TABLE vene ADD COLUMN "order" INTEGER;
        ALTER TABLE vene RENAME TO "Veneet";
        CREATE TABLE "select ""x"" 100%" ("from" TEXT);
        """;
    try (TestDatabase boats = product.create("boats", BOATS + odd)) {
      Database database = Database.on(boats.connection());
      Answer.Rows length = rows(database, "Mikä on O'Haran pituus?");
      assertThat(length.sql()).contains("\"Veneet\"").doesNotContain("Hara");
      assertThat(length.parameters()).containsExactly("O'Hara");
      assertThat(length.rows()).hasSize(1);
      assertThat(rows(database, "Näytä Lokin tiedot.").columns())
          .contains("a \"b\"; -- ? {}", "order");
      assertThat(database.draftVocabulary()).contains("table select \"x\" 100%:");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDecimalEqualsTheStoredFloat(Product product) throws Exception {
    try (TestDatabase boats = product.create("boats", BOATS)) {
      assertThat(first(Database.on(boats.connection()), "Minkä veneen pituus on 8,2?"))
          .containsExactly("Tiira");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aVerbOfBelongingNeedsSomethingToBelongWith(Product product) throws Exception {
    try (TestDatabase boats = product.create("boats", BOATS)) {
      Database database = Database.on(boats.connection());
      assertThat(first(database, "Mitkä veneet kulkevat Äänekoskella?")).containsExactly("Tiira");
      assertThat(reason(database, "Mitkä veneet kulkevat?"))
          .isEqualTo(Answer.Reason.NOT_UNDERSTOOD);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCommandToChangeIsRefused(Product product) throws Exception {
    try (TestDatabase boats = product.create("boats", BOATS)) {
      Database database = Database.on(boats.connection());
      assertThat(reason(database, "Poista kaikki veneet.")).isEqualTo(Answer.Reason.READ_ONLY);
      assertThat(first(database, "Montako venettä on?")).containsExactly("3");
    }
  }

  @ParameterizedTest
  @EnumSource
  void theRowLimitIsToldOnlyWhenItLeavesRowsOut(Product product) throws Exception {
    try (TestDatabase boats = product.create("boats", BOATS)) {
      Database.Builder builder = Database.builder(boats.connection());
      Answer.Rows cut = rows(builder.rowLimit(2).build(), "Listaa veneet.");
      assertThat(cut.rows()).hasSize(2);
      assertThat(cut.truncated()).isTrue();
      assertThat(rows(builder.rowLimit(3).build(), "Listaa veneet.").truncated()).isFalse();
      assertThatIllegalArgumentException().isThrownBy(() -> builder.rowLimit(0));
      assertThatIllegalArgumentException().isThrownBy(() -> builder.timeLimit(Duration.ZERO));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anEndlessQueryIsStoppedAndTheCallersTransactionGoesOn(Product product) throws Exception {
    try (TestDatabase boats =
        product.create("boats", BOATS + "CREATE VIEW laituri AS SELECT 1 AS i;")) {
      boats.connection().setAutoCommit(false);
      Database database =
          Database.builder(boats.connection()).timeLimit(Duration.ofSeconds(1)).build();
      boats.execute("DROP VIEW laituri; CREATE VIEW laituri AS " + ENDLESS);
      assertThat(reason(database, "Listaa laiturit.")).isEqualTo(Answer.Reason.TIME_LIMIT);
      assertThat(first(database, "Montako venettä on?")).containsExactly("3");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLimitThatEndsBeforeTheQueryStartsStillStopsIt(Product product) throws Exception {
    try (TestDatabase boats = product.create("boats", BOATS)) {
      Statements statements =
          new Statements(
              boats.connection(), Dialect.of(boats.connection()), new Deadline(Duration.ZERO));
      assertThatThrownBy(() -> statements.run(Sql.of(ENDLESS), 0, ResultSet::next))
          .isInstanceOf(SQLTimeoutException.class);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSlowViewDoesNotHideTheTables(Product product) throws Exception {
    try (TestDatabase boats =
        product.create("boats", BOATS + "CREATE VIEW laituri AS " + ENDLESS)) {
      Database database =
          Database.builder(boats.connection()).timeLimit(Duration.ofSeconds(1)).build();
      assertThat(first(database, "Montako venettä on?")).containsExactly("3");
      assertThat(reason(database, "Listaa laiturit.")).isEqualTo(Answer.Reason.TIME_LIMIT);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aColumnTooLargeToKeepIsSearched(Product product) throws Exception {
    String many =
        """
        WITH RECURSIVE n(i) AS (SELECT 10 UNION ALL SELECT i + 1 FROM n WHERE i < 6000)
        INSERT INTO vene SELECT i, 'Lokki ' || i, 5, 1 FROM n;
        INSERT INTO vene VALUES (4, 'Äkäinen hauki', 4, 1), (5, '"Myrsky"', 3, 1), (6, 'Tuuli ja tähti', 2, 1);
        """;
    try (TestDatabase boats = product.create("boats", BOATS + many)) {
      Database database = Database.on(boats.connection());
      assertThat(rows(database, "Mikä on Lokin pituus?").parameters()).containsExactly("Lokki");
      assertThat(rows(database, "Kuinka pitkä Lokki 5999 on?").parameters())
          .containsExactly("Lokki 5999");
      assertThat(rows(database, "Mikä on äkäisen hauen pituus?").parameters())
          .containsExactly("Äkäinen hauki");
      assertThat(rows(database, "Mikä on Myrskyn pituus?").parameters())
          .containsExactly("\"Myrsky\"");
      assertThat(rows(database, "Kuinka pitkä Tuuli ja tähti on?").parameters())
          .containsExactly("Tuuli ja tähti");
      assertThat(reason(database, "Mikä on Joutsenen pituus?"))
          .isEqualTo(Answer.Reason.UNKNOWN_WORD);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aValueIsFoundBehindMoreThanAPageOfLikeOnes(Product product) throws Exception {
    String many =
        """
        WITH RECURSIVE n(i) AS (SELECT 10 UNION ALL SELECT i + 1 FROM n WHERE i < 101000)
        INSERT INTO vene SELECT i, 'Kaisl' || i, 5, 1 FROM n;
        INSERT INTO vene VALUES (4, 'Kaisla', 4, 1);
        """;
    try (TestDatabase boats = product.create("boats", BOATS + many)) {
      Answer.Rows length = rows(Database.on(boats.connection()), "Mikä on Kaislan pituus?");
      assertThat(length.parameters()).containsExactly("Kaisla");
    }
  }

  @Test
  void postgresqlsOwnTypesAreReadOrLeftAlone() throws Exception {
    String script =
        """
        CREATE TYPE runko AS ENUM ('puu', 'lasikuitu');
        CREATE TABLE vene (id serial PRIMARY KEY, nimi char(10), materiaali runko, hinta numeric(8, 2),
          ostopäivä timestamp, maksu money, tunnus uuid, muut jsonb, kuva bytea, mitat integer[]);
        INSERT INTO vene VALUES
          (1, 'Lokki', 'puu', 1200.50, '2024-03-31 18:00', 1500, gen_random_uuid(), '{}', 'x', '{1}'),
          (2, 'Tiira', 'lasikuitu', 900, '2024-04-01 09:00', 20, NULL, NULL, NULL, NULL);
        CREATE MATERIALIZED VIEW laituri AS SELECT 'Itäinen'::text AS nimi;
        """;
    try (TestDatabase boats = Product.POSTGRESQL.create("boats", script)) {
      Database database = Database.on(boats.connection());
      assertThat(first(database, "Mikä on Lokin hinta?")).containsExactly("1200.50");
      assertThat(first(database, "Monenko veneen materiaali on puu?")).containsExactly("1");
      assertThat(first(database, "Monenko veneen ostopäivä on 31.3.2024?")).containsExactly("1");
      assertThat(first(database, "Listaa laiturit.")).containsExactly("Itäinen");
      assertThat(rows(database, "Näytä Lokin tiedot.").rows()).hasSize(1);
    }
  }

  private static List<String> first(Database database, String question) throws SQLException {
    return rows(database, question).rows().stream().map(row -> String.valueOf(row.get(0))).toList();
  }

  private static Answer.Reason reason(Database database, String question) throws SQLException {
    return refusal(database, question).reason();
  }
}
