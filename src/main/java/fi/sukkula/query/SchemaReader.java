package fi.sukkula.query;

import fi.sukkula.query.Column.Kind;
import fi.sukkula.query.Column.Shape;
import fi.sukkula.query.Schema.Layout;
import java.math.BigDecimal;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads tables, columns and foreign keys through JDBC, and tells dates and names from a sample. */
final class SchemaReader {
  private static final int SAMPLE = 200;
  private static final List<String> TABLE_TYPES =
      List.of("TABLE", "PARTITIONED TABLE", "VIEW", "MATERIALIZED VIEW");
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d([ T].*)?");
  private static final Pattern YES_OR_NO = Pattern.compile("(?iu)kyllä|ei|yes|no|true|false");
  private static final List<String> PAST = WordList.FINNISH.keys("name", "past");
  private static final List<String> LABELS = WordList.FINNISH.keys("name", "label");
  private static final List<String> TITLES = WordList.FINNISH.keys("name", "title");
  private static final List<String> FIRST_NAMES = WordList.FINNISH.keys("name", "first");
  private static final List<String> SURNAMES = WordList.FINNISH.keys("name", "last");
  private static final List<String> NUMBERS = WordList.FINNISH.keys("name", "number");
  private static final List<String> YEARS = WordList.FINNISH.keys("name", "year");

  private final Statements statements;
  private final DatabaseMetaData about;
  private final @Nullable String space;
  private final Map<Table, Layout> layouts = new LinkedHashMap<>();
  private final Set<Column> unique = new HashSet<>();
  private final Map<Column, Sense.Interval> ranges = new HashMap<>();

  SchemaReader(Statements statements) throws SQLException {
    this.statements = statements;
    this.about = statements.connection().getMetaData();
    this.space = statements.connection().getSchema();
  }

  Schema read() throws SQLException {
    Map<String, String> types = new LinkedHashMap<>();
    try (ResultSet tables = about.getTables(null, space, "%", TABLE_TYPES.toArray(String[]::new))) {
      while (tables.next()) {
        types.put(tables.getString("TABLE_NAME"), tables.getString("TABLE_TYPE"));
      }
    }
    for (Map.Entry<String, String> table : types.entrySet()) {
      readUnlessForbidden(Table.named(table.getKey()), table.getValue().equals("VIEW"));
    }
    List<Step> keys = new ArrayList<>();
    for (Table table : layouts.keySet()) {
      keys.addAll(foreignKeys(table));
    }
    layouts.replaceAll(
        (table, layout) -> new Layout(layout.columns(), layout.key(), label(layout, keys)));
    return new Schema(layouts, keys, ranges);
  }

  /** A broken or slow view, or a table that this user may not read, must not hide the others. */
  private void readUnlessForbidden(Table table, boolean isView) throws SQLException {
    try {
      Sql sample = Sql.format("SELECT * FROM {}", statements.dialect().name(table.name()));
      List<Column> columns = statements.run(sample, SAMPLE, rows -> columns(table, rows));
      layouts.put(table, new Layout(columns, primaryKey(table, columns), null));
    } catch (SQLException e) {
      boolean unreadable =
          String.valueOf(e.getSQLState()).matches("42...|55000")
              || (statements.dialect().isSqlite() && e.getErrorCode() == 1);
      if (!unreadable && !(isView && e instanceof SQLTimeoutException)) {
        throw e;
      }
    }
  }

