package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Footprint;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Joins two phrases that each have a core. The first is the host, and gives the result its type.
 */
record Joining(Schema schema, Links links, Restrictions restrictions) {
  /** The note of a name that is taken for that of its host: "joki Kemijoki". */
  static final String APPOSITION = "apposition";

  /** The note of a word that names what its host already uses. */
  static final String ABSORBED = "absorbed";

  private static final int ARRANGING = Mark.bits(Mark.EACH, Mark.ORDER, Mark.RISING, Mark.FALLING);

  /** Those that only an answer can put to use. */
  private static final int FINAL = Mark.SHOWN | Mark.bits(Mark.CHANGE, Mark.AVERAGED);

  /** {@code hostFirst} tells their order in the question. */
  List<Choice<Meaning>> join(Meaning host, Meaning added, boolean hostFirst) {
    List<Choice<Meaning>> ways = new ArrayList<>(listed(host, added, hostFirst));
    boolean plain =
        added.others().stream().allMatch(other -> other.hasAny(ARRANGING))
            && (host.part() == null || added.part() == null);
    if (plain) {
      Meaning taking = host.withOthers(Schema.joined(host.others(), added.others()));
      taking = added.part() == null ? taking : taking.withPart(added.part());
      ways.addAll(compared(taking, added, hostFirst));
      if (!added.has(Mark.THAN)) {
        ways.addAll(same(taking, added));
        ways.addAll(absorbed(taking, added));
        ways.addAll(averaged(taking, added));
        ways.addAll(added.hasAny(FINAL) ? List.of() : restricted(taking, added));
      }
    }
    return ways;
  }

  /** Both are columns of the answer. */
  private static List<Choice<Meaning>> listed(Meaning host, Meaning added, boolean hostFirst) {
    int unfit = Mark.bits(Mark.NOT, Mark.OR, Mark.THAN, Mark.ALL);
    boolean arranges = added.hasAny(ARRANGING);
    if ((added.has(Mark.UNIT) && added.aggregate() == null && !added.has(Mark.ASKED))
        || added.hasAny(unfit)
        || !added.limits().isEmpty()
        || added.part() != null
        || (!arranges && (!hostFirst || host.hasAny(unfit)))) {
      return List.of();
    }
    List<Meaning> others = new ArrayList<>(host.others());
    others.add(added.withOthers(List.of()));
    others.addAll(added.others());
    String rule = !arranges ? "list" : added.has(Mark.EACH) ? "group" : "order";
    return Choice.only(
        host.withOthers(List.copyOf(others)),
        rule,
        arranges ? (host.hasAny(ARRANGING) ? 1 : 0) : 1.2);
  }

  private static List<Choice<Meaning>> compared(Meaning host, Meaning added, boolean hostFirst) {
    Referent other = Objects.requireNonNull(added.core());
    boolean identifies = other instanceof Property || !added.rows().isAll();
    boolean reversed = !hostFirst && !added.has(Mark.THAN) && other instanceof Property;
    if (reversed
        || !host.limits().isOpen()
        || !identifies
        || added.tests()
        || added.hasAny(FINAL | Mark.bits(Mark.NOT, Mark.OR))) {
      return List.of();
    }
    Limit whole = new Limit(host.limits().last().comparison(), new Limit.Other(other));
    return Choice.only(
        host.with(host.limits().withLast(whole)),
        "than" + added.has(Mark.THAN),
        added.has(Mark.THAN) ? 0 : 0.7);
  }

  /** Two words for one column, for a column and its value, or for one table. */
  private List<Choice<Meaning>> same(Meaning host, Meaning added) {
    Things rows = host.rows();
    Things more = added.rows();
    if (!rows.table().equals(more.table())
        || (rows.role() != null && more.role() != null && !rows.role().equals(more.role()))) {
      return List.of();
    }
    Column column = host.column();
    if (host.core() instanceof Property one && added.core() instanceof Property other) {
      return sameProperty(host, one, added, other);
    } else if (added.has(Mark.OR) || added.core() instanceof Property) {
      return List.of();
    }
    Meaning marked = withMarksOf(host, added);
    if (host.core() instanceof Things) {
      boolean bare =
          more.isAll() && (added.hasAny(Mark.SHOWN | Mark.bits(Mark.NOT)) || more.role() != null);
      Things typed =
          new Things(
              rows.table(),
              rows.where(),
              rows.rank(),
              rows.role() == null ? more.role() : rows.role(),
              rows.named());
      return bare || more.role() != null
          ? Choice.under(
              "sameTable", 0.3, Choice.map(Restrictions.combined(typed, more, false), marked::with))
          : List.of();
    }
    boolean valued =
        column != null
            && column.equals(more.named())
            && !host.tests()
            && host.aggregate() == null
            && !host.hasAny(Mark.SHOWN);
    return valued
        ? Choice.under(
            "value", -0.5, Choice.map(Restrictions.combined(more, rows, false), marked::with))
        : List.of();
  }

