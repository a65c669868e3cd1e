package fi.sukkula.internal.query.schema;

import com.google.common.base.Strings;
import fi.sukkula.internal.query.schema.Column.Kind;
import fi.sukkula.internal.query.schema.Column.Shape;
import fi.sukkula.internal.query.schema.Schema.Layout;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads tables, columns and foreign keys, and finds the columns that name rows. */
public final class SchemaReader {
  private static final int SAMPLE = 200;

  private final List<String> labelWords;
  private final List<String> titleWords;
  private final List<String> firstNameWords;
  private final List<String> surnameWords;
  private final List<String> numberWords;

  private final Statements statements;
  private final Catalogue catalogue;
  private final Patience patience;
  private final Map<Table, Layout> layouts = new LinkedHashMap<>();
  private final Map<Table, List<String>> primaryKeys = new HashMap<>();
  private final Map<Table, String> tableKeys = new LinkedHashMap<>();

  /** First columns that repeat no value, by their schema and name. */
  private final Map<List<String>, Column> openings = new HashMap<>();

  private final Samples seen = new Samples();

  private final NameHints hints;
  private final ColumnKinds kinds;

  public SchemaReader(Statements statements, NameHints hints) throws SQLException {
    this.hints = hints;
    this.labelWords = hints.of("label");
    this.titleWords = hints.of("title");
    this.firstNameWords = hints.of("first");
    this.surnameWords = hints.of("last");
    this.numberWords = hints.of("number");
    this.kinds = new ColumnKinds(hints);
    this.statements = statements;
    this.catalogue = new Catalogue(statements);
    this.patience = new Patience(statements);
  }

