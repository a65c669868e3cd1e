package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.WordClass;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the phrases of a clause, or the modifiers of a noun, as restrictions on a table's rows. */
record Restrictions(Schema schema, Table pivot) {
  private static final int APART = 4;

  /** All the phrases together. Each of them must have a reading. */
  List<Scored<Things>> ofAll(List<Node> phrases, Setting setting) {
    schema.deadline.check();
    if (phrases.isEmpty()) {
      return Scored.only(Things.all(pivot));
    }
    for (Node word : phrases.stream().flatMap(Node::own).toList()) {
      Aggregate adverb = adverb(word);
      if (adverb != null && setting.aggregate() == null && phrases.size() > 1) {
        return ofAll(
            without(phrases, word).stream().map(phrase -> phrase.pruned(word.id())).toList(),
            setting.with(adverb));
      }
    }
    Node first = phrases.get(0);
    List<Node> rest = phrases.subList(1, phrases.size());
    List<Scored<Things>> readings =
        Scored.dearer(andThen(of(first, setting), rest, setting), rest.isEmpty() ? 0 : 1);
    for (Node other : rest) {
      List<Scored<Things>> pairs =
          Scored.either(pair(first, other, setting), pair(other, first, setting));
      readings = Scored.either(readings, andThen(pairs, without(rest, other), setting));
    }
    return readings;
  }

  /** The aggregate of an adverb such as yhteensä. */
  static @Nullable Aggregate adverb(Node word) {
    return word.isLeaf()
            && (word.word().wordClass() == WordClass.ADV || word.word().multiWordVerb().isPresent())
        ? Cue.aggregate(word.senses())
        : null;
  }

  static List<Node> without(List<Node> phrases, Node one) {
    return phrases.stream().filter(phrase -> phrase.id() != one.id()).toList();
  }

  private List<Scored<Things>> andThen(
      List<Scored<Things>> readings, List<Node> rest, Setting setting) {
    List<Scored<Things>> others = readings.isEmpty() ? List.of() : ofAll(rest, setting);
    return Scored.then(readings, things -> Scored.then(others, things::together));
  }

  /** One phrase names a measure, and the other says what it is: "hinta on yli 100". */
  private List<Scored<Things>> pair(Node subject, Node predicate, Setting setting) {
    Bounds range = predicate.isEndOf(subject) ? Bounds.of(List.of(subject, predicate)) : null;
    if (range != null) {
      return within(range, setting);
    }
    if (subject.own().anyMatch(node -> node.is(Cue.ALL))) {
      return List.of();
    } else if (Degrees.measures(subject) && subject.isLeaf() && predicate.id() < subject.id()) {
      return of(subject.with(List.of(predicate)), setting);
    } else if (locates(predicate, subject)) {
      return of(subject.plus(List.of(predicate)), setting);
    }
    boolean counted = subject.has(Case.PARTITIVE) && (predicate.isAmount() || predicate.isNumber());
    List<Scored<Referent>> referents =
        Scored.where(
            new NounPhrases(schema).read(subject),
            referent -> counted || referent instanceof Property);
    List<Scored<Measure>> measures =
        Scored.then(referents, referent -> measures(referent, setting));
    return Scored.dearer(
        Scored.then(measures, measure -> of(predicate, setting.about(measure))),
        counted ? -APART : 0);
  }

  /** In "omistaa mökin Kittilässä", it is sooner the cottage that is there than its owner. */
  private static boolean locates(Node place, Node noun) {
    return place.id() == noun.id() + 1
        && (place.has(Case.INESSIVE) || place.has(Case.ADESSIVE))
        && noun.senses(Sense.Noun.class).stream()
            .anyMatch(
                rows ->
                    place.senses(Sense.Value.class).stream()
                        .anyMatch(value -> value.column().table().equals(rows.table())));
  }

  /** A property as a measure of the pivot's rows, or things as their number. */
  List<Scored<Measure>> measures(Referent referent, Setting setting) {
    Property property =
        referent instanceof Things things ? Property.countOf(things) : (Property) referent;
    Things owner = property.owner();
    if (!setting.admits(property.measure().column(), schema)) {
      return List.of();
    }
    List<Scored<Measure>> measures =
        Scored.then(
            paths(owner),
            path -> {
              Measure measure =
                  property
                      .measure()
                      .after(Measure.along(path, owner.ranked()))
                      .with(property.aggregate());
              boolean lost = path.isEmpty() && !owner.ranked().equals(Condition.TRUE);
              return lost || (measure.aggregate() != null && !measure.fansOut())
                  ? List.of()
                  : Scored.only(measure);
            });
    return Scored.then(measures, new Quantities(schema, pivot, setting)::aggregated);
  }

