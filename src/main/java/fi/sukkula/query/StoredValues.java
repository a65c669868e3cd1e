package fi.sukkula.query;

import java.util.ArrayList;
import java.util.function.Consumer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import fi.sukkula.tree.Reading;
import java.sql.SQLException;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;

import java.util.NavigableMap;

/**
 * Finds the stored texts that words of a question name. Columns of few values are kept in memory;
 * the others are searched in the database for each question.
 */
final class StoredValues {
  private static final int MOST_OF_A_COLUMN = 5_000;
  private static final int MOST_KEPT = 100_000;
  private static final int MOST_SEARCHED = 200_000;
  private static final int LONGEST = 200;
  private static final int WHOLE = 1;
  private static final int PART_OF_A_NAME = 5;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+(?:[-:'’.,@+/_][\\p{L}\\p{N}]+)*");
  private static final Pattern PERSON = Pattern.compile("(\\p{Lu}\\S* ){1,3}\\p{Lu}\\S*");

  /** The words from one index to another, inclusive, name a value; the last has these readings. */
  record Match(int first, int last, Column column, String value, int cost, List<Reading> readings) {}

  private record Stored(Column column, String value, List<String> words, int cost) {}

  private final Statements statements;
  private final Schema schema;
  private final NavigableMap<String, List<Stored>> byFirstWord = new TreeMap<>();
  private final List<Column> large = new ArrayList<>();
  private final Set<String> spellings = new HashSet<>();

  StoredValues(Statements statements, Schema schema) throws SQLException {
    this.statements = statements;
    this.schema = schema;
    for (Column column : schema.attributes()) {
      if (column.kind() == Column.Kind.TEXT) {
        load(column);
      }
    }
  }

  private void load(Column column) throws SQLException {
    List<String> values = new ArrayList<>();
    select(column, Sql.format(" LIMIT {}", Sql.value(MOST_OF_A_COLUMN + 1)), values::add);
    if (values.size() > MOST_OF_A_COLUMN || spellings.size() + values.size() > MOST_KEPT) {
      large.add(column);
      return;
    }
    boolean label = column.equals(schema.layout(column.table()).label());
    for (String value : values) {
      List<String> words = words(value);
      spellings.add(value);
      keep(new Stored(column, value, words, WHOLE));
      if (words.size() > 1 && column.shape() != Column.Shape.FULL_NAME && PERSON.matcher(value).matches()) {
        keep(new Stored(column, value, words.subList(words.size() - 1, words.size()), PART_OF_A_NAME));
        keep(new Stored(column, value, label ? words.subList(0, 1) : List.of(), PART_OF_A_NAME));
      }
    }
  }

  private void keep(Stored stored) {
    if (!stored.words().isEmpty()) {
      byFirstWord.computeIfAbsent(stored.words().get(0), word -> new ArrayList<>()).add(stored);
    }
  }

  private void select(Column column, Sql rest, Consumer<String> each) throws SQLException {
    Sql value = statements.dialect().column(column);
    Sql sql = Sql.format("SELECT DISTINCT {} FROM {} WHERE length({}) <= " + LONGEST + "{}", value, statements.dialect().name(column.table().name()), value, rest);
    statements.run(
        sql,
        MOST_SEARCHED,
        rows -> {
          while (rows.next()) {
            each.accept(rows.getString(1));
          }
          return true;
        });
  }

  private static List<String> words(String value) {
    return WORD.matcher(Names.lower(value)).results().map(MatchResult::group).toList();
  }

  /** The values in memory, to offer in the place of an unknown word. */
  Set<String> spellings() {
    return spellings;
  }

  /** The values in memory that these words name. */
  List<Match> find(List<Spelling> words) {
    List<Match> matches = new ArrayList<>();
    for (int first = 0; first < words.size(); first++) {
      Spelling word = words.get(first);
      String start = word.lower.substring(0, 1);
      for (Map.Entry<String, List<Stored>> entry : byFirstWord.subMap(start, start + Character.MAX_VALUE).entrySet()) {
        if (!word.as(entry.getKey()).isEmpty()) {
          for (Stored stored : entry.getValue()) {
            match(stored, words, first, matches);
          }
        }
      }
    }
    return matches;
  }

  /** The values of one word that begin so: the place behind turkulainen. */
  List<Match> beginningWith(String root, int at) {
    return byFirstWord.subMap(root, root + Character.MAX_VALUE).values().stream()
        .flatMap(List::stream)
        .filter(stored -> stored.cost() == WHOLE && stored.words().size() == 1 && stored.value().length() <= root.length() + 2)
        .map(stored -> new Match(at, at, stored.column(), stored.value(), WHOLE + 1, List.of()))
        .toList();
  }

  /** The values of the large columns that these words name, of those that hold a wanted word. */
  List<Match> search(List<Spelling> words, List<Spelling> wanted) throws SQLException {
    List<Match> matches = new ArrayList<>();
    // SQL folds the case of ASCII alone, so other letters are left open and checked here.
    List<String> stems = wanted.stream().flatMap(word -> word.stems().stream()).map(stem -> stem.replaceAll("[^a-z0-9]", "_")).distinct().toList();
    List<String> patterns = stems.stream().filter(stem -> stems.stream().noneMatch(other -> !other.equals(stem) && stem.startsWith(other))).toList();
    for (Column column : patterns.isEmpty() ? List.<Column>of() : large) {
      Sql value = statements.dialect().column(column);
      String like = statements.dialect().isSqlite() ? "{} LIKE {}" : "lower({}) LIKE {}";
      List<Sql> tests = patterns.stream().map(stem -> Sql.format(like, value, Sql.value("%" + stem + "%"))).toList();
      select(
          column,
          Sql.format(" AND ({})", Sql.join(" OR ", tests)),
          text -> {
            Stored stored = new Stored(column, text, words(text), WHOLE);
            for (int first = 0; first < words.size(); first++) {
              match(stored, words, first, matches);
            }
          });
    }
    return matches;
  }

  private static void match(Stored stored, List<Spelling> words, int first, List<Match> matches) {
    int at = first;
    List<Reading> readings = List.of();
    for (String part : stored.words()) {
      while (at > first && at < words.size() && words.get(at).isPunctuation()) {
        at++;
      }
      List<Reading> found = at < words.size() ? words.get(at).as(part) : List.of();
      if (found.isEmpty()) {
        return;
      }
      // The case of a name is that of its last inflected word.
      readings = stored.words().size() == 1 || !words.get(at).lower.equals(part) ? found : readings;
      at++;
    }
    if (at > first) {
      matches.add(new Match(first, at - 1, stored.column(), stored.value(), stored.cost(), readings));
    }
  }
}
