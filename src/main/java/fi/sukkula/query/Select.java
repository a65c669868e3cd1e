package fi.sukkula.query;

import fi.sukkula.query.Condition.Related;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One SELECT from one table, with the joins that its measures need. No subquery refers to an outer
 * row, so each is run once, with or without indexes.
 */
final class Select {
  private final Dialect dialect;
  private final Table table;
  private final List<Sql> joins = new ArrayList<>();
  private final Map<Measure, Sql> joined = new HashMap<>();
  private final int depth;

  Select(Dialect dialect, Table table, int depth) {
    this.dialect = dialect;
    this.table = table;
    this.depth = depth;
  }

  /** The statement; the outputs must have been made by this object. */
  Sql of(Sql outputs, Condition where) {
    Sql filter =
        where.equals(Condition.TRUE) ? Sql.EMPTY : Sql.format(" WHERE {}", condition(where));
    return Sql.format("SELECT {} FROM {}{}{}", outputs, source(), Sql.join("", joins), filter);
  }

  private Sql source() {
    Column column = table.valuesOf();
    Sql name = dialect.name(table.name());
    if (column == null) {
      return name;
    }
    Sql value = dialect.column(column);
    return Sql.format(
        "(SELECT DISTINCT {} AS {} FROM {} WHERE {} IS NOT NULL) AS {}",
        value,
        name,
        dialect.name(column.table().name()),
        value,
        name);
  }

  private Select inner(Table other) {
    return new Select(dialect, other, depth + joins.size() + 1);
  }

  Sql measure(Measure measure) {
    if (measure.hops().isEmpty()) {
      return measure.column() == null ? Sql.of("*") : dialect.column(measure.column());
    }
    Sql known = joined.get(measure);
    if (known == null) {
      known = join(measure, " LEFT JOIN");
      boolean zeroIfNone =
          measure.aggregate() == Aggregate.COUNT || measure.aggregate() == Aggregate.SUM;
      known = zeroIfNone ? Sql.format("coalesce({}, 0)", known) : known;
      joined.put(measure, known);
    }
    return known;
  }

  /** Joins the measure's value by the key of its first hop, and gives the name of that value. */
  private Sql join(Measure measure, String keyword) {
    Measure.Hop hop = measure.hops().get(0);
    String number = String.valueOf(depth + joins.size() + 1);
    Sql key = dialect.name("_k" + number);
    Sql value = dialect.name("_v" + number);
    Select linked = inner(hop.step().to().table());
    Sql link = dialect.column(hop.step().to());
    Sql rows =
        linked.of(
            Sql.format("{} AS {}, {} AS {}", link, key, linked.afterFirstHop(measure), value),
            hop.where());
    rows = measure.aggregate() == null ? rows : Sql.format("{} GROUP BY {}", rows, link);
    joins.add(
        Sql.format(
            keyword + " ({}) AS {} ON {} = {}",
            rows,
            dialect.name("_t" + number),
            key,
            dialect.column(hop.step().from())));
    return value;
  }

  /** The measure's value, for a SELECT from the table that its first hop leads to. */
  Sql afterFirstHop(Measure measure) {
    List<Measure.Hop> rest = measure.hops().subList(1, measure.hops().size());
    Step last = measure.hops().get(measure.hops().size() - 1).step();
    Column column = measure.column() == null && !rest.isEmpty() ? last.to() : measure.column();
    Measure plain = new Measure(rest, column, null);
    Sql value = rest.isEmpty() ? measure(plain) : join(plain, " JOIN");
    if (measure.aggregate() == null) {
      return value;
    }
    boolean distinct = measure.column() == null && !rest.isEmpty() && !last.toMany();
    return Sql.format(measure.aggregate().function + (distinct ? "(DISTINCT {})" : "({})"), value);
  }

  private Sql condition(Condition condition) {
    if (condition instanceof Condition.All all) {
      return all.parts().isEmpty()
          ? Sql.of("1 = 1")
          : Sql.join(" AND ", all.parts().stream().map(this::condition).toList());
    } else if (condition instanceof Condition.Coordination list) {
      return Sql.format(
          "({})",
          Sql.join(
              list.any() ? " OR " : " AND ", list.parts().stream().map(this::condition).toList()));
    } else if (condition instanceof Condition.Not not) {
      return negation(not.condition());
    } else if (condition instanceof Condition.Present present) {
      return present(present.column());
    } else if (condition instanceof Condition.OneOf oneOf) {
      return oneOf(oneOf, " = ", " IN ");
    } else if (condition instanceof Condition.Compare compare) {
      return comparison(compare);
    } else if (condition instanceof Related related) {
      return related(related, false);
    }
    return ranked((Condition.Ranked) condition);
  }

