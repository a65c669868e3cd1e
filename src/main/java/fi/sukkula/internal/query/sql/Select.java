package fi.sukkula.internal.query.sql;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Condition.Related;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Rank;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Dialect;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Notation;
import fi.sukkula.internal.query.schema.Sql;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One SELECT from one table, with the joins that its measures need. No subquery refers to an outer
 * row, so each is run once, with or without indexes.
 */
final class Select {
  private static final int INDENT = 4;

  private final Dialect dialect;
  private final ColumnSql columns;
  private final Table table;
  private final List<Sql> joins = new ArrayList<>();
  private final Map<Use, Sql> joined = new HashMap<>();
  private final int depth;
  private final int indent;

  private record Use(Measure measure, boolean shown) {}

  Select(ColumnSql columns, Table table) {
    this(columns, table, 0, 0);
  }

  private Select(ColumnSql columns, Table table, int depth, int indent) {
    this.indent = indent;
    this.columns = columns;
    this.dialect = columns.dialect;
    this.table = table;
    this.depth = depth;
  }

  /** The statement; the outputs must have been made by this object. */
  Sql of(Sql outputs, Condition where) {
    Sql filter =
        where.equals(Condition.TRUE)
            ? Sql.EMPTY
            : Sql.format(
                "{}WHERE {}",
                line(),
                Sql.join(
                    line().text() + "  AND ",
                    Conditions.parts(where).stream().map(this::condition).toList()));
    return Sql.format(
        "{}SELECT {}{}FROM {}{}{}",
        indent == 0 ? Sql.EMPTY : line(),
        outputs,
        line(),
        source(),
        Sql.join("", joins),
        filter);
  }

  /** Starts the line of a clause. */
  Sql line() {
    return Sql.of("\n" + " ".repeat(indent));
  }

  private Sql source() {
    Column column = table.valuesOf();
    Sql name = dialect.name(table.name());
    if (column == null) {
      return dialect.table(table);
    }
    Sql value = columns.meant(column);
    return Sql.format(
        "(SELECT DISTINCT {} AS {} FROM {} WHERE {} IS NOT NULL) AS {}",
        value,
        name,
        dialect.table(column.table()),
        value,
        name);
  }

  Select inner(Table other) {
    return new Select(columns, other, depth + joins.size() + 1, indent + INDENT);
  }

  /** Its value, to be compared, added or grouped. */
  Sql measure(Measure measure) {
    return value(new Use(measure, false));
  }

  /** Its value, only to be shown. */
  Sql shown(Measure measure) {
    return value(new Use(measure, measure.aggregate() == null));
  }

  private Sql value(Use use) {
    Measure measure = use.measure();
    Column column = measure.column();
    if (measure.hops().isEmpty()) {
      return column == null
          ? Sql.of("*")
          : use.shown() ? columns.shown(column) : columns.meant(column);
    }
    Sql known = joined.get(use);
    if (known == null) {
      known = join(use, "LEFT JOIN");
      boolean zeroIfNone =
          measure.aggregate() == Aggregate.COUNT || measure.aggregate() == Aggregate.SUM;
      known = zeroIfNone ? Sql.format("coalesce({}, 0)", known) : known;
      joined.put(use, known);
    }
    return known;
  }

  /** Joins the measure's value by the key of its first hop, and gives the name of that value. */
  private Sql join(Use use, String keyword) {
    Measure measure = use.measure();
    Measure.Hop hop = measure.hops().get(0);
    String number = String.valueOf(depth + joins.size() + 1);
    Sql key = dialect.name("_k" + number);
    Sql value = dialect.name("_v" + number);
    Select linked = inner(hop.step().to().table());
    Sql link = columns.meant(hop.step().to());
    Sql rows =
        linked.of(
            Sql.format(
                "{} AS {}, {} AS {}", link, key, linked.afterFirstHop(measure, use.shown()), value),
            hop.where());
    rows = measure.aggregate() == null ? rows : Sql.format("{}{}GROUP BY 1", rows, linked.line());
    joins.add(
        Sql.format(
            line().text() + keyword + " ({}) AS {} ON {} = {}",
            rows,
            dialect.name("_t" + number),
            key,
            columns.meant(hop.step().from())));
    return value;
  }

  /** The measure's value, for a SELECT from the table that its first hop leads to. */
  private Sql afterFirstHop(Measure measure, boolean shown) {
    List<Measure.Hop> rest = measure.hops().subList(1, measure.hops().size());
    Step last = measure.hops().get(measure.hops().size() - 1).step();
    Column column = measure.column() == null && !rest.isEmpty() ? last.to() : measure.column();
    Use plain = new Use(new Measure(rest, column, null), shown);
    Sql value = rest.isEmpty() ? value(plain) : join(plain, "JOIN");
    if (measure.aggregate() == null) {
      return value;
    }
    boolean distinct = measure.column() == null && !rest.isEmpty() && !last.toMany();
    return columns.aggregate(
        measure.aggregate(), distinct ? Sql.format("DISTINCT {}", value) : value);
  }

