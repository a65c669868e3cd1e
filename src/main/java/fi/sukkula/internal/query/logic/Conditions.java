package fi.sukkula.internal.query.logic;

import fi.sukkula.internal.query.logic.Condition.All;
import fi.sukkula.internal.query.logic.Condition.Compare;
import fi.sukkula.internal.query.logic.Condition.Coordination;
import fi.sukkula.internal.query.logic.Condition.Not;
import fi.sukkula.internal.query.logic.Condition.OneOf;
import fi.sukkula.internal.query.logic.Condition.Related;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Step;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds conditions from others. */
public final class Conditions {
  private Conditions() {}

  public static List<Condition> parts(Condition condition) {
    return condition instanceof All all ? all.parts() : List.of(condition);
  }

  public static Condition and(Condition one, Condition other) {
    return one.equals(Condition.TRUE) || other.equals(Condition.TRUE)
        ? (one.equals(Condition.TRUE) ? other : one)
        : all(Schema.joined(parts(one), parts(other)));
  }

  /** A part that another implies is left out. */
  public static Condition all(List<Condition> parts) {
    List<Condition> kept = new ArrayList<>(parts.size());
    for (Condition part : parts) {
      if (!kept.contains(part) && !isImplied(part, parts)) {
        kept.add(part);
      }
    }
    return kept.size() == 1 ? kept.get(0) : new All(List.copyOf(kept));
  }