  private Sql negation(Condition condition) {
    if (condition instanceof Condition.OneOf oneOf) {
      return oneOf(oneOf, " <> ", " NOT IN ");
    }
    return condition instanceof Related related
        ? related(related, true)
        : Sql.format("NOT ({})", condition(condition));
  }

  private Sql present(Column column) {
    String pattern =
        switch (column.kind()) {
          case BOOLEAN -> "{} IS TRUE";
          case YES_NO -> "lower(substr(coalesce({}, ''), 1, 1)) IN ('k', 'y', 't')";
          case NUMBER -> "coalesce({}, 0) <> 0";
          case TEXT -> "coalesce({}, '') <> ''";
          default -> "{} IS NOT NULL";
        };
    return Sql.format(pattern, dialect.column(column));
  }

  private Sql oneOf(Condition.OneOf oneOf, String single, String several) {
    List<Sql> values =
        oneOf.values().stream()
            .map(value -> dialect.value(value, oneOf.column().sqlType()))
            .toList();
    return Sql.format(
        values.size() == 1 ? "{}" + single + "{}" : "{}" + several + "({})",
        dialect.column(oneOf.column()),
        Sql.join(", ", values));
  }

  private Sql related(Related related, boolean negated) {
    Step step = related.step();
    Sql from = dialect.column(step.from());
    if (!step.toMany() && related.where().equals(Condition.TRUE)) {
      return Sql.format(negated ? "{} IS NULL" : "{} IS NOT NULL", from);
    }
    Sql to = dialect.column(step.to());
    Sql keys = inner(step.to().table()).of(to, related.where());
    if (step.toMany()) {
      // One NULL among the keys would make a negation hold of no row.
      keys =
          Sql.format(
              related.where().equals(Condition.TRUE)
                  ? "{} WHERE {} IS NOT NULL"
                  : "{} AND {} IS NOT NULL",
              keys,
              to);
    }
    return Sql.format(negated ? "{} NOT IN ({})" : "{} IN ({})", from, keys);
  }

  private Sql comparison(Condition.Compare compare) {
    Sql left = measure(compare.measure());
    String pattern = "{} " + compare.operator().symbol + " {}";
    if (compare.operand() instanceof Condition.Literal literal) {
      Column column = compare.measure().column();
      return Sql.format(
          pattern,
          left,
          dialect.value(literal.value(), column == null ? Types.INTEGER : column.sqlType()));
    } else if (compare.operand() instanceof Condition.SameRow same) {
      return Sql.format(pattern, left, measure(same.measure()));
    }
    Condition.OtherRows others = (Condition.OtherRows) compare.operand();
    Select select = inner(others.table());
    Sql value = select.measure(others.measure());
    if (others.aggregate() == null) {
      return Sql.format("{} IN ({})", left, select.of(value, others.where()));
    }
    Sql total = Sql.format(others.aggregate().function + "({})", value);
    return Sql.format(pattern, left, Sql.format("({})", select.of(total, others.where())));
  }

  private Sql ranked(Condition.Ranked ranked) {
    Rank rank = ranked.rank();
    Sql own = measure(rank.measure());
    Select rivals = inner(table);
    Sql value = rivals.measure(rank.measure());
    Sql best = Sql.format(Aggregate.extreme(rank.high()).function + "({})", value);
    if (rank.within() != null) {
      Sql group = rivals.measure(rank.within());
      return Sql.format(
          "({}, {}) IN ({} GROUP BY {})",
          measure(rank.within()),
          own,
          rivals.of(Sql.format("{}, {}", group, best), ranked.among()),
          group);
    } else if (rank.nth() == 1 && rank.count() == 1) {
      return Sql.format("{} = ({})", own, rivals.of(best, ranked.among()));
    }
    String order = " ORDER BY 1" + (rank.high() ? " DESC" : "") + " NULLS LAST";
    if (rank.nth() > 1) {
      Sql values = rivals.of(Sql.format("DISTINCT {}", value), ranked.among());
      return Sql.format(
          "{} = ({}" + order + " LIMIT 1 OFFSET {})", own, values, Sql.value(rank.nth() - 1));
    }
    return Sql.format(
        "{} IN ({}" + order + " LIMIT {})",
        own,
        rivals.of(value, ranked.among()),
        Sql.value(rank.count()));
  }
}
