package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Condition.Operator;
import fi.sukkula.internal.query.reading.Bounds.Limit;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.internal.query.words.Sense.Interval;
import fi.sukkula.internal.query.words.Sense.Period;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.GrammaticalNumber;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the words of a phrase of numbers or dates, one conjunct at a time. */
final class BoundsReader {
  private final List<Node> words;
  private final boolean between;
  private @Nullable Map<Column, BigDecimal> units;
  private boolean temporal;

  BoundsReader(List<Node> words) {
    this.words = words;
    this.between = words.stream().anyMatch(word -> word.is(Cue.BETWEEN));
  }

  @Nullable Bounds read() {
    List<List<Node>> conjuncts = new ArrayList<>(List.of(new ArrayList<>()));
    for (Node word : words) {
      List<Node> last = conjuncts.get(conjuncts.size() - 1);
      boolean joins = word.is(Cue.AND) || word.is(Cue.OR);
      boolean reaches = last.stream().anyMatch(word::isEndOf);
      if ((joins || reaches) && !last.isEmpty()) {
        conjuncts.add(new ArrayList<>());
      }
      if (!joins && !accept(word) && !(conjuncts.size() > 1 && isComparative(word))) {
        return null;
      } else if (!joins) {
        conjuncts.get(conjuncts.size() - 1).add(word);
      }
    }
    List<Limit> limits = new ArrayList<>();
    for (List<Node> conjunct : conjuncts) {
      Sense point = point(conjunct);
      Operator operator = operator(conjunct);
      if (point == null
          && operator != Operator.EQUAL
          && limits.size() == 1
          && conjunct.size() == 1) {
        // "1985 tai myöhemmin" goes on from the same point.
        point = limits.get(0).point();
      }
      if (point == null || operator == null) {
        return null;
      }
      limits.add(new Limit(operator, point));
    }
    return combine(limits);
  }

  private @Nullable Bounds combine(List<Limit> limits) {
    if (limits.stream().map(limit -> limit.point().getClass()).distinct().count() > 1) {
      return null;
    } else if (between && limits.size() == 2) {
      return new Bounds(
          List.of(
              new Limit(Operator.AT_LEAST, limits.get(0).point()),
              new Limit(Operator.AT_MOST, limits.get(1).point())),
          false,
          units,
          temporal);
    } else if (between
        && !(limits.size() == 1
            && limits.get(0).point() instanceof Interval range
            && !range.isPoint())) {
      return null;
    }
    boolean points = limits.stream().allMatch(limit -> limit.operator() == Operator.EQUAL);
    boolean or = words.stream().anyMatch(word -> word.is(Cue.OR));
    boolean mixed =
        !points && !or && limits.stream().anyMatch(limit -> limit.operator() == Operator.EQUAL);
    return mixed ? null : new Bounds(limits, points || or, units, temporal);
  }

  private boolean accept(Node word) {
    boolean time =
        word.is(Cue.YEAR)
            || word.is(Cue.BEFORE)
            || word.is(Cue.AFTER)
            || word.is(Cue.DAY)
            || word.has(Sense.Month.class)
            || word.has(Period.class);
    temporal |= time;
    boolean unit = isUnit(word);
    if (unit) {
      Map<Column, BigDecimal> factors = factors(word);
      if (units != null && !units.equals(factors)) {
        return false;
      }
      units = factors;
    }
    boolean dayOfMonth =
        word.ordinal() > 0 && words.stream().anyMatch(other -> other.has(Sense.Month.class));
    return time || dayOfMonth || word.isNumber() || word.isBound() || unit;
  }

  private static boolean isUnit(Node word) {
    return word.has(Sense.Unit.class) || word.has(Sense.Conversion.class);
  }

  private Map<Column, BigDecimal> factors(Node word) {
    Map<Column, BigDecimal> factors = new LinkedHashMap<>();
    for (Sense.Unit unit : word.senses(Sense.Unit.class)) {
      unit.all().forEach(column -> factors.put(column, BigDecimal.ONE));
    }
    for (Sense.Conversion conversion : word.senses(Sense.Conversion.class)) {
      conversion.columns().forEach(column -> factors.putIfAbsent(column, conversion.factor()));
    }
    return factors;
  }

  private @Nullable Sense point(List<Node> conjunct) {
    List<Node> numbers = conjunct.stream().filter(Node::isNumber).toList();
    List<Sense.Month> months =
        conjunct.stream().flatMap(word -> word.senses(Sense.Month.class).stream()).toList();
    int day = conjunct.stream().mapToInt(Node::ordinal).max().orElse(0);
    if (numbers.isEmpty() && conjunct.size() == 2 && isOneUnit(conjunct.get(0), conjunct.get(1))) {
      return new Interval(BigDecimal.ONE, BigDecimal.ONE);
    } else if (numbers.size() > 1
        || months.size() > 1
        || (months.isEmpty() && (numbers.isEmpty() || day > 0))) {
      return null;
    } else if (months.isEmpty()) {
      return numbers.get(0).senses().stream()
          .filter(sense -> sense instanceof Interval || sense instanceof Period)
          .findFirst()
          .orElseThrow();
    } else if (numbers.isEmpty()) {
      return day == 0 ? months.get(0) : null;
    } else if (!numbers.get(0).word().form().matches("\\d{4}")) {
      return null;
    }
    YearMonth month =
        YearMonth.of(Integer.parseInt(numbers.get(0).word().form()), months.get(0).number());
    if (day == 0) {
      return new Period(month.atDay(1), month.atEndOfMonth());
    }
    return month.isValidDay(day) ? new Period(month.atDay(day), month.atDay(day)) : null;
  }

  /** "Yli tunnin" needs no number. */
  private static boolean isOneUnit(Node bound, Node unit) {
    return operator(bound) != null
        && isUnit(unit)
        && unit.has(GrammaticalNumber.SINGULAR)
        && !unit.has(Case.PARTITIVE);
  }

  private @Nullable Operator operator(List<Node> conjunct) {
    Set<Operator> operators =
        conjunct.stream()
            .map(word -> isComparative(word) ? onward(word) : operator(word))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    if (operators.size() > 1) {
      return null;
    } else if (operators.size() == 1) {
      return operators.iterator().next();
    } else if (!between && conjunct.stream().anyMatch(word -> word.has(Case.ELATIVE))) {
      return Operator.AT_LEAST;
    }
    return !between
            && conjunct.stream().anyMatch(word -> word.has(Case.ILLATIVE) && !word.isBound())
        ? Operator.AT_MOST
        : Operator.EQUAL;
  }

  private static boolean isComparative(Node word) {
    return word.degree() == Degree.COMPARATIVE && word.has(Sense.Scale.class);
  }

  private static Operator onward(Node comparative) {
    return comparative.senses(Sense.Scale.class).get(0).high() ? Operator.GREATER : Operator.LESS;
  }

  static @Nullable Operator operator(Node word) {
    if (word.is(Cue.OVER) || word.is(Cue.AFTER)) {
      return Operator.GREATER;
    } else if (word.is(Cue.UNDER) || word.is(Cue.BEFORE)) {
      return Operator.LESS;
    } else if (word.is(Cue.AT_LEAST)) {
      return Operator.AT_LEAST;
    }
    return word.is(Cue.AT_MOST) ? Operator.AT_MOST : null;
  }
}
