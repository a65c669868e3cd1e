package fi.sukkula.internal.query.schema;

import fi.sukkula.internal.query.schema.Column.Kind;
import fi.sukkula.internal.query.schema.Column.Shape;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells what a column holds from its type, its name and a sample. A {@link Survey} checks the rest
 * of its rows.
 */
final class ColumnKinds {
  private final List<String> pastWords;
  private final List<String> yearWords;
  private final List<String> timeWords;
  private final List<String> stampWords;
  private final List<String> codeWords;
  private final List<String> truthWords;
  private static final List<Set<String>> INITIALS =
      List.of(Set.of("t", "f"), Set.of("k", "e"), Set.of("y", "n"));

  /**
   * A postal code, a telephone number, a bus line such as 55K, or more digits than a number keeps.
   */
  private static final Pattern CODE =
      Pattern.compile("(0|\\+358)\\d.*|\\d+\\p{Lu}|\\p{Lu}\\d+|\\d{16,}");

  ColumnKinds(NameHints hints) {
    this.pastWords = hints.of("past");
    this.yearWords = hints.of("year");
    this.timeWords = hints.of("time");
    this.stampWords = hints.of("stamp");
    this.codeWords = hints.of("code");
    this.truthWords = hints.of("truth");
  }

  static Column declared(Table table, ResultSetMetaData described, int index, Dialect dialect)
      throws SQLException {
    String typeName = described.getColumnTypeName(index).toUpperCase(Locale.ROOT);
    int sqlType =
        typeName.equals("TIMESTAMPTZ")
            ? Types.TIMESTAMP_WITH_TIMEZONE
            : described.getColumnType(index);
    Column column =
        new Column(
            table, described.getColumnName(index), Kind.OTHER, sqlType, Shape.STORED, List.of());
    // PostgreSQL's driver calls money a double, but it can be neither read nor compared as one.
    boolean money = typeName.equals("MONEY") && !dialect.isSqlite();
    boolean cast =
        money || (column.hasTextType() && !dialect.isSqlite() && !typeName.matches("VARCHAR|TEXT"));
    Kind kind = money ? Kind.OTHER : typeName.startsWith("BOOL") ? Kind.BOOLEAN : ofType(column);
    return new Column(
        table, column.name(), kind, sqlType, cast ? Shape.CAST : Shape.STORED, List.of());
  }

  private static Kind ofType(Column column) {
    return switch (column.sqlType()) {
      case Types.TINYINT,
          Types.SMALLINT,
          Types.INTEGER,
          Types.BIGINT,
          Types.REAL,
          Types.FLOAT,
          Types.DOUBLE,
          Types.NUMERIC,
          Types.DECIMAL ->
          Kind.NUMBER;
      default -> column.hasTimeType() ? Kind.DATE : column.hasTextType() ? Kind.TEXT : Kind.OTHER;
    };
  }

  /**
   * The sample has no blanks. SQLite stores anything in any column, and people keep anything as
   * text.
   */
  Kind sampled(Column column, List<Object> sample, Dialect dialect) {
    List<String> values = sample.stream().map(String::valueOf).toList();
    Kind kind = column.kind();
    boolean typed = !dialect.isSqlite() && kind != Kind.TEXT;
    if (!values.isEmpty() && (!typed || kind == Kind.NUMBER)) {
      boolean numbers = mostly(sample, Number.class::isInstance);
      if (holdsDates(column, values)) {
        return Kind.DATE;
      }
      if (holdsTruths(column, values, numbers)) {
        return numbers ? Kind.BOOLEAN : Kind.YES_NO;
      }
      kind = numbers || holdsNumbersAsText(column, values) ? Kind.NUMBER : Kind.TEXT;
    }
    return kind == Kind.NUMBER && holdsYears(column, values) ? Kind.YEAR : kind;
  }

  private static <T> boolean mostly(List<T> values, Predicate<T> test) {
    return 2 * values.stream().filter(test).count() >= values.size();
  }

  private boolean holdsDates(Column column, List<String> values) {
    List<String> pieces = Names.pieces(column.name());
    String name = String.join("", pieces);
    boolean hinted =
        column.kind() == Kind.DATE
            || Stream.concat(timeWords.stream(), pastWords.stream()).anyMatch(name::endsWith)
            || pieces.stream().anyMatch(stampWords::contains);
    boolean anyFits = values.stream().anyMatch(value -> Notation.of(value, Kind.DATE) != null);
    // Digits alone are a date only where the type or the name says so.
    return (column.kind() == Kind.DATE && anyFits)
        || mostly(
            values,
            value -> Notation.of(value, Kind.DATE) != null && (hinted || !value.matches("-?\\d+")));
  }

  private boolean holdsTruths(Column column, List<String> values, boolean numbers) {
    Set<String> spellings =
        values.stream().map(value -> Names.lower(value).strip()).collect(Collectors.toSet());
    if (column.kind() == Kind.BOOLEAN) {
      return mostly(values, value -> Notation.of(value, Kind.YES_NO) != null);
    }
    if (numbers || spellings.stream().anyMatch(value -> Notation.of(value, Kind.YES_NO) == null)) {
      return false;
    }
    // N alone may be a woman, and E a class.
    return spellings.stream().anyMatch(value -> value.length() > 1)
        || INITIALS.contains(spellings)
        || Names.pieces(column.name()).stream().limit(1).anyMatch(truthWords::contains);
  }

  private boolean holdsNumbersAsText(Column column, List<String> values) {
    String name = Names.key(column.name());
    Predicate<String> isNumber = value -> Notation.of(value, Kind.NUMBER) != null;
    if (column.kind() == Kind.NUMBER) {
      return values.stream().anyMatch(isNumber)
          && values.stream().noneMatch(CODE.asMatchPredicate());
    }
    return mostly(values, isNumber)
        && values.stream().noneMatch(CODE.asMatchPredicate())
        && codeWords.stream().noneMatch(name::endsWith);
  }

  private boolean holdsYears(Column column, List<String> values) {
    String name = Names.key(column.name());
    List<String> numbers =
        values.stream().filter(value -> Notation.of(value, Kind.NUMBER) != null).toList();
    boolean recent = numbers.stream().allMatch(value -> value.matches("(1[5-9]|20)\\d\\d"));
    return numbers.stream().allMatch(value -> value.matches("-?\\d{3,4}"))
        && (yearWords.stream().anyMatch(name::contains)
            || (recent && pastWords.stream().anyMatch(name::endsWith)));
  }
}