  List<Scored<List<Step>>> paths(Things things) {
    Step role = things.role();
    return role == null
        ? schema.paths(pivot, things.table())
        : Scored.map(
            schema.paths(pivot, role.from().table()), path -> Schema.joined(path, List.of(role)));
  }

  /** That the pivot's rows are these things, or are linked to them. */
  List<Scored<Things>> linkedTo(Things things) {
    return Scored.map(
        paths(things), path -> Things.meeting(pivot, Conditions.along(path, things.ranked())));
  }

  List<Scored<Things>> of(Node written, Setting setting) {
    Node phrase = written.without(node -> node.isLabelled("cc") && node.id() < written.id());
    Bounds bounds = Bounds.of(List.of(phrase));
    List<Scored<Things>> readings = bounds == null ? List.of() : within(bounds, setting);
    if (!readings.isEmpty()) {
      return readings;
    } else if (phrase.dependant(node -> node.isLabelled("conj")) != null) {
      return coordination(phrase, setting);
    } else if (bounds != null && bounds.temporal() && bounds.mayBeTime()) {
      return List.of();
    } else if (phrase.has(Case.PARTITIVE)
        && phrase.dependant(Restrictions::joinsValues) != null
        && phrase.dependants().size() == 1) {
      return coordination(distributed(phrase), setting);
    } else if (phrase.hasDependant(Cue.WITHOUT)) {
      return Scored.map(of(phrase.without(node -> node.is(Cue.WITHOUT)), setting), this::negated);
    } else if (phrase.is(Cue.OTHER)
        && phrase.dependants().size() == 1
        && phrase.dependants().get(0).isLabelled(Node.STANDARD)) {
      return Scored.map(of(phrase.dependants().get(0), setting), this::negated);
    } else if (Degrees.grades(phrase)) {
      return graded(phrase, setting);
    } else if (Degrees.measures(phrase) && !phrase.isLeaf() && !phrase.isNominal()) {
      return new Degrees(schema, pivot).measured(phrase, setting);
    }
    return Scored.either(
        beyond(phrase, setting),
        Scored.either(
            new QuantifiedNouns(schema, pivot).read(phrase, setting), plain(phrase, setting)));
  }

  private static boolean joinsValues(Node modifier) {
    Set<Column> columns =
        modifier.senses(Sense.Value.class).stream()
            .map(Sense.Value::column)
            .collect(Collectors.toSet());
    return modifier.isLabelled("amod")
        && !modifier.isLeaf()
        && modifier.dependants().stream()
            .allMatch(
                node ->
                    node.isLabelled("conj")
                        && node.senses(Sense.Value.class).stream()
                            .anyMatch(value -> columns.contains(value.column())));
  }

  /** To have "punaisia ja mustia tuotteita" is to have some of each. */
  private static Node distributed(Node phrase) {
    Node first = phrase.dependants().get(0);
    List<Node> conjuncts =
        first.dependants().stream()
            .map(
                other ->
                    phrase
                        .labelled("conj")
                        .with(
                            Schema.joined(
                                other.dependants(),
                                List.of(other.labelled("amod").with(List.of())))))
            .toList();
    return phrase.with(Schema.joined(List.of(first.with(List.of())), conjuncts));
  }

  Things negated(Things things) {
    return Things.meeting(pivot, Conditions.not(things.ranked()));
  }

  List<Scored<Things>> within(Bounds bounds, Setting setting) {
    List<Scored<Measure>> measures = new Quantities(schema, pivot, setting).boundedBy(bounds);
    return Scored.then(
        measures,
        measure ->
            Scored.map(Scored.unlessNull(bounds.on(measure)), test -> Things.meeting(pivot, test)));
  }

  private List<Scored<Things>> coordination(Node phrase, Setting setting) {
    List<Node> conjuncts = phrase.dependants(node -> node.isLabelled("conj"));
    boolean or =
        (setting.negated() && phrase.has(Case.PARTITIVE))
            || conjuncts.stream().anyMatch(node -> node.hasDependant(Cue.OR))
            || phrase.isLabelled("nmod:poss");
    List<Scored<Things>> readings = of(phrase.without(node -> node.isLabelled("conj")), setting);
    for (Node conjunct : conjuncts) {
      boolean nor = conjunct.hasDependant(Cue.NOT);
      List<Scored<Things>> next = of(conjunct.without(node -> node.is(Cue.NOT)), setting);
      List<Scored<Things>> added =
          nor && !setting.negated() ? Scored.map(next, this::negated) : next;
      BiFunction<Condition, Condition, Condition> join =
          or || (nor && setting.negated()) ? Conditions::or : Conditions::coordinate;
      readings =
          Scored.then(
              readings,
              first ->
                  Scored.map(
                      added,
                      second ->
                          Things.meeting(pivot, join.apply(first.ranked(), second.ranked()))));
    }
    return readings;
  }

