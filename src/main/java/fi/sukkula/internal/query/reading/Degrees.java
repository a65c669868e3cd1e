package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Condition.Operator;
import fi.sukkula.internal.query.logic.Condition.OtherRows;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Rank;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.tree.Degree;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads comparatives, superlatives and words of likeness as restrictions on a table's rows. */
record Degrees(Schema schema, Table pivot) {

  /** Whether a word compares or ranks. A plain adjective, such as kallis, is too vague. */
  static boolean grades(Node word) {
    return word.is(Cue.SAME)
        || (word.has(Sense.Scale.class)
            && (word.degree() != Degree.POSITIVE || word.hasDependant(Cue.EQUALLY)));
  }

  /** Whether it is an adjective that may follow a measure: "190 cm pitkä". */
  static boolean measures(Node word) {
    return word.has(Sense.Scale.class) && word.degree() == Degree.POSITIVE;
  }

  List<Scored<Things>> measured(Node adjective, Setting setting) {
    Bounds bounds = Bounds.of(adjective.dependants());
    if (bounds == null || bounds.units() == null) {
      return List.of();
    }
    List<Scored<Things>> readings = List.of();
    for (Sense.Scale scale : adjective.senses(Sense.Scale.class)) {
      List<Scored<Things>> within =
          Scored.then(
              new Quantities(schema, pivot, setting).on(scale),
              measure -> new Restrictions(schema, pivot).within(bounds, setting.about(measure)));
      readings = Scored.either(readings, within);
    }
    return readings;
  }

  /** What an adjective or adverb says, of the measures that the setting allows. */
  List<Scored<Things>> of(Node word, Setting setting) {
    if (word.is(Cue.SAME)) {
      return setting.about() == null ? List.of() : compare(word, setting.about(), Operator.EQUAL);
    }
    List<Scored<Things>> readings = List.of();
    for (Sense.Scale scale : word.senses(Sense.Scale.class)) {
      List<Scored<Measure>> measures = new Quantities(schema, pivot, setting).on(scale);
      readings =
          Scored.either(readings, Scored.then(measures, measure -> of(word, scale, measure)));
    }
    return readings;
  }

  private List<Scored<Things>> of(Node word, Sense.Scale scale, Measure measure) {
    boolean sums =
        scale.reach() == Sense.Reach.AMOUNTS && measure.fansOut() && measure.aggregate() == null;
    Measure whole = sums ? measure.with(Aggregate.SUM) : measure;
    if (word.degree() != Degree.SUPERLATIVE) {
      Operator strict = scale.high() ? Operator.GREATER : Operator.LESS;
      return compare(word, whole, word.hasDependant(Cue.EQUALLY) ? Operator.EQUAL : strict);
    }
    int nth = 1;
    int count = 1;
    for (Node dependant : word.dependants()) {
      Bounds number = Bounds.of(List.of(dependant));
      if (dependant.ordinal() > 1 && dependant.isLeaf()) {
        nth = dependant.ordinal();
      } else if (number != null && number.count() > 0) {
        count = number.count();
      } else {
        return List.of();
      }
    }
    Measure single =
        whole.fansOut() && whole.aggregate() == null
            ? whole.with(Aggregate.extreme(scale.high()))
            : whole;
    return nth > 1 && count > 1
        ? List.of()
        : Scored.only(Things.all(pivot).rankedBy(new Rank(single, scale.high(), nth, count, null)));
  }

  private List<Scored<Things>> compare(Node word, Measure measure, Operator operator) {
    List<Node> rest = word.dependants(node -> !node.is(Cue.EQUALLY));
    return rest.size() == 1 && rest.get(0).isLabelled(Node.STANDARD)
        ? against(rest.get(0), measure, operator)
        : List.of();
  }

  /** That a measure stands in a relation to a number, a mean, another column or other rows. */
  List<Scored<Things>> against(Node phrase, Measure measure, Operator operator) {
    Node standard = phrase.without(node -> node.isLabelled("cop"));
    Bounds bounds = Bounds.of(List.of(standard));
    if (bounds != null) {
      return restriction(
          Scored.unlessNull(bounds.isPoint() ? bounds.with(operator).on(measure) : null));
    } else if (standard.is(Cue.MEAN) && standard.isLeaf()) {
      return restriction(
          Scored.only(
              test(
                  measure,
                  operator,
                  new OtherRows(pivot, Condition.TRUE, measure, Aggregate.MEAN))));
    }
    boolean mean = standard.hasDependant(Cue.MEAN) && !standard.has(Sense.Attribute.class);
    Node named = mean ? standard.without(node -> node.is(Cue.MEAN)) : standard;
    Aggregate beyondAll =
        operator == Operator.EQUAL
            ? null
            : Aggregate.extreme(operator == Operator.GREATER || operator == Operator.AT_LEAST);
    Aggregate aggregate = mean ? Aggregate.MEAN : beyondAll;
    List<Scored<Referent>> referents = new NounPhrases(schema).read(named);
    if (named.is(Cue.MEAN)) {
      // "Myynnin keskiarvo" is the mean of what is being compared.
      List<Scored<Things>> rows =
          new Restrictions(schema, pivot).ofAll(named.dependants(), Setting.NONE);
      List<Scored<Condition>> means =
          Scored.map(
              rows,
              things ->
                  test(
                      measure,
                      operator,
                      new OtherRows(pivot, things.closed(), measure, Aggregate.MEAN)));
      return restriction(
          Scored.either(
              means,
              Scored.then(referents, referent -> against(referent, measure, operator, aggregate))));
    }
    return restriction(
        Scored.then(referents, referent -> against(referent, measure, operator, aggregate)));
  }

  private List<Scored<Condition>> against(
      Referent referent, Measure measure, Operator operator, @Nullable Aggregate aggregate) {
    if (referent instanceof Property property) {
      Column column = property.measure().column();
      if (measure.column() != null && column != null && measure.column().kind() != column.kind()) {
        return List.of();
      } else if (property.isBare() && property.aggregate() == null) {
        boolean sameRow =
            column != null
                && column.table().equals(pivot)
                && !property.measure().equals(measure)
                && !measure.fansOut();
        return sameRow
            ? Scored.only(
                new Condition.Compare(measure, operator, new Condition.SameRow(property.measure())))
            : List.of();
      }
      Things owner = property.owner();
      int cost = Objects.equals(column, measure.column()) ? 0 : 2;
      OtherRows others =
          new OtherRows(
              owner.table(),
              owner.closed(),
              property.measure(),
              property.aggregate() == null ? aggregate : property.aggregate());
      return List.of(new Scored<>(test(measure, operator, others), cost));
    }
    Things things = (Things) referent;
    Things value = things.asValue();
    Things rows = value != null && value.table().equals(pivot) ? value : things;
    return Scored.map(
        schema.paths(pivot, rows.table()),
        path -> {
          Condition where = Conditions.along(path, rows.closed());
          Condition test = test(measure, operator, new OtherRows(pivot, where, measure, aggregate));
          // Nothing is asked to be like itself.
          return aggregate == null && path.isEmpty()
              ? Conditions.and(test, Conditions.not(where))
              : test;
        });
  }

  private static Condition test(Measure measure, Operator operator, OtherRows others) {
    return Conditions.on(measure, own -> new Condition.Compare(own, operator, others));
  }

  private List<Scored<Things>> restriction(List<Scored<Condition>> conditions) {
    return Scored.map(conditions, condition -> Things.meeting(pivot, condition));
  }
}