  private List<Column> columns(Table table, ResultSet rows) throws SQLException {
    ResultSetMetaData described = rows.getMetaData();
    List<Column> declared = new ArrayList<>();
    List<List<Object>> samples = new ArrayList<>();
    for (int i = 1; i <= described.getColumnCount(); i++) {
      String typeName = described.getColumnTypeName(i).toUpperCase(Locale.ROOT);
      Kind kind = kindOf(described.getColumnType(i), typeName);
      boolean cast =
          (kind == Kind.TEXT || typeName.equals("MONEY"))
              && !statements.dialect().isSqlite()
              && !typeName.matches("VARCHAR|TEXT");
      declared.add(
          new Column(
              table,
              described.getColumnName(i),
              kind,
              described.getColumnType(i),
              cast ? Shape.CAST : Shape.STORED,
              ""));
      samples.add(new ArrayList<>());
    }
    while (rows.next()) {
      for (int i = 0; i < samples.size(); i++) {
        Object value = declared.get(i).kind() == Kind.OTHER ? null : rows.getObject(i + 1);
        if (value != null && !value.equals("")) {
          samples.get(i).add(value);
        }
      }
    }
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      Column column = declared.get(i);
      columns.add(
          new Column(
              table,
              column.name(),
              kindOf(column, samples.get(i)),
              column.sqlType(),
              column.shape(),
              ""));
      if (new HashSet<>(samples.get(i)).size() == samples.get(i).size()) {
        unique.add(columns.get(i));
      }
      noteRange(columns.get(i), samples.get(i));
    }
    return columns;
  }

  private void noteRange(Column column, List<Object> sample) {
    List<BigDecimal> numbers =
        sample.stream()
            .filter(
                value -> value instanceof Number number && Double.isFinite(number.doubleValue()))
            .map(value -> new BigDecimal(value.toString()))
            .toList();
    if (!numbers.isEmpty()) {
      ranges.put(column, new Sense.Interval(Collections.min(numbers), Collections.max(numbers)));
    }
  }

  private Kind kindOf(int sqlType, String typeName) {
    if (typeName.startsWith("BOOL")) {
      return Kind.BOOLEAN;
    } else if (typeName.equals("MONEY") && !statements.dialect().isSqlite()) {
      // PostgreSQL's driver calls it a double, but it can be neither read nor compared as one.
      return Kind.OTHER;
    }
    return switch (sqlType) {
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
      case Types.DATE, Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> Kind.DATE;
      case Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.NCHAR, Types.NVARCHAR, Types.CLOB ->
          Kind.TEXT;
      default -> Kind.OTHER;
    };
  }

  /** SQLite stores anything in any column, and dates are often kept as text. */
  private Kind kindOf(Column column, List<Object> sample) {
    Kind kind = column.kind();
    if (!sample.isEmpty()
        && sample.stream()
            .allMatch(value -> value instanceof String text && ISO_DATE.matcher(text).matches())) {
      return Kind.DATE;
    } else if (!sample.isEmpty()
        && sample.stream()
            .allMatch(value -> value instanceof String text && YES_OR_NO.matcher(text).matches())) {
      return Kind.YES_NO;
    } else if (statements.dialect().isSqlite() && !sample.isEmpty()) {
      boolean numbers = sample.stream().allMatch(Number.class::isInstance);
      if (!numbers || kind != Kind.BOOLEAN) {
        kind = numbers ? Kind.NUMBER : Kind.TEXT;
      }
    }
    String name = Names.key(column.name());
    boolean years = sample.stream().allMatch(value -> value.toString().matches("-?\\d{3,4}"));
    boolean recent =
        sample.stream().allMatch(value -> value.toString().matches("(1[5-9]|20)\\d\\d"));
    boolean named =
        YEARS.stream().anyMatch(name::contains)
            || (recent && PAST.stream().anyMatch(name::endsWith));
    return kind == Kind.NUMBER && years && named ? Kind.YEAR : kind;
  }

  private @Nullable Column primaryKey(Table table, List<Column> columns) throws SQLException {
    List<String> names = new ArrayList<>();
    try (ResultSet keys = about.getPrimaryKeys(null, space, table.name())) {
      while (keys.next()) {
        names.add(keys.getString("COLUMN_NAME"));
      }
    }
    return names.size() > 1 ? null : find(columns, names.isEmpty() ? "id" : names.get(0));
  }

  private static @Nullable Column find(List<Column> columns, String name) {
    return columns.stream()
        .filter(column -> column.name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  private List<Step> foreignKeys(Table table) throws SQLException {
    List<Column> columns = Objects.requireNonNull(layouts.get(table)).columns();
    Map<Column, Column> targets = new LinkedHashMap<>();
    Set<String> composite = new HashSet<>();
    try (ResultSet keys = about.getImportedKeys(null, space, table.name())) {
      while (keys.next()) {
        Column from = find(columns, keys.getString("FKCOLUMN_NAME"));
        Column to = target(keys.getString("PKTABLE_NAME"), keys.getString("PKCOLUMN_NAME"));
        if (from != null && to != null) {
          targets.put(from, to);
          if (keys.getInt("KEY_SEQ") > 1) {
            composite.add(to.table().name());
          }
        }
      }
    }
    for (Column column : columns) {
      // A column named after a table is a foreign key, declared or not.
      String role = Names.role(column.name());
      Column to = role.equals(Names.key(column.name())) ? null : target(role, null);
      if (to != null && !to.table().equals(table) && to.kind() == column.kind()) {
        targets.putIfAbsent(column, to);
      }
    }
    // Half of a key of several columns would join the wrong rows.
    targets.values().removeIf(to -> composite.contains(to.table().name()));
    return targets.entrySet().stream()
        .map(key -> new Step(key.getKey(), key.getValue(), false))
        .toList();
  }

  private @Nullable Column target(String table, @Nullable String column) {
    for (Map.Entry<Table, Layout> known : layouts.entrySet()) {
      if (Names.key(known.getKey().name()).equals(Names.key(table))) {
        return column == null || column.isEmpty()
            ? known.getValue().key()
            : find(known.getValue().columns(), column);
      }
    }
    return null;
  }

  private @Nullable Column label(Layout layout, List<Step> keys) {
    List<Column> references =
        keys.stream().map(Step::from).filter(layout.columns()::contains).toList();
    List<Column> texts =
        layout.columns().stream()
            .filter(column -> column.kind() == Kind.TEXT && !references.contains(column))
            .toList();
    Column first = named(texts, FIRST_NAMES::contains);
    Column last = named(texts, SURNAMES::contains);
    Column label = named(texts, LABELS::contains);
    if (label == null && first != null && last != null) {
      return new Column(
          first.table(), first.name(), Kind.TEXT, Types.VARCHAR, Shape.FULL_NAME, last.name());
    }
    label = label != null ? label : named(texts, TITLES::contains);
    label = label != null ? label : named(texts, name -> LABELS.stream().anyMatch(name::endsWith));
    if (label != null) {
      return label;
    }
    // A code or a registration number names its row, if it comes first and never repeats.
    if (!texts.isEmpty()
        && unique.contains(texts.get(0))
        && layout.columns().indexOf(texts.get(0)) <= 1) {
      return texts.get(0);
    }
    // A room is known by its number. What has a date is an event, which has no name.
    List<Column> others =
        layout.columns().stream()
            .filter(column -> !references.contains(column) && !column.equals(layout.key()))
            .toList();
    return others.stream().anyMatch(column -> column.kind() == Kind.DATE)
        ? null
        : named(others, name -> NUMBERS.stream().anyMatch(name::endsWith));
  }

  private static @Nullable Column named(List<Column> columns, Predicate<String> test) {
    return columns.stream()
        .filter(column -> test.test(Names.key(column.name())))
        .findFirst()
        .orElse(null);
  }
}