  /** An adjective may hold the phrase that it is about: "hinnaltaan suurin". */
  private List<Scored<Things>> graded(Node word, Setting setting) {
    List<Node> own =
        word.dependants(
            node ->
                !node.isLabelled(Node.STANDARD)
                    && (node.isNominal() || node.is(Cue.COUNT))
                    && !node.isNumber());
    if (own.isEmpty() || setting.about() != null) {
      return new Degrees(schema, pivot).of(word, setting);
    }
    return ofAll(Schema.joined(own, List.of(word.without(own::contains))), setting);
  }

  /** A bound that is no number: "yli keskiarvon", "ennen Kalevalaa". */
  private List<Scored<Things>> beyond(Node phrase, Setting setting) {
    Node bound = phrase.dependant(node -> node.isLeaf() && BoundsReader.operator(node) != null);
    Condition.Operator operator = bound == null ? null : BoundsReader.operator(bound);
    if (bound == null
        || operator == null
        || phrase.isNumber()
        || phrase.dependant(Node::isNumber) != null) {
      return List.of();
    }
    boolean time = bound.is(Cue.BEFORE) || bound.is(Cue.AFTER);
    Set<Column> times =
        schema.attributes().stream()
            .filter(Column::isTime)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Sense.Scale scale =
        new Sense.Scale(
            time ? times : Set.of(), true, time ? Sense.Reach.OWN : Sense.Reach.AMOUNTS, null);
    return Scored.then(
        new Quantities(schema, pivot, setting).on(scale),
        measure ->
            new Degrees(schema, pivot).against(phrase.pruned(bound.id()), measure, operator));
  }

  private List<Scored<Things>> plain(Node phrase, Setting setting) {
    boolean subject = setting.naming() == Setting.Naming.SAME_ROWS && phrase.has(Case.NOMINATIVE);
    if (phrase.hasDependant(Cue.ALL) && !phrase.isLabelled("nmod:poss") && !subject) {
      // "Has taken all the courses" is not "has taken a course".
      return List.of();
    }
    return Scored.then(
        new NounPhrases(schema).read(phrase),
        referent ->
            referent instanceof Things things
                ? linked(things, phrase, setting)
                : present((Property) referent, phrase, setting));
  }

  private List<Scored<Things>> linked(Things things, Node phrase, Setting setting) {
    Measure about = setting.about();
    if (about != null) {
      boolean fits =
          things.named() != null
              && things.named().equals(about.column())
              && about.aggregate() == null;
      return fits
          ? Scored.only(Things.meeting(pivot, Conditions.through(about.hops(), things.ranked())))
          : List.of();
    }
    boolean attribute =
        things.named() != null && !things.named().equals(schema.layout(things.table()).label());
    boolean amongThem = phrase.has(Case.ELATIVE) && phrase.has(GrammaticalNumber.PLURAL);
    Column group =
        Conditions.parts(things.where()).stream()
            .map(part -> part instanceof Condition.Each each ? each.column() : null)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    Predicate<List<Step>> allowed =
        switch (setting.naming()) {
          case OTHER_ROWS -> path -> !path.isEmpty() || attribute || amongThem || group != null;
          case SAME_ROWS ->
              path ->
                  !phrase.has(Case.NOMINATIVE)
                      || schema.holdsEvents(pivot)
                      || path.stream().allMatch(Step::toMany);
          case ANY -> path -> true;
        };
    return Scored.then(
        Scored.where(setting.admits(group, schema) ? paths(things) : List.of(), allowed),
        path ->
            List.of(
                new Scored<>(
                    Things.meeting(pivot, Conditions.along(path, things.ranked())),
                    Directions.cost(phrase, path, things.named()))));
  }

  /** A property on its own says that it has a value: "on sähköposti", "aktiiviset". */
  private List<Scored<Things>> present(Property property, Node phrase, Setting setting) {
    Column column = property.measure().column();
    if (column == null || setting.about() != null || property.aggregate() != null) {
      return List.of();
    }
    boolean truth = schema.isTruth(column) || phrase.word().wordClass() != WordClass.NOUN;
    if (!truth
        && !phrase.has(Case.PARTITIVE)
        && !phrase.isLabelled(Predication.ALONE, "compound")) {
      return List.of();
    }
    return Scored.map(
        Scored.dearer(measures(property, setting), APART),
        measure ->
            Things.meeting(
                pivot, Conditions.through(measure.hops(), new Condition.Present(column))));
  }
}
