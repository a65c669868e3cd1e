package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Footprint;
import fi.sukkula.internal.query.logic.Groups;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.tree.Mood;
import fi.sukkula.tree.VerbForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Reads the tree of a question as queries. */
public record Questions(Schema schema, Set<Part> people) {
  private static final int BY_AS_GROUP = 3;

  /** The readings, cheapest first. None leaves out a word of the tree. */
  public List<Scored<Query>> read(Node root) {
    Predicate<Node> qualifies = word -> word.has(Sense.Qualifier.class) && word.id() != root.id();
    List<Sense.Qualifier> qualifiers =
        root.all().stream()
            .filter(qualifies)
            .flatMap(word -> word.senses(Sense.Qualifier.class).stream())
            .toList();
    List<Scored<Query>> readings =
        Scored.where(
            ordered(root.skipping(qualifies)),
            query ->
                qualifiers.stream()
                    .allMatch(word -> query.footprint().touches(Set.copyOf(word.columns()))));
    return readings.isEmpty() && !qualifiers.isEmpty() ? ordered(root) : readings;
  }

  private List<Scored<Query>> ordered(Node root) {
    Ordering ordering = Ordering.in(root);
    List<Scored<Query>> readings =
        Scored.dearer(unordered(root), ordering == null ? 0 : BY_AS_GROUP);
    if (ordering != null) {
      List<Scored<Query>> ordered =
          Scored.then(
              unordered(ordering.rest()),
              query ->
                  query instanceof Query.Listing listing
                      ? ordering.applyTo(listing, schema)
                      : List.of());
      readings = ordered.isEmpty() ? readings : ordered;
    }
    return Scored.where(readings, query -> !query.footprint().isGrouped());
  }

  private List<Scored<Query>> unordered(Node root) {
    // "Voisitko kertoa, mikä..." asks what its complement does.
    List<Node> complements =
        root.dependants(node -> !(node.isLabelled("aux") && node.isLeaf() && !node.is(Cue.NOT)));
    if (root.is(Cue.COMMAND)
        && root.isVerb()
        && complements.size() == 1
        && complements.get(0).isLabelled("ccomp", "xcomp")) {
      return unordered(complements.get(0));
    }
    boolean asks = root.own().anyMatch(Requests::asks);
    boolean orders = root.has(Mood.IMPERATIVE) || root.has(VerbForm.INFINITIVE);
    boolean command = root.is(Cue.COMMAND) && (orders || !root.is(Cue.LINK)) && !root.isNominal();
    if (!asks
        && !command
        && root.own()
            .anyMatch(word -> word.word().features().value("Clitic").orElse("").contains("Ko"))) {
      return Scored.then(Predication.of(root), new YesOrNo(schema)::read);
    }
    boolean statement =
        !asks
            && !command
            && (root.isVerb() || root.dependant(node -> node.isLabelled("cop")) != null);
    if (statement) {
      return List.of();
    }
    Node adverb =
        root.own().filter(word -> Restrictions.adverb(word) != null).findFirst().orElse(null);
    Aggregate aggregate = adverb == null ? null : Restrictions.adverb(adverb);
    List<Scored<Query>> totals = List.of();
    if (adverb != null && aggregate != null) {
      totals =
          Scored.then(
              requests(root.pruned(adverb.id())),
              asked -> Scored.then(aggregated(asked, aggregate), this::query));
    }
    return totals.isEmpty()
        ? Scored.then(requests(root), asked -> query(root.is(Cue.TALLY) ? counted(asked) : asked))
        : totals;
  }

  private List<Scored<List<Referent>>> requests(Node root) {
    return Scored.then(Predication.of(root), new Requests(schema, people)::read);
  }

  private static List<Referent> counted(List<Referent> asked) {
    return asked.size() == 1 && asked.get(0) instanceof Things things
        ? List.of(Property.countOf(things))
        : asked;
  }

  private static List<Scored<List<Referent>>> aggregated(
      List<Referent> asked, Aggregate aggregate) {
    if (asked.size() != 1 || !(asked.get(0) instanceof Property property)) {
      return List.of();
    }
    // "Montako sivua" is a sum only until the question says otherwise.
    Property each =
        property.aggregate() == Aggregate.SUM
            ? new Property(property.owner(), property.measure(), null)
            : property;
    return Scored.map(each.aggregated(aggregate), List::of);
  }

  private List<Scored<Query>> query(List<Referent> asked) {
    Things rows =
        asked.get(0) instanceof Property property ? property.owner() : (Things) asked.get(0);
    List<Property> columns = new ArrayList<>();
    for (Referent referent : asked) {
      columns.addAll(referent instanceof Property property ? List.of(property) : names(rows));
    }
    if (new Footprint().add(rows.where()).isGrouped()) {
      return Scored.unlessNull(
          new Groups(schema).read(rows, columns, asked.get(0) instanceof Things));
    } else if (columns.stream().allMatch(column -> column.aggregate() != null)) {
      return Scored.only(new Query.Totals(rows, columns));
    } else if (columns.stream().anyMatch(column -> column.aggregate() != null)) {
      return List.of();
    }
    Measure first = columns.get(0).measure();
    Column column = first.column();
    boolean single = asked.size() == 1 && asked.get(0) instanceof Property && column != null;
    if (single
        && column != null
        && columns.get(0).isBare()
        && column.kind() == Column.Kind.TEXT
        && !column.equals(schema.layout(rows.table()).label())) {
      return query(List.of(columns.get(0).values()));
    }
    boolean tied =
        single
            && rows.rank() != null
            && rows.rank().count() == 1
            && rows.rank().measure().equals(first);
    return Scored.only(
        new Query.Listing(rows, columns.stream().map(Property::measure).toList(), tied, null));
  }

  /** Rows without names are shown whole. */
  private List<Property> names(Things things) {
    Schema.Layout layout = schema.layout(things.table());
    return (layout.label() == null ? layout.columns() : List.of(layout.label()))
        .stream().map(column -> Property.of(column).with(things)).toList();
  }
}
