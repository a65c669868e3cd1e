package fi.sukkula.internal.query.schema;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A table or view, or else the distinct values of one column. The latter lets a town be counted,
 * grouped and ranked alike whether towns have a table or only a column.
 *
 * @param space its schema, where the name alone would not find it; otherwise empty
 */
public record Table(String space, String name, @Nullable Column valuesOf) implements Part {
  /** As a vocabulary names it. */
  public String qualifiedName() {
    return space.isEmpty() ? name : space + "." + name;
  }

  public static Table ofValues(Column column) {
    return new Table("", column.heading(), column);
  }

  /** The only column of a table of values. */
  public Column value() {
    Column source = Objects.requireNonNull(valuesOf);
    return new Column(this, name, source.kind(), source.sqlType(), Column.Shape.STORED, List.of());
  }
}
