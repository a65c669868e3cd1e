package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What some words mean together: a core, and a store of what has been said of it but cannot be
 * applied until the phrase is joined to another. Function words and numbers have only the store.
 *
 * @param marks bits of {@link Mark}
 * @param factor what a number said of it is worth in the column's own unit
 * @param part the rows whose share is wanted
 * @param others further columns of the answer
 */
record Meaning(
    @Nullable Referent core,
    int marks,
    @Nullable Extreme extreme,
    Limits limits,
    BigDecimal factor,
    @Nullable Condition part,
    List<Meaning> others) {
  /** That of a word which can be passed over. */
  static final Meaning NOTHING =
      new Meaning(null, 0, null, Limits.NONE, BigDecimal.ONE, null, List.of());

  /** Words are joined in this order. */
  enum Tier {
    FUNCTION,
    LITERAL,
    CORE
  }

  static Meaning of(Referent core) {
    return NOTHING.with(core);
  }

  static Meaning of(Mark... marks) {
    return NOTHING.plus(marks);
  }

  static Meaning of(Limit limit) {
    return NOTHING.with(new Limits(List.of(limit), Limits.Junction.SAME_ROW));
  }

  Tier tier() {
    return core != null
        ? Tier.CORE
        : limits.isEmpty() || limits.isOpen() ? Tier.FUNCTION : Tier.LITERAL;
  }

  boolean has(Mark mark) {
    return (marks & 1 << mark.ordinal()) != 0;
  }

  boolean hasAny(int bits) {
    return (marks & bits) != 0;
  }

  /** Whether it compares or ranks. */
  boolean tests() {
    return extreme != null || !limits.isEmpty();
  }

  /** The rows that it is, or is a property of. */
  Things rows() {
    return core instanceof Property property
        ? property.owner()
        : (Things) Objects.requireNonNull(core);
  }

  /** The column that it stands for or aggregates. */
  @Nullable Column column() {
    return core instanceof Property property ? property.measure().column() : null;
  }

  @Nullable Aggregate aggregate() {
    return core instanceof Property property ? property.aggregate() : null;
  }

  Meaning withRows(Things rows) {
    return with(core instanceof Property property ? property.with(rows) : rows);
  }

  Meaning with(Referent other) {
    return new Meaning(other, marks, extreme, limits, factor, part, others);
  }

  Meaning with(Limits other) {
    return new Meaning(core, marks, extreme, other, factor, part, others);
  }

  Meaning withExtreme(@Nullable Extreme other) {
    return new Meaning(core, marks, other, limits, factor, part, others);
  }

  Meaning withFactor(BigDecimal other) {
    return new Meaning(core, marks, extreme, limits, other, part, others);
  }

  Meaning withPart(Condition other) {
    return new Meaning(core, marks, extreme, limits, factor, other, others);
  }

  Meaning withOthers(List<Meaning> all) {
    return new Meaning(core, marks, extreme, limits, factor, part, all);
  }

  Meaning withMarks(int bits) {
    return new Meaning(core, bits, extreme, limits, factor, part, others);
  }

  Meaning plus(Mark... more) {
    return withMarks(marks | Mark.bits(more));
  }

  Meaning minus(Mark... fewer) {
    return withMarks(marks & ~Mark.bits(fewer));
  }

  /** Its type, for the learned weights. */
  String kind() {
    if (core == null) {
      return tier() == Tier.LITERAL ? "literal" : "function";
    }
    Column column = column();
    String type;
    if (core instanceof Things things) {
      type =
          things.table().valuesOf() != null
              ? "values"
              : things.named() != null ? "named" : things.role() != null ? "role" : "things";
    } else {
      type =
          aggregate() != null || column == null
              ? "total"
              : column.isTime() ? "time" : column.kind() == Column.Kind.NUMBER ? "number" : "text";
    }
    return type
        + (has(Mark.VERBAL) ? "V" : has(Mark.UNIT) ? "U" : "")
        + (has(Mark.ASKED) ? "?" : "")
        + (tests() ? "T" : "")
        + (has(Mark.NOT) ? "!" : "");
  }

  /** Whether its numbers are in another unit than its column. */
  boolean converts() {
    return factor.compareTo(BigDecimal.ONE) != 0;
  }
}