  private static Meaning withMarksOf(Meaning host, Meaning added) {
    return host.withMarks(
        ((host.marks() | added.marks()) & ~Mark.ORIGINS)
            | (host.marks() & added.marks() & Mark.ORIGINS));
  }

  private static List<Choice<Meaning>> sameProperty(
      Meaning host, Property one, Meaning added, Property other) {
    Column column = one.measure().column();
    Column second = other.measure().column();
    boolean alike =
        (column == null || second == null)
            ? Objects.equals(column, second)
            : column.stored().equals(second.stored());
    boolean opposed =
        (host.has(Mark.RISING) && added.has(Mark.FALLING))
            || (host.has(Mark.FALLING) && added.has(Mark.RISING));
    boolean unconverted =
        Stream.of(host, added).anyMatch(each -> each.converts() && each.limits().isEmpty());
    if (!alike
        || opposed
        || unconverted
        || added.limits().all().size() > 1
        || (host.extreme() != null && added.extreme() != null)
        || (one.aggregate() != null
            && other.aggregate() != null
            && one.aggregate() != other.aggregate())
        || (added.has(Mark.NOT) && !host.limits().isEmpty() && !added.limits().isEmpty())) {
      return List.of();
    }
    Measure measure =
        column != null && column.equals(column.stored()) && added.limits().isEmpty()
            ? other.measure()
            : one.measure();
    Meaning joined =
        withMarksOf(host, added.limits().isEmpty() ? added : added.minus(Mark.OR))
            .withExtreme(host.extreme() == null ? added.extreme() : host.extreme());
    List<Choice<Limits>> limits =
        added.limits().isEmpty()
            ? Choice.plain(host.limits())
            : host.limits().plus(added.limits().last(), added.has(Mark.OR));
    Things rows =
        one.owner().role() == null && other.owner().role() != null ? other.owner() : one.owner();
    Things more = rows.equals(one.owner()) ? other.owner() : one.owner();
    return Choice.under(
        "sameColumn",
        -0.5,
        Choice.then(
            limits,
            all ->
                Choice.map(
                    Restrictions.combined(rows, more, false),
                    owner ->
                        joined
                            .with(all)
                            .with(
                                new Property(
                                    owner,
                                    measure,
                                    one.aggregate() == null
                                        ? other.aggregate()
                                        : one.aggregate())))));
  }

  /** A word that only names what the host is about already. */
  private static List<Choice<Meaning>> absorbed(Meaning host, Meaning added) {
    Things rows = added.rows();
    if (!rows.isAll()
        || added.tests()
        || added.aggregate() != null
        || added.hasAny(~Mark.ORIGINS)
        || added.converts()) {
      return List.of();
    }
    Footprint footprint = new Footprint().add(host.rows().table()).add(host.rows().closed());
    if (host.core() instanceof Property property) {
      footprint.add(property.measure());
    }
    Column column = added.column();
    Step role = rows.role();
    Part part = column != null ? column.stored() : role != null ? role.foreignKey() : rows.table();
    // A word for the host's own table or column is dealt with as the same thing.
    boolean own = part.equals(host.rows().table()) || part.equals(host.column());
    return !own && footprint.parts().contains(part) ? Choice.only(host, ABSORBED, 0.4) : List.of();
  }

  /** The things over which a mean of counts or sums is taken. */
  private List<Choice<Meaning>> averaged(Meaning host, Meaning added) {
    if (!host.has(Mark.AVERAGED)
        || !(host.core() instanceof Property total)
        || added.tests()
        || added.aggregate() != null
        || added.hasAny(Mark.bits(Mark.ASKED, Mark.NOT, Mark.OR))) {
      return List.of();
    }
    Things over = added.core() instanceof Property property ? property.values() : added.rows();
    return Choice.under(
        "meanOver",
        0,
        Choice.then(
            links.routes(over.table(), total.owner()),
            route -> {
              Measure each =
                  total
                      .measure()
                      .after(Measure.along(route, total.owner().ranked()))
                      .with(total.aggregate());
              return each.fansOut()
                  ? Choice.plain(
                      host.minus(Mark.AVERAGED).with(new Property(over, each, Aggregate.MEAN)))
                  : List.of();
            }));
  }