  public Schema read() throws SQLException {
    Map<Table, Collection<Catalogue.Reference>> references = new LinkedHashMap<>();
    Deque<Catalogue.Listed> pending = new ArrayDeque<>(catalogue.tables());
    Set<Catalogue.Listed> met = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      Catalogue.Listed next = pending.remove();
      if (readUnlessForbidden(next)) {
        Collection<Catalogue.Reference> declared = catalogue.references(next);
        references.put(next.table(), declared);
        // A key may lead to a schema that is not on the search path.
        declared.stream().map(Catalogue.Reference::target).filter(met::add).forEach(pending::add);
      }
    }
    layouts.values().stream()
        .flatMap(layout -> layout.columns().stream().limit(1))
        .filter(first -> opensUniquely(first) && !first.isTime())
        .forEach(
            first ->
                openings.putIfAbsent(
                    List.of(first.table().space(), Names.key(first.name())), first));
    layouts.keySet().forEach(table -> tableKeys.put(table, Names.key(table.name())));
    List<Step> keys = new ArrayList<>();
    references.forEach((table, declared) -> keys.addAll(foreignKeys(table, declared)));
    layouts.replaceAll(
        (table, layout) -> new Layout(layout.columns(), layout.key(), label(layout, keys)));
    return new Schema(layouts, keys, seen, hints, patience, statements.deadline());
  }

  /** A broken view, or a table that this user may not read, must not hide the others. */
  private boolean readUnlessForbidden(Catalogue.Listed listed) throws SQLException {
    Table table = listed.table();
    if (listed.isView()) {
      patience.noteView(table);
    }
    try {
      Map<Column, List<Object>> samples =
          patience.read(table, within -> sample(table, within, SAMPLE)).orElse(null);
      if (listed.isView()) {
        // Its first rows may come quickly, and the rest never.
        Sql count = Sql.format("SELECT count(*) FROM {}", statements.dialect().table(table));
        patience.read(table, within -> within.run(count, 0, ResultSet::next));
      }
      List<Column> columns = new ArrayList<>();
      (samples == null ? sample(table, statements.afresh(), 0) : samples)
          .forEach((column, sample) -> columns.add(describe(column, sample)));
      List<String> key = catalogue.primaryKey(listed);
      primaryKeys.put(table, key.isEmpty() ? List.of("id") : key);
      layouts.put(
          table,
          new Layout(
              columns,
              key.size() > 1
                  ? null
                  : key.isEmpty() ? undeclaredKey(columns) : find(columns, key.get(0)),
              null));
      return true;
    } catch (SQLException e) {
      boolean unreadable =
          String.valueOf(e.getSQLState()).matches("42...|55000")
              || (statements.dialect().isSqlite() && e.getErrorCode() == 1);
      if (!unreadable && !listed.isView()) {
        throw e;
      }
      return false;
    }
  }

  /** A list without a primary key often opens with a running number. */
  private @Nullable Column undeclaredKey(List<Column> columns) {
    Column id = find(columns, "id");
    if (id != null || columns.isEmpty()) {
      return id;
    }
    Column first = columns.get(0);
    String name = Names.key(first.name());
    return seen.isUnique(first) && hints.of("key").stream().anyMatch(name::endsWith) ? first : null;
  }

  /** The first values of each column that are not blank. */
  private Map<Column, List<Object>> sample(Table table, Statements within, int count)
      throws SQLException {
    Dialect dialect = within.dialect();
    Map<Column, List<Object>> samples = new LinkedHashMap<>();
    int read =
        within.run(
            Sql.format("SELECT * FROM {} LIMIT " + count, dialect.table(table)),
            0,
            rows -> {
              for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
                samples.put(
                    ColumnKinds.declared(table, rows.getMetaData(), i, dialect), new ArrayList<>());
              }
              return collect(rows, samples);
            });
    for (Map.Entry<Column, List<Object>> empty : samples.entrySet()) {
      Column column = empty.getKey();
      if (read == SAMPLE
          && empty.getValue().isEmpty()
          && column.kind() != Kind.OTHER
          && (dialect.isSqlite() || column.kind() == Kind.TEXT)) {
        Sql later =
            Sql.format(
                "SELECT {} FROM {} WHERE trim({}) <> '' LIMIT " + SAMPLE,
                dialect.stored(column),
                dialect.table(table),
                dialect.stored(column));
        patience.briefly(
            brief -> brief.run(later, 0, rows -> collect(rows, Map.of(column, empty.getValue()))));
      }
    }
    return samples;
  }

  private static int collect(ResultSet rows, Map<Column, List<Object>> samples)
      throws SQLException {
    int count = 0;
    for (; rows.next(); count++) {
      int index = 0;
      for (Map.Entry<Column, List<Object>> sample : samples.entrySet()) {
        index++;
        Object value = sample.getKey().kind() == Kind.OTHER ? null : rows.getObject(index);
        if (value != null
            && Notation.of(value.toString(), Kind.TEXT) != Notation.BLANK
            && Notation.of(value.toString(), Kind.NUMBER) != Notation.NOTHING) {
          sample.getValue().add(value);
        }
      }
    }
    return count;
  }

  private Column describe(Column declared, List<Object> sample) {
    Column column = declared.as(kinds.sampled(declared, sample, statements.dialect()));
    seen.note(column, sample);
    return column;
  }

  private static @Nullable Column find(List<Column> columns, String name) {
    return columns.stream()
        .filter(column -> column.name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  private List<Step> foreignKeys(Table table, Collection<Catalogue.Reference> declared) {
    List<Step> keys = new ArrayList<>();
    List<Column> undeclared = new ArrayList<>(Objects.requireNonNull(layouts.get(table)).columns());
    for (Catalogue.Reference reference : declared) {
      Table target = reference.target().table();
      Column from = key(table, reference.columns(), target.name());
      Column to =
          key(
              target,
              reference.targetColumns().isEmpty()
                  ? primaryKeys.getOrDefault(target, List.of())
                  : reference.targetColumns(),
              target.name());
      undeclared.remove(from);
      if (from != null && to != null && from.parts().size() == to.parts().size()) {
        keys.add(new Step(from, to, false));
      }
    }
    for (Column column : undeclared) {
      // A column named after a table is a foreign key, declared or not.
      String role = Names.role(column.name());
      Column to =
          role.equals(Names.key(column.name())) ? null : keyOfTableNamed(role, table.space());
      to = to == null || to.table().equals(table) ? namesake(column) : to;
      if (to != null && to.kind() == column.kind()) {
        keys.add(new Step(column, to, false));
      }
    }
    return keys;
  }

  /**
   * These columns of a table as one; several go by the name of the table that they identify rows
   * of.
   */
  private @Nullable Column key(Table table, List<String> names, String identified) {
    Layout layout = layouts.get(table);
    List<Column> parts =
        layout == null
            ? List.of()
            : names.stream()
                .map(name -> find(layout.columns(), name))
                .filter(Objects::nonNull)
                .toList();
    if (parts.isEmpty() || parts.size() < names.size()) {
      return null;
    }
    return parts.size() == 1
        ? parts.get(0)
        : new Column(
            table,
            identified,
            Kind.OTHER,
            Types.VARCHAR,
            Shape.COMPOSITE_KEY,
            parts.stream().map(Column::name).toList());
  }

  /** Lists are tied by a heading that one of them opens with and never repeats a value of. */
  private @Nullable Column namesake(Column column) {
    String name = Names.key(column.name());
    if (opensUniquely(column) || hints.of("key").contains(name) || labelWords.contains(name)) {
      return null;
    }
    return openings.get(List.of(column.table().space(), name));
  }

  private boolean opensUniquely(Column column) {
    return Objects.requireNonNull(layouts.get(column.table())).columns().get(0).equals(column)
        && seen.isUnique(column);
  }

  private @Nullable Column keyOfTableNamed(String name, String space) {
    return tableKeys.entrySet().stream()
        .filter(
            known ->
                known.getKey().space().equals(space) && Names.isOrPluralOf(known.getValue(), name))
        .max(
            Comparator.comparingInt(known -> Strings.commonPrefix(known.getValue(), name).length()))
        .map(known -> Objects.requireNonNull(layouts.get(known.getKey())).key())
        .orElse(null);
  }

  private @Nullable Column label(Layout layout, List<Step> keys) {
    List<Column> references =
        keys.stream().map(Step::from).filter(layout.columns()::contains).toList();
    List<Column> texts =
        layout.columns().stream()
            .filter(column -> column.kind() == Kind.TEXT && !references.contains(column))
            .toList();
    Column first = named(texts, firstNameWords::contains);
    Column last = named(texts, surnameWords::contains);
    Column label = named(texts, labelWords::contains);
    if (label == null && first != null && last != null) {
      return new Column(
          first.table(),
          first.name(),
          Kind.TEXT,
          Types.VARCHAR,
          Shape.FULL_NAME,
          List.of(first.name(), last.name()));
    }
    label = label != null ? label : named(texts, titleWords::contains);
    String table =
        layout.columns().isEmpty() ? "" : Names.key(layout.columns().get(0).table().name());
    label =
        label != null
            ? label
            : named(
                texts,
                name ->
                    labelWords.stream()
                        .anyMatch(
                            word ->
                                name.endsWith(word)
                                    && table.contains(
                                        name.substring(0, name.length() - word.length()))));
    label =
        label != null ? label : named(texts, name -> labelWords.stream().anyMatch(name::endsWith));
    if (label != null) {
      return label;
    }
    // A code or a registration number names its row, if it comes first and never repeats.
    if (!texts.isEmpty()
        && seen.isUnique(texts.get(0))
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
        : named(others, name -> numberWords.stream().anyMatch(name::endsWith));
  }

  private static @Nullable Column named(List<Column> columns, Predicate<String> test) {
    return columns.stream()
        .filter(column -> test.test(Names.key(column.name())))
        .findFirst()
        .orElse(null);
  }
}
