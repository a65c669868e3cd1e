package fi.sukkula.internal.query.sql;

import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Sql;
import fi.sukkula.internal.query.schema.Statements;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * SQL that groups and sorts a column of text as a Finn would. Neither database can be relied on to
 * know the case or order of letters outside ASCII, so those that the column has are spelt out.
 */
final class TextColumn {
  private static final int MOST_SPELLINGS = 500;

  /** The three characters that follow z stand for å, ä and ö. */
  private static final Map<String, String> ALPHABET =
      Map.of(
          "å", "{", "ä", "|", "æ", "|", "ö", "}", "ø", "}", "õ", "}", "ő", "}", "ü", "y", "ű", "y",
          "ß", "ss");

  private final Column column;
  private final Statements statements;
  private final Sql stored;
  private final SortedSet<String> letters = new TreeSet<>();

  /** The commonest spelling of each value that has several; null until it is asked for. */
  private @Nullable Map<String, String> usual;

  /** If its values repeat, each is read only once. */
  TextColumn(Column column, boolean repeats, Statements statements) throws SQLException {
    this.column = column;
    this.statements = statements;
    this.stored = statements.dialect().stored(column);
    String unusual = statements.dialect().isSqlite() ? " GLOB '*[^ -~]*'" : " ~ '[^ -~]'";
    statements.stream(
        Sql.format(
            (repeats ? "SELECT DISTINCT" : "SELECT") + " {} FROM {} WHERE {}" + unusual,
            stored,
            table(),
            stored),
        row -> {
          row.getString(1)
              .codePoints()
              .filter(point -> point > '~' && Character.isLetter(point))
              .forEach(letter -> letters.add(Character.toString(letter)));
          return true;
        });
  }

  private Sql table() {
    return statements.dialect().table(column.table());
  }

  /** What sorts its values in Finnish order, whatever their case, and the blank ones last. */
  Sql sortKey(Sql value) {
    Sql key = Sql.format("nullif({}, '')", replaced(value, TextColumn::inAlphabet));
    return statements.dialect().isSqlite() ? key : Sql.format("{} COLLATE \"C\"", key);
  }

  private static String inAlphabet(String letter) {
    String lower = Names.lower(letter);
    String bare =
        java.text.Normalizer.normalize(lower, java.text.Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "");
    return ALPHABET.getOrDefault(lower, bare);
  }

  Sql folded(Sql value) {
    return replaced(value, Names::lower);
  }

  /** Letters cannot end a literal, so they need not be parameters. */
  private Sql replaced(Sql value, UnaryOperator<String> change) {
    Sql text = Sql.format("trim({})", value);
    for (String letter : letters) {
      if (!change.apply(letter).equals(letter)) {
        text =
            Sql.format(
                "replace({}, {}, {})",
                text,
                Sql.of("'" + letter + "'"),
                Sql.of("'" + change.apply(letter) + "'"));
      }
    }
    return Sql.format("lower({})", text);
  }

  /** The values with one spelling each, and NULL for a blank. */
  Sql unified() throws SQLException {
    Map<String, String> spellings = usualSpellings();
    if (spellings.size() > MOST_SPELLINGS) {
      return Sql.format("nullif({}, '')", replaced(stored, Names::lower));
    }
    List<Sql> cases = new ArrayList<>();
    spellings.forEach(
        (spelling, commonest) -> {
          if (commonest.isBlank() || !commonest.equals(spelling)) {
            cases.add(
                Sql.format(
                    "WHEN {} THEN {}",
                    Sql.value(spelling),
                    commonest.isBlank() ? Sql.of("NULL") : Sql.value(commonest)));
          }
        });
    return cases.isEmpty()
        ? stored
        : Sql.format("CASE {} {} ELSE {} END", stored, Sql.join(" ", cases), stored);
  }

  /** What {@link #unified} makes of a stored value. */
  String unified(String value) throws SQLException {
    return usualSpellings().size() > MOST_SPELLINGS
        ? Names.lower(value).strip()
        : usualSpellings().getOrDefault(value, value);
  }

  private Map<String, String> usualSpellings() throws SQLException {
    if (usual == null) {
      Sql sql =
          Sql.format(
              "SELECT v, k FROM (SELECT v, n, k, count(*) OVER (PARTITION BY k) AS spellings FROM"
                  + " (SELECT v, n, {} AS k FROM (SELECT {} AS v, count(*) AS n FROM {} GROUP BY 1) AS counted) AS folded) AS compared"
                  + " WHERE (spellings > 1 OR k = '') AND k IS NOT NULL",
              replaced(Sql.of("v"), Names::lower),
              stored,
              table());
      Sql order =
          Sql.of(
              " ORDER BY n DESC, length(v), v"
                  + (statements.dialect().isSqlite() ? "" : " COLLATE \"C\""));
      usual =
          statements.run(
              Sql.format("{}{}", sql, order),
              MOST_SPELLINGS + 1,
              rows -> {
                Map<String, String> commonest = new HashMap<>();
                Map<String, String> found = new LinkedHashMap<>();
                while (rows.next()) {
                  commonest.putIfAbsent(rows.getString(2), rows.getString(1));
                  found.put(
                      rows.getString(1), Objects.requireNonNull(commonest.get(rows.getString(2))));
                }
                return found;
              });
    }
    return usual;
  }
}
