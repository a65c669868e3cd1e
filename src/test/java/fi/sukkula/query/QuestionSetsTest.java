package fi.sukkula.query;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import fi.sukkula.testing.Shared;
import fi.sukkula.testing.TestDatabase;
import fi.sukkula.testing.TestDatabase.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the answers on each product with what model-labelled SQL gives on SQLite. */
class QuestionSetsTest {
  private static final Path SETS = Path.of("src/test/resources/questions");
  private static final Path KNOWN_REFUSALS = SETS.resolve("known-refusals.txt");

  static Stream<Arguments> sets() throws IOException {
    try (Stream<Path> files = Files.list(SETS)) {
      List<String> names =
          files
              .map(file -> file.getFileName().toString())
              .filter(file -> file.endsWith(".tsv"))
              .map(file -> file.replace(".tsv", ""))
              .sorted()
              .toList();
      return Stream.of(Product.values())
          .flatMap(product -> names.stream().map(name -> Arguments.of(product, name)));
    }
  }

  @ParameterizedTest
  @MethodSource("sets")
  void noAnswerIsWrongAndOnlyKnownQuestionsAreRefused(Product product, String name)
      throws Exception {
    Path example = Path.of("examples", name + ".sql");
    Path script = Files.exists(example) ? example : SETS.resolve(name + ".sql");
    assertThat(refusals(product, name, script, SETS.resolve(name + ".tsv")))
        .map(answer -> name + "\t" + answer.question())
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(KNOWN_REFUSALS).stream()
                .filter(line -> line.startsWith(name + "\t"))
                .toList());
  }

  @ParameterizedTest
  @EnumSource
  void everySharedCaseIsAnswered(Product product) throws Exception {
    assertThat(
            refusals(
                product,
                "cases",
                Shared.file("cases/shop.sql"),
                Shared.file("cases/questions.tsv")))
        .isEmpty();
  }

  /**
   * The weights have learned from these, so this only guards against a loss. One set in three keeps
   * it quick.
   */
  @ParameterizedTest
  @ValueSource(strings = {"english", "sheets", "relations"})
  void theFurtherSetsAreMostlyAnsweredAndSeldomWrongly(String kind) throws Exception {
    List<Path> files =
        ReaderTraining.ownSets().stream().filter(file -> file.getParent().endsWith(kind)).toList();
    Multiset<String> verdicts = HashMultiset.create();
    for (int i = 0; i < files.size(); i += 3) {
      try (Pairs set = new Pairs(files.get(i), false)) {
        for (Pairs.Pair pair : set.pairs) {
          Answer answer = set.respondent.ask(pair.question(), Turn.FIRST).answer();
          verdicts.add(
              answer instanceof Answer.Rows rows
                  ? (set.isRight(pair, rows) ? "right" : "wrong")
                  : pair.rows() == null ? "right" : "refused");
        }
      }
    }
    assertThat(verdicts.count("right"))
        .as("%s", verdicts)
        .isGreaterThan(verdicts.size() * 85 / 100);
    assertThat(verdicts.count("wrong")).as("%s", verdicts).isLessThan(verdicts.size() * 3 / 100);
  }

  @Test
  void theExampleDatabaseIsBuiltFromItsScript() throws Exception {
    String script = Files.readString(Path.of("examples/kirjasto.sql"));
    try (TestDatabase built = Product.SQLITE.create("kirjasto", script);
        Connection kept =
            DriverManager.getConnection("jdbc:sqlite:file:examples/kirjasto.db?mode=ro")) {
      List<String> queries = new ArrayList<>(List.of("SELECT name, sql FROM sqlite_master"));
      rows(kept, queries.get(0)).forEach(table -> queries.add("SELECT * FROM " + table.get(0)));
      for (String query : queries) {
        assertThat(rows(kept, query)).isNotEmpty().isEqualTo(rows(built.connection(), query));
      }
    }
  }

  /** Fails on any wrong answer, and gives the refusals of questions that have a right one. */
  private static List<Answer> refusals(Product product, String name, Path script, Path questions)
      throws Exception {
    List<String> lines =
        Files.readAllLines(questions).stream().filter(line -> line.matches("[^#].*")).toList();
    assertThat(lines).isNotEmpty();
    List<Answer> refused = new ArrayList<>();
    SoftAssertions softly = new SoftAssertions();
    try (TestDatabase asked = product.create(name, Files.readString(script));
        TestDatabase reference = Product.SQLITE.create(name, Files.readString(script))) {
      Database.Builder builder = Database.builder(asked.connection());
      Path vocabulary = Path.of(script.toString().replace(".sql", ".vocabulary"));
      Database database =
          (Files.exists(vocabulary) ? builder.vocabulary(vocabulary) : builder).build();
      for (String line : lines) {
        String[] fields = line.split("\t");
        Answer answer = database.ask(fields[0]);
        if (fields[1].equals("REFUSE")) {
          softly.assertThat(answer).as(fields[0]).isInstanceOf(Answer.Refusal.class);
        } else if (answer instanceof Answer.Rows rows) {
          compare(rows, fields[1], rows(reference.connection(), fields[1]), softly);
        } else {
          refused.add(answer);
        }
      }
    }
    softly.assertAll();
    return refused;
  }

  /** An answer may add columns, and list an empty group with 0 or NULL. */
  private static void compare(
      Answer.Rows answer, String sql, List<List<String>> expected, SoftAssertions softly) {
    int width = expected.isEmpty() ? 1 : expected.get(0).size();
    List<List<String>> found =
        answer.rows().stream()
            .map(row -> row.stream().limit(width).map(QuestionSetsTest::text).toList())
            .filter(
                row ->
                    width == 1
                        || expected.contains(row)
                        || !row.get(row.size() - 1).matches("0\\.0+|null"))
            .toList();
    var rows =
        softly
            .assertThat(found)
            .as("%s %s %s", answer.question(), answer.sql(), answer.parameters());
    if (sql.matches(".*ORDER BY [^)]*") && !sql.contains("LIMIT")) {
      rows.containsExactlyElementsOf(expected);
    } else {
      rows.containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static List<List<String>> rows(Connection connection, String sql) throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(sql)) {
      while (result.next()) {
        List<String> row = new ArrayList<>();
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          row.add(text(result.getObject(i)));
        }
        rows.add(Collections.unmodifiableList(row));
      }
    }
    return rows;
  }

  private static String text(Object value) {
    return value instanceof Number number
        ? String.format(Locale.ROOT, "%.4f", number.doubleValue())
        : String.valueOf(value);
  }
}
