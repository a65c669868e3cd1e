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
import java.util.ArrayList;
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
    return all(Schema.joined(parts(one), parts(other)));
  }

  static Condition all(List<Condition> parts) {
    return parts.size() == 1 ? parts.get(0) : new All(parts);
  }

  /** Both, and of the same linked row where they go the same way: "tilasi teltan eilen". */
  static Condition together(Condition one, Condition other) {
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

  /** Nothing is in two towns at once, so "Turussa ja Oulussa" asks for both lots. */
  public static Condition coordinate(Condition one, Condition other) {
    return exclude(one, other) ? or(one, other) : new Coordination(List.of(one, other), false);
  }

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
    return one instanceof OneOf first
        && other instanceof OneOf second
        && first.column().equals(second.column());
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
      condition = new Related(hops.get(i).step(), and(hops.get(i).where(), condition));
    }
    return condition;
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
