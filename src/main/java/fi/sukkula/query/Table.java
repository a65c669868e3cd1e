package fi.sukkula.query;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A table or view, or else the distinct values of one column. The latter lets a town be counted,
 * grouped and ranked alike whether towns have a table or only a column.
 */
record Table(String name, @Nullable Column valuesOf) implements Part {
  static Table named(String name) {
    return new Table(name, null);
  }

  static Table ofValues(Column column) {
    return new Table(column.heading(), column);
  }

  /** The only column of a table of values. */
  Column value() {
    Column source = Objects.requireNonNull(valuesOf);
    return new Column(this, name, source.kind(), source.sqlType(), Column.Shape.STORED, "");
  }
}
