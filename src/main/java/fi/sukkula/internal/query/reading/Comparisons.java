package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Condition.Operator;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.reading.Limit.Comparison;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Sense;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the limits of a value into conditions. */
record Comparisons(Links links) {
  /** On the rows of the table from which the measure starts. */
  List<Choice<Condition>> of(Table table, Measure measure, Limits limits) {
    // Nobody is said to have the same salary, or the same car, as oneself.
    Things same =
        limits.last().comparison() == Comparison.SAME
                && limits.last().operand() instanceof Limit.Other other
                && other.referent() instanceof Things things
                && things.table().equals(table)
            ? things
            : null;
    return Choice.map(
        tests(table, measure, limits),
        test -> same == null ? test : Conditions.and(test, Conditions.not(same.ranked())));
  }

  private List<Choice<Condition>> tests(Table table, Measure measure, Limits limits) {
    Column column = measure.column();
    if (measure.aggregate() == null && column != null && !measure.hops().isEmpty()) {
      return Choice.map(
          tests(column.table(), Measure.of(column), limits),
          test -> Conditions.through(measure.hops(), test));
    }
    List<Choice<List<Condition>>> tests = Choice.plain(List.of());
    for (Limit limit : limits.all()) {
      List<Choice<Condition>> next = of(table, measure, limit);
      tests =
          Choice.then(
              tests, earlier -> Choice.map(next, test -> Schema.joined(earlier, List.of(test))));
    }
    return Choice.map(
        tests,
        all ->
            all.size() == 1 || limits.junction() == Limits.Junction.SAME_ROW
                ? all.stream().reduce(Conditions::and).orElseThrow()
                : new Condition.Coordination(all, limits.junction() == Limits.Junction.EITHER));
  }

  private List<Choice<Condition>> of(Table table, Measure measure, Limit limit) {
    Sense literal = limit.literal();
    if (literal != null) {
      Condition test = ofLiteral(measure, limit.comparison(), literal);
      return test == null ? List.of() : Choice.plain(test);
    }
    Operator operator = operator(limit.comparison());
    Column column = measure.column();
    if (operator == null
        || limit.operand() == null
        || (operator != Operator.EQUAL && column != null && !column.isOrdered())) {
      return List.of();
    }
    List<Choice<Condition.Operand>> operands =
        limit.operand() instanceof Limit.Other other
            ? operands(table, measure, operator, other.referent())
            : Choice.plain(new Condition.OtherRows(table, Condition.TRUE, measure, Aggregate.MEAN));
    return Choice.map(operands, operand -> new Condition.Compare(measure, operator, operand));
  }

  private List<Choice<Condition.Operand>> operands(
      Table table, Measure measure, Operator operator, Referent referent) {
    Aggregate edge =
        operator == Operator.EQUAL
            ? null
            : Aggregate.extreme(operator == Operator.GREATER || operator == Operator.AT_LEAST);
    if (referent instanceof Things things) {
      return Choice.map(
          links.conditions(table, things),
          where -> new Condition.OtherRows(table, where, measure, edge));
    }
    Property other = (Property) referent;
    Column own = measure.column();
    Column theirs = other.measure().column();
    if (own == null || theirs == null || own.kind() != theirs.kind()) {
      return List.of();
    } else if (other.aggregate() == null && other.isBare()) {
      return own.equals(theirs) || !theirs.table().equals(table)
          ? List.of()
          : Choice.only(new Condition.SameRow(other.measure()), "than:sameRow", 0.5);
    }
    Condition.Operand rows =
        new Condition.OtherRows(
            other.owner().table(),
            other.owner().closed(),
            other.measure(),
            other.aggregate() == null ? edge : other.aggregate());
    return Choice.only(rows, "than:property" + own.equals(theirs), own.equals(theirs) ? 0 : 4);
  }

  private static @Nullable Operator operator(Comparison comparison) {
    return switch (comparison) {
      case SAME -> Operator.EQUAL;
      case LESS -> Operator.LESS;
      case GREATER -> Operator.GREATER;
      case AT_MOST -> Operator.AT_MOST;
      case AT_LEAST -> Operator.AT_LEAST;
      default -> null;
    };
  }

  /** Null if the measure cannot be compared with this. */
  static @Nullable Condition ofLiteral(Measure measure, Comparison comparison, Sense literal) {
    Column column = measure.column();
    if (column == null || column.kind() == Column.Kind.NUMBER) {
      return literal instanceof Sense.Interval numbers
          ? ofNumbers(measure, comparison, numbers)
          : null;
    } else if (measure.aggregate() != null) {
      return null;
    } else if (column.stored().isTime()) {
      return Dates.test(column, comparison, literal);
    } else if (column.kind() != Column.Kind.TEXT) {
      return null;
    }
    String text =
        literal instanceof Sense.Text given
            ? given.letters()
            : literal instanceof Sense.Interval code && code.isPoint()
                ? code.low().toPlainString()
                : null;
    return text == null
        ? null
        : switch (comparison) {
          case UNSAID -> new Condition.OneOf(column, List.of(text));
          case CONTAINS -> new Condition.Contains(column, text, Condition.Position.ANYWHERE);
          case BEGINS -> new Condition.Contains(column, text, Condition.Position.START);
          case ENDS -> new Condition.Contains(column, text, Condition.Position.END);
          default -> null;
        };
  }

  static @Nullable Condition ofNumbers(
      Measure measure, Comparison comparison, Sense.Interval numbers) {
    Operator operator = comparison == Comparison.SAME ? null : operator(comparison);
    if (operator != null) {
      boolean high = operator == Operator.GREATER || operator == Operator.AT_MOST;
      return compare(measure, operator, high ? numbers.high() : numbers.low());
    } else if (comparison == Comparison.UNSAID && numbers.isPoint()) {
      return compare(measure, Operator.EQUAL, numbers.low());
    }
    return numbers.isPoint()
            || (comparison != Comparison.UNSAID && comparison != Comparison.BETWEEN)
        ? null
        : Conditions.and(
            compare(measure, Operator.AT_LEAST, numbers.low()),
            compare(measure, Operator.AT_MOST, numbers.high()));
  }

  private static Condition compare(Measure measure, Operator operator, BigDecimal number) {
    return new Condition.Compare(measure, operator, new Condition.Literal(number));
  }
}
