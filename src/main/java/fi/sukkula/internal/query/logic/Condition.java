package fi.sukkula.internal.query.logic;

import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a row of one table must be like. */
public sealed interface Condition {
  Condition TRUE = new All(List.of());

  enum Operator {
    EQUAL("="),
    LESS("<"),
    GREATER(">"),
    AT_MOST("<="),
    AT_LEAST(">=");

    public final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }
  }

  record All(List<Condition> parts) implements Condition {}

  /** Coordinated conditions. Unlike those of {@link All}, they need not hold of one linked row. */
  record Coordination(List<Condition> parts, boolean any) implements Condition {}

  /** All the other rows, also those that lack the value. */
  record Not(Condition condition) implements Condition {}

  /** A value that the test needs is missing. */
  record Unknown(Condition test) implements Condition {}

  /** The column has a value, and that is not zero or false. */
  record Present(Column column) implements Condition {}

  record OneOf(Column column, List<Object> values) implements Condition {}

  record Compare(Measure measure, Operator operator, Operand operand) implements Condition {}

  /** The step leads to a row that meets a condition. */
  record Related(Step step, Condition where) implements Condition {}

  /** The row has the rank among those of its table that meet a condition. Ties all have it. */
  record Ranked(Rank rank, Condition among) implements Condition {}

  /** The text has these letters, in either case. */
  record Contains(Column column, String letters, Position position) implements Condition {}

  enum Position {
    START,
    ANYWHERE,
    END
  }

  /** What a measure is compared with. */
  sealed interface Operand {}

  record Literal(Object value) implements Operand {}

  record SameRow(Measure measure) implements Operand {}

  /** The measure of other rows, or an aggregate of it. */
  record OtherRows(Table table, Condition where, Measure measure, @Nullable Aggregate aggregate)
      implements Operand {}
}
