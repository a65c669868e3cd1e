package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that an answer is to show.
 *
 * @param measure of the rows; null for the rows themselves
 * @param marks bits of {@link Mark}
 */
record Output(Things rows, @Nullable Measure measure, @Nullable Aggregate aggregate, int marks) {
  static Output of(Referent referent, int marks) {
    return referent instanceof Property property
        ? new Output(property.owner(), property.measure(), property.aggregate(), marks)
        : new Output((Things) referent, null, null, marks);
  }

  boolean has(Mark mark) {
    return (marks & Mark.bits(mark)) != 0;
  }

  boolean orders() {
    return has(Mark.ORDER) || has(Mark.RISING) || has(Mark.FALLING);
  }

  Query.Order orderBy(Measure value) {
    return new Query.Order(value, has(Mark.FALLING));
  }

  /** The columns that show it. Rows without a name are shown whole, or by their key. */
  List<Measure> shown(Schema schema, boolean whole) {
    if (measure != null) {
      return List.of(measure);
    }
    Schema.Layout layout = schema.layout(rows.table());
    Column name = layout.label() != null ? layout.label() : layout.key();
    if (has(Mark.DETAILS)
        || name == null
        || (whole && (layout.label() == null || isListed(schema, layout)))) {
      return layout.columns().stream().map(Measure::of).toList();
    }
    return List.of(Measure.of(name));
  }

  /** The rows of a spreadsheet are known by their number, whatever else they have. */
  private static boolean isListed(Schema schema, Schema.Layout layout) {
    Column key = layout.key();
    return schema.tables().size() == 1
        && key != null
        && !key.name().equalsIgnoreCase("id")
        && !key.equals(layout.label());
  }
}