  private List<Choice<Meaning>> restricted(Meaning host, Meaning added) {
    List<Choice<Meaning>> ways =
        new ArrayList<>(
            Choice.under(
                added.has(Mark.OR) ? "alternative" : "restrict",
                0,
                ranksOneRow(host, added)
                    ? Choice.under("mostInARow", 3.5, restrict(host, added))
                    : restrict(host, added)));
    Column named = host.rows().named();
    if (host.core() instanceof Things things
        && named != null
        && added.extreme() != null
        && things.where() instanceof Condition.OneOf some
        && some.values().size() > 1
        && !schema.isUnique(named)) {
      // "Enemmän kahvia vai teetä".
      ways.addAll(
          Choice.under(
              "chosenValue",
              0,
              restrict(host.with(Property.of(named).with(things).values()), added)));
    }
    Step role = host.rows().role();
    if (role != null && !added.has(Mark.OR) && !added.has(Mark.SHARE)) {
      ways.addAll(
          Choice.under(
              "owner",
              -0.3,
              Choice.then(
                  restrictions.on(role.from().table(), added), owner -> owned(host, role, owner))));
    }
    ways.addAll(ofValues(host, added));
    return ways;
  }

  /** The ways in which something is said of a column's values, and not of its rows. */
  private List<Choice<Meaning>> ofValues(Meaning host, Meaning added) {
    List<Choice<Meaning>> ways = new ArrayList<>();
    if (host.core() instanceof Property property
        && host.column() != null
        && property.aggregate() == null) {
      boolean ofGroups =
          added.tests()
              || added.has(Mark.NOT)
              || added.has(Mark.ALL)
              || Conditions.isImpossible(added.rows().where());
      if (ofGroups && !host.tests()) {
        boolean label = host.column().equals(schema.layout(host.rows().table()).label());
        ways.addAll(
            Choice.under(
                label ? "restrictNames" : "restrictValues",
                label ? 3 : 0.7,
                restrict(host.with(property.values()), added)));
      } else if (host.limits().junction() == Limits.Junction.EITHER
          && added.extreme() != null
          && host.extreme() == null) {
        // "Vuonna 2022 vai 2024".
        Meaning bare = host.with(Limits.NONE);
        Property part = Property.of(Objects.requireNonNull(host.column()).year());
        ways.addAll(
            Choice.under(
                "chosenTime",
                0,
                Choice.then(
                    restrictions.on(property.owner().table(), host),
                    rows -> restrict(bare.with(part.with(rows).values()), added))));
      } else if (!host.limits().isEmpty() && added.has(Mark.OR) && !host.hasAny(FINAL)) {
        Meaning bare =
            host.with(Limits.NONE).withExtreme(null).minus(Mark.NOT, Mark.VAGUE, Mark.UNIT);
        ways.addAll(
            Choice.under(
                "alternative",
                0,
                Choice.then(
                    restrictions.on(property.owner().table(), host),
                    rows -> restrict(bare.with(rows), added))));
      }
    }
    return ways;
  }

  /** The fitter with the most hours is not the one with the longest job. */
  private boolean ranksOneRow(Meaning host, Meaning added) {
    Column column = host.column();
    return column != null
        && ((column.kind() == Column.Kind.TEXT && !schema.isUnique(column))
            || !column.equals(column.stored()))
        && added.extreme() != null
        && added.extreme().ofAmount()
        && host.rows().table().equals(added.rows().table());
  }

  private static List<Choice<Meaning>> owned(Meaning host, Step role, Things owner) {
    if (Links.uses(owner.where(), role)) {
      return List.of();
    }
    Things linked =
        Things.meeting(
            host.rows().table(), Conditions.along(List.of(role.reversed()), owner.closed()));
    return Choice.map(
        Restrictions.combined(host.rows().withoutRole(), linked, false), host::withRows);
  }

  private List<Choice<Meaning>> restrict(Meaning host, Meaning added) {
    Things rows = host.rows();
    return Choice.then(
        restrictions.on(rows.table(), added),
        said -> {
          if (added.has(Mark.SHARE)) {
            return host.part() == null && !said.isAll()
                ? Choice.plain(host.withPart(said.closed()).plus(Mark.SHARE))
                : List.of();
          }
          boolean renames =
              host.core() instanceof Things
                  && added.core() instanceof Things named
                  && named.table().equals(rows.table())
                  && named.named() != null
                  && named.named().equals(schema.layout(rows.table()).label())
                  && said.named() != null;
          Things kept =
              rows.named() == null && rows.isAll()
                  ? new Things(rows.table(), rows.where(), null, rows.role(), said.named())
                  : rows;
          Meaning result = said.isAll() && !added.has(Mark.VERBAL) ? host.minus(Mark.VERBAL) : host;
          List<Choice<Meaning>> ways =
              Choice.map(Restrictions.combined(kept, said, added.has(Mark.OR)), result::withRows);
          if (host.has(Mark.ADJECTIVAL)
              && host.has(Mark.VAGUE)
              && added.core() instanceof Things subject
              && Layouts.isNamed(schema, subject)
              && !subject.table().equals(rows.table())) {
            // "Kuinka vanha Minna on" is not about her shifts.
            return Choice.under("degreeOfAnother", 8, ways);
          }
          return renames && rows.named() == null ? Choice.under(APPOSITION, 0, ways) : ways;
        });
  }
}