  private static boolean isImplied(Condition part, List<Condition> parts) {
    for (Condition other : parts) {
      boolean narrower =
          part instanceof Related bare
              && bare.where().equals(Condition.TRUE)
              && other instanceof Related related
              && related.step().equals(bare.step())
              && !related.equals(bare);
      if (narrower
          || (part instanceof Condition.Present present
              && !present.column().isTruth()
              && present.column().equals(tested(other)))) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Column tested(Condition test) {
    Column column =
        test instanceof OneOf oneOf
            ? oneOf.column()
            : test instanceof Compare compare && compare.measure().hops().isEmpty()
                ? compare.measure().column()
                : null;
    return column == null ? null : column.stored();
  }

  /** Both, and of the same linked row where they go the same way: "tilasi teltan eilen". */
  public static Condition together(Condition one, Condition other) {
    List<Condition> parts = new ArrayList<>(parts(one));
    for (Condition added : parts(other)) {
      boolean merged = false;
      for (int i = 0; i < parts.size() && !merged; i++) {
        Condition both = merge(parts.get(i), added);
        both = both == null ? merge(added, parts.get(i)) : both;
        if (both != null) {
          parts.remove(i);
          parts.addAll(i, parts(both));
          merged = true;
        }
      }
      if (!merged) {
        parts.add(added);
      }
    }
    return all(parts);
  }

  private static @Nullable Condition merge(Condition one, Condition other) {
    if (one instanceof Condition.Ranked ranked && isTime(other)) {
      // The largest order in 2024 is the largest of that year's.
      return and(other, new Condition.Ranked(ranked.rank(), and(ranked.among(), other)));
    } else if (!(other instanceof Related added)) {
      return null;
    } else if (one instanceof Related related && related.step().equals(added.step())) {
      return new Related(related.step(), together(related.where(), added.where()));
    } else if (one instanceof Compare compare && compare.measure().isNarrowedBy(added)) {
      return new Compare(compare.measure().narrowed(added), compare.operator(), compare.operand());
    } else if (one instanceof Coordination list
        && list.parts().stream().allMatch(part -> merge(part, added) != null)) {
      return new Coordination(
          list.parts().stream().map(part -> together(part, added)).toList(), list.any());
    }
    return null;
  }

  private static boolean isTime(Condition condition) {
    return condition instanceof Compare compare
        && compare.measure().column() != null
        && compare.measure().column().isTime();
  }

  public static Condition or(Condition one, Condition other) {
    if (one instanceof OneOf first
        && other instanceof OneOf second
        && first.column().equals(second.column())) {
      return new OneOf(first.column(), Schema.joined(first.values(), second.values()));
    } else if (one instanceof Related first
        && other instanceof Related second
        && first.step().equals(second.step())) {
      return new Related(first.step(), or(first.where(), second.where()));
    }
    return new Coordination(List.of(one, other), true);
  }

  /** Whether no row can meet both, as nothing is in two towns at once. */
  public static boolean exclude(Condition one, Condition other) {
    if (one instanceof All || other instanceof All) {
      return parts(one).stream()
          .anyMatch(part -> parts(other).stream().anyMatch(rival -> exclude(part, rival)));
    }
    if (one instanceof Related first && other instanceof Related second) {
      return first.step().equals(second.step())
          && !first.step().toMany()
          && exclude(first.where(), second.where());
    }
    if (one instanceof Compare first && other instanceof Compare second) {
      return first.measure().equals(second.measure()) && exclude(first, second);
    }
    return one instanceof OneOf first
        && other instanceof OneOf second
        && first.column().equals(second.column())
        && Collections.disjoint(first.values(), second.values());
  }

  private static boolean exclude(Compare one, Compare other) {
    if (!(one.operand() instanceof Condition.Literal first
        && other.operand() instanceof Condition.Literal second)) {
      return false;
    }
    int order =
        first.value() instanceof BigDecimal a && second.value() instanceof BigDecimal b
            ? a.compareTo(b)
            : first.value() instanceof LocalDate day && second.value() instanceof LocalDate later
                ? day.compareTo(later)
                : 0;
    Compare lower = order < 0 ? one : other;
    Compare higher = order < 0 ? other : one;
    return order != 0
        && !lower.operator().symbol.startsWith(">")
        && !higher.operator().symbol.startsWith("<");
  }

  /** Whether some part of it can hold of no row. */
  public static boolean isImpossible(Condition condition) {
    if (condition instanceof Related related) {
      return isImpossible(related.where());
    }
    List<Condition> parts =
        condition instanceof Coordination list && !list.any()
            ? list.parts()
            : condition instanceof All all ? all.parts() : List.of();
    for (int i = 0; i < parts.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (exclude(parts.get(i), parts.get(j))) {
          return true;
        }
      }
      if (isImpossible(parts.get(i))) {
        return true;
      }
    }
    return false;
  }

  public static Condition not(Condition condition) {
    return condition instanceof Not not ? not.condition() : new Not(condition);
  }

  /** The condition holds, or might if no value were missing. */
  public static Condition possibly(Condition condition) {
    if (condition instanceof All all) {
      return new All(all.parts().stream().map(Conditions::possibly).toList());
    } else if (condition instanceof Coordination list) {
      return new Coordination(list.parts().stream().map(Conditions::possibly).toList(), list.any());
    } else if (condition instanceof Related related) {
      Step step = related.step();
      Condition further = new Related(step, possibly(related.where()));
      return step.toMany() || related.where().equals(Condition.TRUE)
          ? further
          : new Coordination(List.of(further, not(new Related(step, Condition.TRUE))), true);
    }
    // A loan without a date of return has not been returned.
    boolean sure =
        condition instanceof Not
            || (condition instanceof Condition.Present present
                && !present.column().isTruth()
                && present.column().kind() != Column.Kind.NUMBER);
    return sure
        ? condition
        : new Coordination(List.of(condition, new Condition.Unknown(condition)), true);
  }

  /** The hops lead to a row that meets the condition. */
  public static Condition through(List<Measure.Hop> hops, Condition atEnd) {
    Condition condition = atEnd;
    for (int i = hops.size() - 1; i >= 0; i--) {
      condition = related(hops.get(i).step(), and(hops.get(i).where(), condition));
    }
    return condition;
  }

  /**
   * Coordinated conditions each get a linked row of their own: "konsertteja sekä 2014 että 2015".
   */
  private static Condition related(Step step, Condition where) {
    if (step.from().table().valuesOf() != null && where.equals(Condition.TRUE)) {
      return where;
    }
    for (Condition part : parts(where)) {
      if (part instanceof Coordination list && !list.any()) {
        List<Condition> rest = parts(where).stream().filter(other -> !other.equals(list)).toList();
        return new Coordination(
            list.parts().stream().map(each -> related(step, together(all(rest), each))).toList(),
            false);
      }
    }
    return new Related(step, where);
  }

  public static Condition along(List<Step> path, Condition atEnd) {
    return through(Measure.along(path, Condition.TRUE), atEnd);
  }

  /** A test of a measure. Without an aggregate it is enough that some linked row passes. */
  public static Condition on(Measure measure, Function<Measure, Condition> test) {
    return measure.aggregate() != null || measure.column() == null
        ? test.apply(measure)
        : through(measure.hops(), test.apply(Measure.of(measure.column())));
  }
}
