package fi.sukkula.internal.query.schema;

import com.google.common.base.Ascii;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The tables and keys that a database declares. SQLite's driver misreads keys, so its pragmas are
 * asked.
 */
final class Catalogue {
  private static final String[] TABLE_TYPES = {
    "TABLE", "PARTITIONED TABLE", "FOREIGN TABLE", "VIEW", "MATERIALIZED VIEW"
  };

  /** A table with the schema that holds it. */
  record Listed(Table table, @Nullable String home, boolean isView) {}

  /** A foreign key. Without target columns it refers to the primary key. */
  record Reference(List<String> columns, Listed target, List<String> targetColumns) {}

  private final Statements statements;
  private final DatabaseMetaData about;
  private final Map<String, Listed> visible = new LinkedHashMap<>();

  Catalogue(Statements statements) throws SQLException {
    this.statements = statements;
    this.about = statements.connection().getMetaData();
    for (String space : searchPath()) {
      try (ResultSet tables = about.getTables(null, space, "%", TABLE_TYPES)) {
        while (tables.next()) {
          String name = tables.getString("TABLE_NAME");
          // The schema's name is taken as a pattern, in which _ is any letter.
          if (Objects.equals(space, tables.getString("TABLE_SCHEM"))) {
            visible.putIfAbsent(
                name,
                new Listed(
                    new Table("", name, null),
                    space,
                    tables.getString("TABLE_TYPE").matches("VIEW|FOREIGN TABLE")));
          }
        }
      }
    }
  }

  private List<@Nullable String> searchPath() throws SQLException {
    return about.getDatabaseProductName().equals("PostgreSQL")
        ? new ArrayList<>(firstColumn(Sql.of("SELECT unnest(current_schemas(false))")))
        : Collections.singletonList(statements.connection().getSchema());
  }

  private List<String> firstColumn(Sql sql) throws SQLException {
    List<String> values = new ArrayList<>();
    statements.afresh().stream(sql, row -> values.add(row.getString(1)));
    return values;
  }

  /** Those that a name alone finds. */
  Collection<Listed> tables() {
    return visible.values();
  }

  List<String> primaryKey(Listed table) throws SQLException {
    if (statements.dialect().isSqlite()) {
      return firstColumn(
          Sql.format(
              "SELECT name FROM pragma_table_info({}) WHERE pk > 0 ORDER BY pk",
              Sql.value(table.table().name())));
    }
    SortedMap<Integer, String> columns = new TreeMap<>();
    try (ResultSet keys = about.getPrimaryKeys(null, table.home(), table.table().name())) {
      while (keys.next()) {
        columns.put(keys.getInt("KEY_SEQ"), keys.getString("COLUMN_NAME"));
      }
    }
    return List.copyOf(columns.values());
  }

  Collection<Reference> references(Listed table) throws SQLException {
    Map<String, Reference> references = new LinkedHashMap<>();
    if (statements.dialect().isSqlite()) {
      statements.afresh().stream(
          Sql.format(
              "SELECT id AS FK_NAME, NULL AS PKTABLE_SCHEM, \"table\" AS PKTABLE_NAME, \"from\" AS FKCOLUMN_NAME, \"to\" AS PKCOLUMN_NAME"
                  + " FROM pragma_foreign_key_list({}) ORDER BY id DESC, seq",
              Sql.value(table.table().name())),
          row -> add(row, references));
    } else {
      try (ResultSet keys = about.getImportedKeys(null, table.home(), table.table().name())) {
        while (keys.next()) {
          add(keys, references);
        }
      }
    }
    return references.values();
  }

  private boolean add(ResultSet row, Map<String, Reference> references) throws SQLException {
    Listed target = find(row.getString("PKTABLE_SCHEM"), row.getString("PKTABLE_NAME"));
    Reference reference =
        references.computeIfAbsent(
            row.getString("FK_NAME"),
            name -> new Reference(new ArrayList<>(), target, new ArrayList<>()));
    String to = row.getString("PKCOLUMN_NAME");
    if (to != null) {
      reference.targetColumns().add(to);
    }
    return reference.columns().add(row.getString("FKCOLUMN_NAME"));
  }

  private Listed find(@Nullable String space, String name) {
    return visible.values().stream()
        .filter(listed -> Objects.equals(listed.home(), space))
        .filter(
            listed ->
                statements.dialect().isSqlite()
                    ? Ascii.equalsIgnoreCase(listed.table().name(), name)
                    : listed.table().name().equals(name))
        .findFirst()
        .orElse(
            new Listed(new Table(Objects.requireNonNullElse(space, ""), name, null), space, false));
  }
}
