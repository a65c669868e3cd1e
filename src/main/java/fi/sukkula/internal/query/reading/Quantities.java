package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.internal.query.words.WordList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the measure that a number or an adjective is about where the question names none. */
record Quantities(Schema schema, Table pivot, Setting setting) {
  private static final int NOT_THE_VERBS = 4;
  private static final int CONVERTED = 2;
  private static final int ROOT_LENGTH = 4;
  private static final List<String> ORIGINS = WordList.FINNISH.keys("name", "origin");

  List<Scored<Measure>> boundedBy(Bounds bounds) {
    if (setting.about() != null) {
      return Scored.only(setting.about());
    }
    List<Scored<Measure>> measures = bounds.units() == null ? ofVerb() : inUnit(bounds.units());
    if (bounds.mayBeTime()
        && (bounds.temporal() || (measures.isEmpty() && !setting.verb().isEmpty()))) {
      return of(times());
    }
    return measures;
  }

  /** A column in the very unit is likelier than one that it can be converted to. */
  private List<Scored<Measure>> inUnit(Map<Column, BigDecimal> factors) {
    return Scored.charged(
        of(factors.keySet()),
        measure -> {
          BigDecimal factor = factors.getOrDefault(measure.column(), BigDecimal.ONE);
          return factor.compareTo(BigDecimal.ONE) == 0 ? 0 : CONVERTED;
        });
  }

  /** What a year or a date may be about. Only a verb makes it somebody's birth. */
  private List<Column> times() {
    List<Column> times =
        schema.attributes().stream()
            .filter(Column::isTime)
            .filter(time -> !setting.verb().isEmpty() || !isOrigin(time))
            .toList();
    List<Column> mentioned =
        times.stream()
            .filter(time -> setting.mentioned().contains(time.table()))
            .filter(time -> !isOrigin(time) && setting.isDatedBy(time, schema))
            .toList();
    return mentioned.isEmpty() ? times : mentioned;
  }

  List<Scored<Measure>> on(Sense.Scale scale) {
    Measure about = setting.about();
    if (about != null) {
      Column column = about.column();
      boolean general = scale.reach() != Sense.Reach.OWN && (column == null || column.isOrdered());
      return general || (column != null && scale.columns().contains(column.stored()))
          ? Scored.only(about)
          : List.of();
    } else if (scale.reach() != Sense.Reach.AMOUNTS) {
      boolean ofThem =
          setting.verb().isEmpty() && scale.degree() == null && pivot.valuesOf() == null;
      return ofThem ? Scored.then(of(scale.columns()), Quantities::asAge) : of(scale.columns());
    }
    List<Scored<Measure>> amounts =
        Scored.map(
            ofVerb(),
            measure ->
                measure.fansOut() && measure.aggregate() == null
                    ? measure.with(Aggregate.SUM)
                    : measure);
    // The commonest colour is that of the most rows.
    boolean commonest = setting.verb().isEmpty() && pivot.valuesOf() != null;
    for (Part part :
        commonest ? Set.of(Objects.requireNonNull(pivot.valuesOf()).table()) : setting.verb()) {
      if (part instanceof Table table) {
        List<Scored<Measure>> counts =
            Scored.map(
                schema.paths(pivot, table),
                path -> new Measure(Measure.along(path, Condition.TRUE), null, Aggregate.COUNT));
        amounts = Scored.either(amounts, Scored.dearer(Scored.where(counts, Measure::fansOut), 1));
      }
    }
    return amounts;
  }

  /** The oldest customer is not the one with the oldest order, nor by choice the first to join. */
  private static List<Scored<Measure>> asAge(Measure measure) {
    Column column = measure.column();
    if (column == null || !column.isTime()) {
      return Scored.only(measure);
    }
    return measure.fansOut() ? List.of() : List.of(new Scored<>(measure, isOrigin(column) ? 0 : 1));
  }

  private List<Scored<Measure>> ofVerb() {
    return of(schema.quantitiesAmong(setting.verb()));
  }

  private List<Scored<Measure>> of(Collection<Column> columns) {
    List<Scored<Measure>> measures = new ArrayList<>();
    for (Column column : columns) {
      List<Scored<Measure>> ways = Measure.ways(schema, pivot, column);
      if (column.isTime()) {
        ways = Scored.where(ways, way -> dates(way, column));
      }
      int cost = setting.verb().contains(column) ? 0 : NOT_THE_VERBS;
      measures.addAll(
          Scored.dearer(Scored.then(ways, this::aggregated), cost - (isOwnTime(column) ? 1 : 0)));
    }
    return Scored.cheapest(measures);
  }

  /** Without a verb, a row is dated by its own columns, or by those of an event. */
  private boolean dates(Measure way, Column time) {
    Table rows = pivot.valuesOf() == null ? pivot : pivot.valuesOf().table();
    if (setting.verb().isEmpty()) {
      return time.table().equals(rows)
          || setting.mentioned().contains(time.table())
          || (way.hops().size() == 1 && schema.holdsEvents(time.table()));
    }
    return setting.isDatedBy(time, schema);
  }

  /** A loan is dated by lainauspäivä sooner than by palautuspäivä, and a person by birth. */
  private static boolean isOwnTime(Column column) {
    String name = Names.key(column.name());
    return column.isTime()
        && (name.regionMatches(0, Names.key(column.table().name()), 0, ROOT_LENGTH)
            || isOrigin(column));
  }

  static boolean isOrigin(Column time) {
    return ORIGINS.stream().anyMatch(Names.key(time.name())::startsWith);
  }

  /** With the aggregate of the clause's adverb, if it has one. */
  List<Scored<Measure>> aggregated(Measure measure) {
    Aggregate adverb = setting.aggregate();
    if (adverb == null || adverb == measure.aggregate()) {
      return Scored.only(measure);
    } else if (measure.fansOut() && measure.aggregate() == null) {
      return Scored.only(measure.with(adverb));
    }
    return adverb == Aggregate.SUM ? Scored.only(measure) : List.of();
  }
}
