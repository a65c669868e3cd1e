package fi.sukkula.query;

import com.google.common.collect.HashMultiset;
import fi.sukkula.internal.query.sql.Agreement;
import fi.sukkula.internal.query.sql.Cells;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A database with questions and their SQL, for training the reader and for scoring it. */
final class Pairs implements AutoCloseable {
  private static final String REFUSE = "REFUSE";

  /** The rows of the reference SQL; null if the question is to be refused. */
  record Pair(String question, List<List<String>> rows, boolean ordered) {}

  final String name;
  final List<Pair> pairs = new ArrayList<>();
  final Respondent respondent;
  private final Connection connection;

  /** Whether the reference's columns must come first, and each row as often. */
  final boolean strict;

  Pairs(Path questions, boolean strict) throws IOException, SQLException {
    this.strict = strict;
    name = questions.getFileName().toString().replace(".tsv", "");
    Path script = script(questions);
    Path file = Files.createTempDirectory("pairs").resolve(name + ".db");
    try (Connection builder =
            DriverManager.getConnection(
                "jdbc:sqlite:" + file + "?synchronous=OFF&journal_mode=OFF");
        Statement statement = builder.createStatement()) {
      statement.executeUpdate(Files.readString(script));
    }
    connection = DriverManager.getConnection("jdbc:sqlite:" + file);
    file.getParent().toFile().deleteOnExit();
    file.toFile().deleteOnExit();
    for (String line : Files.readAllLines(questions)) {
      String[] fields = line.split("\t");
      if (line.matches("[^#].*")) {
        pairs.add(
            new Pair(
                fields[0],
                fields[1].equals(REFUSE) ? null : rows(connection, fields[1]),
                isOrdered(fields[1])));
      }
    }
    Path vocabulary = Path.of(script.toString().replace(".sql", ".vocabulary"));
    respondent =
        new Respondent(
            connection,
            Files.exists(vocabulary) ? vocabulary : null,
            100_000,
            Duration.ofMinutes(1));
  }

  static Path script(Path questions) {
    Path example = Path.of("examples", questions.getFileName().toString().replace(".tsv", ".sql"));
    Path beside = Path.of(questions.toString().replace(".tsv", ".sql"));
    return Files.exists(beside) ? beside : example;
  }

  static boolean isOrdered(String sql) {
    return sql.matches("(?i).*ORDER BY ([^()]|\\([^()]*\\))*") && !sql.matches("(?i).*LIMIT.*");
  }

  static List<List<String>> rows(Connection connection, String sql) throws SQLException {
    List<List<Object>> rows = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(sql)) {
      while (result.next()) {
        rows.add(Cells.of(result));
      }
    }
    return plain(rows);
  }

  private static List<List<String>> plain(List<List<Object>> rows) {
    return rows.stream().map(row -> row.stream().map(Pairs::plain).toList()).toList();
  }

  private static String plain(Object value) {
    String text = value == null ? "" : value.toString().strip();
    if (!text.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")) {
      return text;
    }
    BigDecimal number = new BigDecimal(text).setScale(4, RoundingMode.HALF_UP).stripTrailingZeros();
    return number.toPlainString();
  }

  boolean isRight(Pair pair, Answer.Rows answer) {
    return isRight(pair, answer, strict);
  }

  /** An answer may add columns, and list an empty group with 0 or NULL. */
  static boolean isRight(Pair pair, Answer.Rows answer, boolean strict) {
    List<List<String>> wanted = pair.rows();
    List<List<String>> found = plain(answer.rows());
    if (wanted == null || wanted.isEmpty() || found.isEmpty()) {
      return wanted != null && wanted.isEmpty() && found.isEmpty();
    }
    int width = wanted.get(0).size();
    Stream<List<List<String>>> choices =
        strict
            ? Stream.of(found.stream().map(row -> row.stream().limit(width).toList()).toList())
            : Agreement.projections(found, wanted);
    List<List<String>> expected = strict ? wanted : wanted.stream().distinct().toList();
    return choices
        .map(
            rows ->
                (strict ? rows.stream() : rows.stream().distinct())
                    .filter(
                        row ->
                            width == 1
                                || wanted.contains(row)
                                || !(row.contains("0") || row.contains("")))
                    .toList())
        .anyMatch(
            rows ->
                pair.ordered()
                    ? rows.equals(expected)
                    : HashMultiset.create(rows).equals(HashMultiset.create(expected)));
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