  Sql condition(Condition condition) {
    if (condition instanceof Condition.All all) {
      return all.parts().isEmpty()
          ? Sql.of("1 = 1")
          : Sql.join(" AND ", all.parts().stream().map(this::condition).toList());
    } else if (condition instanceof Condition.Coordination list) {
      return Sql.format(
          "({})",
          Sql.join(
              list.any() ? " OR " : " AND ", list.parts().stream().map(this::condition).toList()));
    } else if (condition instanceof Condition.Not not
        && not.condition() instanceof Condition.Present present
        && present.column().isTime()) {
      return Sql.format("{} IS NULL", columns.meant(present.column()));
    } else if (condition instanceof Condition.Not not) {
      // Whoever has no department is not in sales.
      return Sql.format("({}) IS NOT TRUE", condition(not.condition()));
    } else if (condition instanceof Condition.Unknown unknown) {
      return unknown(unknown.test());
    } else if (condition instanceof Condition.Present present) {
      return present(present.column());
    } else if (condition instanceof Condition.OneOf oneOf) {
      return oneOf(oneOf);
    } else if (condition instanceof Condition.Compare compare) {
      return comparison(compare);
    } else if (condition instanceof Related related) {
      return related(related);
    } else if (condition instanceof Condition.Contains text) {
      return contains(text);
    }
    return ranked((Condition.Ranked) condition);
  }

  private Sql contains(Condition.Contains text) {
    String letters = Names.lower(text.letters()).replaceAll("[%_!]", "!$0");
    String pattern =
        (text.position() == Condition.Position.START ? "" : "%")
            + letters
            + (text.position() == Condition.Position.END ? "" : "%");
    return Sql.format("{} LIKE {} ESCAPE '!'", columns.folded(text.column()), Sql.value(pattern));
  }

  private Sql present(Column column) {
    if (column.isTruth()) {
      return columns.truth(column);
    }
    return switch (column.kind()) {
      case NUMBER -> Sql.format("{} <> 0", columns.meant(column));
      case TEXT -> Sql.format("trim(coalesce({}, '')) <> ''", dialect.stored(column));
      default -> Sql.format("{} IS NOT NULL", columns.meant(column));
    };
  }

  private Sql oneOf(Condition.OneOf oneOf) {
    Column column = oneOf.column();
    if (column.isTruth()) {
      List<Sql> truths =
          oneOf.values().stream()
              .map(value -> Sql.value(Notation.of(value.toString(), column.kind()) == Notation.YES))
              .toList();
      return Sql.format("{} IN ({})", columns.truth(column), Sql.join(", ", truths));
    }
    Column source = column.table().valuesOf();
    List<Sql> values =
        oneOf.values().stream()
            .map(
                value ->
                    dialect.value(
                        source == null ? value : columns.amongValues(value, source), column))
            .toList();
    return Sql.format(
        values.size() == 1 ? "{} = {}" : "{} IN ({})",
        column.kind() == Column.Kind.TEXT ? dialect.stored(column) : columns.meant(column),
        Sql.join(", ", values));
  }

  private Sql unknown(Condition test) {
    if (test instanceof Condition.OneOf oneOf && oneOf.column().kind() == Column.Kind.TEXT) {
      return Sql.format("NOT ({})", present(oneOf.column()));
    }
    return Sql.format("({}) IS NULL", condition(test));
  }

  private Sql related(Related related) {
    Step step = related.step();
    if (!step.toMany() && related.where().equals(Condition.TRUE)) {
      return step.from().kind() == Column.Kind.TEXT
          ? present(step.from())
          : Sql.format("{} IS NOT NULL", columns.meant(step.from()));
    }
    return Sql.format(
        "{} IN ({})",
        columns.meant(step.from()),
        inner(step.to().table()).of(columns.meant(step.to()), related.where()));
  }

  private Sql comparison(Condition.Compare compare) {
    Sql left = measure(compare.measure());
    String pattern = "{} " + compare.operator().symbol + " {}";
    if (compare.operand() instanceof Condition.Literal literal) {
      return Sql.format(pattern, left, dialect.value(literal.value(), compare.measure().column()));
    } else if (compare.operand() instanceof Condition.SameRow same) {
      return Sql.format(pattern, left, measure(same.measure()));
    }
    Condition.OtherRows others = (Condition.OtherRows) compare.operand();
    Select select = inner(others.table());
    Sql value = select.measure(others.measure());
    if (others.aggregate() == null) {
      return Sql.format("{} IN ({})", left, select.of(value, others.where()));
    }
    Sql total = columns.aggregate(others.aggregate(), value);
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
          "({}, {}) IN ({} GROUP BY 1)",
          measure(rank.within()),
          own,
          rivals.of(Sql.format("{}, {}", group, best), ranked.among()));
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
