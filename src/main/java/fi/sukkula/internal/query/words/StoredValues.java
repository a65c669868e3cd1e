package fi.sukkula.internal.query.words;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Sql;
import fi.sukkula.internal.query.schema.Statements;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds the stored texts that words of a question name. Columns of few values are kept in memory;
 * the others are searched in the database for each question.
 */
public final class StoredValues {
  private static final int MOST_OF_A_COLUMN = 5_000;
  private static final int MOST_KEPT = 100_000;
  private static final int PAGE = 100_000;
  private static final String OPENING_MARKS = " \"'”“’‘»«([{#*.-_@¿¡";
  private static final int LONGEST = 200;
  private static final int WHOLE = 1;
  private static final int PART_OF_A_NAME = 5;
  private static final int TRANSLATED = 2;
  static final int LAST_WORD_TRANSLATED = 7;
  private static final List<String> LEGAL_FORMS = WordList.FINNISH.words("name", "company");
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\p{N}]+(?:[-:'’.,@+/_][\\p{L}\\p{N}]+)*");
  private static final Pattern PERSON = Pattern.compile("(\\p{Lu}\\S* ){1,3}\\p{Lu}\\S*");

  /** The words from one index to another, inclusive, name a value; the last has these readings. */
  record Match(
      int first, int last, Column column, String value, int cost, List<Reading> readings) {}

  private record Stored(Column column, String value, List<String> words, int cost) {}

  private final Statements statements;
  private final Schema schema;
  private final NavigableMap<String, List<Stored>> byFirstWord = new TreeMap<>();
  private final ListMultimap<String, Stored> byTranslation = ArrayListMultimap.create();
  private final List<Column> large = new ArrayList<>();
  private final Set<String> spellings = new HashSet<>();

  public StoredValues(Statements statements, Schema schema) throws SQLException {
    this.statements = statements;
    this.schema = schema;
    for (Column column : schema.attributes()) {
      if (column.kind() == Column.Kind.TEXT) {
        load(column);
      }
    }
  }

  private void load(Column column) throws SQLException {
    Sql limit = Sql.format(" LIMIT {}", Sql.value(MOST_OF_A_COLUMN + 1));
    List<String> values =
        schema.patience.read(column.table(), within -> select(within, column, limit)).orElse(null);
    if (values == null
        || values.size() > MOST_OF_A_COLUMN
        || spellings.size() + values.size() > MOST_KEPT) {
      large.add(column);
      return;
    }

    for (String value : values) {
      List<String> words = words(value);
      spellings.add(value);
      keep(new Stored(column, value, words, WHOLE));
      Bilingual.WORDS.ofValue(value, schema.isNamed(column, "proper")).stream()
          .filter(word -> word.sign() == 0)
          .forEach(
              word ->
                  byTranslation.put(
                      word.word(),
                      new Stored(column, value, words, TRANSLATED + Math.min(word.rank() / 2, 2))));
      for (Bilingual.Finnish word :
          words.size() == 2
              ? Bilingual.WORDS.ofEnglish(words.get(1))
              : List.<Bilingual.Finnish>of()) {
        if (word.rank() == 0) {
          byTranslation.put(word.word(), new Stored(column, value, words, LAST_WORD_TRANSLATED));
        }
      }
      List<String> name =
          words.size() > 1 && LEGAL_FORMS.contains(Iterables.getLast(words))
              ? words.subList(0, words.size() - 1)
              : words;
      if (name.size() < words.size()) {
        keep(new Stored(column, value, name, WHOLE));
      }
      if (name.size() > 1
          && column.shape() != Column.Shape.FULL_NAME
          && PERSON.matcher(value).matches()) {
        keep(new Stored(column, value, name.subList(name.size() - 1, name.size()), PART_OF_A_NAME));
        keep(new Stored(column, value, name.subList(0, 1), PART_OF_A_NAME));
      }
    }
  }

  private void keep(Stored stored) {
    if (!stored.words().isEmpty()) {
      byFirstWord.computeIfAbsent(stored.words().get(0), word -> new ArrayList<>()).add(stored);
    }
  }

  private static List<String> select(Statements statements, Column column, Sql rest)
      throws SQLException {
    Sql value = statements.dialect().stored(column);
    Sql sql =
        Sql.format(
            "SELECT DISTINCT {} FROM {} WHERE length({}) <= " + LONGEST + "{}",
            value,
            statements.dialect().table(column.table()),
            value,
            rest);
    return statements.run(
        sql,
        0,
        rows -> {
          List<String> values = new ArrayList<>();
          while (rows.next()) {
            values.add(rows.getString(1));
          }
          return values;
        });
  }

  private static List<String> words(String value) {
    return WORD.matcher(Names.lower(value)).results().map(MatchResult::group).toList();
  }

  /** The values in memory, to offer in the place of an unknown word. */
  public Set<String> spellings() {
    return spellings;
  }

  /** The values of a column, if they are in memory. */
  List<String> of(Column column) {
    return byFirstWord.values().stream()
        .flatMap(List::stream)
        .filter(stored -> stored.column().equals(column))
        .map(Stored::value)
        .toList();
  }

  /** The values in memory that these words name. */
  List<Match> find(List<Spelling> words) {
    List<Match> matches = new ArrayList<>();
    for (int first = 0; first < words.size(); first++) {
      Spelling word = words.get(first);
      for (Reading reading : word.readings) {
        for (Stored stored :
            Spelling.canName(reading) || reading.wordClass() == WordClass.VERB
                ? byTranslation.get(Names.lower(reading.lemma()))
                : List.<Stored>of()) {
          matches.add(
              new Match(
                  first, first, stored.column(), stored.value(), stored.cost(), List.of(reading)));
        }
      }
      String start = word.lower.substring(0, 1);
      for (Map.Entry<String, List<Stored>> entry :
          byFirstWord.subMap(start, start + Character.MAX_VALUE).entrySet()) {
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
        .filter(
            stored ->
                stored.cost() == WHOLE
                    && stored.words().size() == 1
                    && stored.value().length() <= root.length() + 2)
        .map(stored -> new Match(at, at, stored.column(), stored.value(), WHOLE + 1, List.of()))
        .toList();
  }

  /** The values of the large columns that these words name, of those that hold a wanted word. */
  List<Match> search(List<Spelling> words, List<Spelling> wanted, Set<Table> named)
      throws SQLException {
    List<Match> matches = new ArrayList<>();
    List<Spelling> spoken = words.stream().filter(word -> !word.isPunctuation()).toList();
    for (Column column : spoken.stream().anyMatch(wanted::contains) ? large : List.<Column>of()) {
      if (schema.patience.isTroublesome(column.table()) && !named.contains(column.table())) {
        continue;
      }
      Sql value = statements.dialect().stored(column);
      Sql likely =
          likely(
              statements.dialect().isSqlite() ? value : Sql.format("lower({})", value),
              spoken,
              wanted);
      // Pages keep the heap small without ever leaving a value out.
      List<String> page = List.of();
      do {
        Sql after =
            page.isEmpty()
                ? Sql.EMPTY
                : Sql.format(" AND {} > {}", value, Sql.value(page.get(PAGE - 1)));
        page =
            select(
                statements,
                column,
                Sql.format(" AND {}{} ORDER BY 1 LIMIT " + PAGE, likely, after));
        for (String text : page) {
          Stored stored = new Stored(column, text, words(text), WHOLE);
          for (int first = 0; first < words.size(); first++) {
            match(stored, words, first, matches);
          }
        }
      } while (page.size() == PAGE);
    }
    return matches;
  }

  /**
   * Holds for each value that is a run of the words with a wanted one in it, and for few others.
   */
  private static Sql likely(Sql value, List<Spelling> words, List<Spelling> wanted) {
    Sql start = Sql.format("ltrim({}, {})", value, Sql.value(OPENING_MARKS));
    List<Sql> tests = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < words.size(); at++) {
      if (wanted.contains(words.get(at))) {
        // The value begins with an earlier word, goes on with the next one, or is this one alone.
        List<Sql> runs = new ArrayList<>();
        for (int first = from; first < at; first++) {
          runs.add(like(start, pattern(words.subList(first, at + 1))));
        }
        if (at + 1 < words.size()) {
          runs.add(like(start, pattern(words.subList(at, at + 2))));
        }
        String stem = pattern(words.subList(at, at + 1));
        runs.add(Sql.format("{} AND rtrim({}) NOT LIKE '% %'", like(start, stem), start));
        // Few rows pass the first test, so few are trimmed.
        tests.add(Sql.format("{} AND ({})", like(value, "%" + stem), Sql.join(" OR ", runs)));
        from = at + 1;
      }
    }
    return Sql.format("({})", Sql.join(" OR ", tests));
  }

  /** SQL folds the case of ASCII alone, so other letters are left open, to be checked later. */
  private static String pattern(List<Spelling> words) {
    StringBuilder pattern = new StringBuilder();
    for (Spelling word : words) {
      String stem =
          word.stems().stream().min(Comparator.comparingInt(String::length)).orElse(word.lower);
      pattern.append(stem.replaceAll("[^a-z0-9]", "_")).append('%');
    }
    return pattern.toString();
  }

  private static Sql like(Sql value, String pattern) {
    return Sql.format("{} LIKE {}", value, Sql.value(pattern));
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
      matches.add(
          new Match(first, at - 1, stored.column(), stored.value(), stored.cost(), readings));
    }
  }
}
