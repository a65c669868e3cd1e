package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Footprint;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds what a command or a question with a question word asks for. */
record Requests(Schema schema, Set<Part> people) {
  private static final int UNLIKELY_KIND = 12;
  private static final int NOBODY = 24;
  private static final int EVENT = 18;
  private static final int NOT_A_PLACE = 8;
  private static final int GUESSED = 2;

  static boolean asks(Node word) {
    return word.is(Cue.WHICH) || word.is(Cue.WHO) || word.is(Cue.HOW) || asksAmount(word);
  }

  private static boolean asksAmount(Node word) {
    return word.is(Cue.MANY) || word.is(Cue.MUCH);
  }

  /** For each reading, the things and properties that are asked for. */
  List<Scored<List<Referent>>> read(Predication clause) {
    Node word = find(clause, node -> asks(node) && !node.is(Cue.HOW));
    Predicate<Node> asking = node -> word == null ? node.isHow() : node.equals(word);
    Node head = find(clause, node -> node.dependant(asking) != null);
    if (word == null) {
      Node adjective = head != null ? head : find(clause, node -> node.is(Cue.HOW));
      return adjective == null ? listed(clause) : single(degree(clause, adjective));
    }
    boolean determines =
        head != null
            && (!word.is(Cue.WHO) || !word.has(Case.GENITIVE))
            && word.id() < head.id()
            && agrees(word, head);
    if (head != null && determines) {
      Node phrase = head.pruned(word.id()).plus(word.dependants(node -> !node.is(Cue.HOW)));
      return asksAmount(word)
          ? single(new Amounts(this).read(clause, phrase, head.id()))
          : Scored.either(
              single(which(clause, phrase)), Scored.dearer(bare(clause, word), UNLIKELY_KIND));
    }
    if (head != null && word.is(Cue.MUCH)) {
      List<Node> apart = clause.phrases().stream().map(phrase -> phrase.pruned(word.id())).toList();
      return bare(clause.with(Schema.joined(List.of(word), apart)), word);
    }
    return bare(clause, word);
  }

  private static @Nullable Node find(Predication clause, Predicate<Node> test) {
    return clause.phrases().stream().flatMap(Node::own).filter(test).findFirst().orElse(null);
  }

  private static boolean agrees(Node word, Node head) {
    if (asksAmount(word)) {
      return word.is(Cue.MANY) || head.has(Case.PARTITIVE);
    }
    Optional<Case> inCase = word.word().features().get(Case.class);
    return inCase.isPresent()
        && (head.has(inCase.get())
            || head.dependant(Node::isNumber) != null
            || word.has(Case.GENITIVE)
            || word.has(Case.ACCUSATIVE));
  }

  private static List<Scored<List<Referent>>> single(List<Scored<Referent>> readings) {
    return Scored.map(readings, List::of);
  }

  private List<Scored<List<Referent>>> bare(Predication clause, Node word) {
    List<Node> own = word.dependants(node -> !node.is(Cue.HOW));
    if (own.stream().anyMatch(node -> node.isLabelled("conj"))
        || (!clause.conjuncts().isEmpty() && clause.phrases().size() == 1)) {
      return List.of();
    }
    Predication rest =
        clause.with(
            Schema.joined(
                clause.phrases().stream()
                    .map(phrase -> phrase.id() == word.id() ? word.with(List.of()) : phrase)
                    .toList(),
                own));
    boolean subject =
        rest.phrases().stream().anyMatch(phrase -> phrase.id() == word.id())
            && (word.has(Case.NOMINATIVE)
                || word.has(Case.PARTITIVE)
                || word.has(Case.ACCUSATIVE)
                || asksAmount(word));
    Predication others = rest.with(Restrictions.without(rest.phrases(), word));
    if (asksAmount(word)) {
      for (Node phrase : others.phrases()) {
        if (phrase.has(Case.PARTITIVE) && (phrase.isNominal() || phrase.has(Sense.Unit.class))) {
          return single(new Amounts(this).read(others, phrase, phrase.id()));
        }
      }
    }
    if (subject && clause.isPlain()) {
      List<Scored<List<Referent>>> listed =
          Scored.where(listed(others), referents -> answers(word, referents.get(0), others));
      if (!listed.isEmpty()) {
        return listed;
      }
    }
    if (!word.is(Cue.WHO)
        && clause.isPlain()
        && others.phrases().stream().allMatch(Requests::suitsAnything)) {
      return List.of();
    }
    boolean asksValue =
        subject && !word.is(Cue.WHO) && (asksAmount(word) || word.has(Case.PARTITIVE));
    List<Scored<Referent>> values =
        Scored.then(
            asksValue ? ofVerb(clause) : List.of(), property -> value(rest, property, word.id()));
    if (word.is(Cue.MUCH)) {
      return single(values);
    }
    List<Scored<Things>> things =
        Scored.then(
            kinds(clause, word), kind -> restricted(rest, kind, word.id(), Gap.Kind.UNNAMED));
    return single(
        Scored.either(
            values,
            Scored.map(things, found -> word.is(Cue.MANY) ? Property.countOf(found) : found)));
  }

  /** Whether the phrase beside a question word may be what it asks for. */
  private boolean answers(Node word, Referent referent, Predication others) {
    if (referent instanceof Things things && word.is(Cue.WHO)) {
      return mayBeSomebody(things.table())
          && others.phrases().stream().noneMatch(Requests::isObject);
    }
    if (referent instanceof Property property && word.is(Cue.WHO)) {
      Column column = property.measure().column();
      return column != null && column.kind() == Column.Kind.TEXT && property.aggregate() == null;
    }
    return !asksAmount(word) || referent instanceof Property;
  }

  /** An order is nobody. */
  private boolean mayBeSomebody(Table table) {
    return people.contains(table) || !schema.holdsEvents(table);
  }

  private static boolean isObject(Node phrase) {
    return phrase.isLabelled("obj") && !phrase.has(Case.NOMINATIVE);
  }

  /** "Mikä on suurin?" and "Mikä on uusin?" do not tell what they are about. */
  private static boolean suitsAnything(Node phrase) {
    return phrase.senses(Sense.Scale.class).stream()
        .anyMatch(
            scale ->
                scale.reach() == Sense.Reach.ANY_QUANTITY
                    || scale.columns().stream().anyMatch(Column::isTime));
  }

  private List<Scored<Property>> ofVerb(Predication clause) {
    return schema.quantitiesAmong(clause.verb()).stream()
        .map(column -> new Scored<>(Property.of(column), 0))
        .toList();
  }

  /** What a bare kuka, mikä, missä or milloin may stand for. */
  private List<Scored<Things>> kinds(Predication clause, Node word) {
    List<Scored<Things>> kinds =
        new ArrayList<>(
            Scored.map(new NounPhrases(schema).read(word.with(List.of())), Requests::asThings));
    if (word.is(Cue.WHEN)) {
      // Only a verb makes it a question about somebody's birth.
      return Scored.where(
          kinds, times -> !clause.verb().isEmpty() || !isBirth(times.table().valuesOf()));
    }
    boolean who = word.is(Cue.WHO) || word.is(Cue.MANY);
    int guessed = kinds.isEmpty() ? 0 : NOT_A_PLACE;
    int unlikely = word.is(Cue.WHO) ? NOBODY : UNLIKELY_KIND;
    for (Table table : schema.tables()) {
      int cost =
          guessed
              + (people.contains(table) == who ? 0 : unlikely)
              + (schema.holdsEvents(table) ? EVENT : 0);
      if (!word.is(Cue.WHO) || mayBeSomebody(table)) {
        kinds.add(new Scored<>(Things.all(table), cost));
      }
    }
    for (Column column : schema.attributes()) {
      if (column.kind() == Column.Kind.TEXT
          && clause.verb().contains(column)
          && people.contains(column) == who) {
        kinds.add(new Scored<>(Things.all(Table.ofValues(column)), GUESSED));
      }
    }
    return kinds;
  }

  private static boolean isBirth(@Nullable Column time) {
    return time != null && Quantities.isOrigin(time);
  }

  static Things asThings(Referent referent) {
    return referent instanceof Property property ? property.values() : (Things) referent;
  }

  private static boolean isListable(Referent referent) {
    return !(referent instanceof Property property) || property.aggregate() == null;
  }

  /** "Mitkä kolme tuotetta...", "Missä kaupungissa...". */
  private List<Scored<Referent>> which(Predication clause, Node written) {
    Node phrase = written.without(node -> node.is(Cue.DISTINCT));
    Node number =
        phrase.dependant(node -> node.isNumber() && node.isLeaf() && node.id() < phrase.id());
    Bounds count =
        number == null || phrase.dependant(Degrees::grades) != null
            ? null
            : Bounds.of(List.of(number));
    Node named = count == null ? phrase : phrase.without(node -> node.equals(number));
    List<Scored<Things>> kinds =
        Scored.map(
            Scored.where(new NounPhrases(schema).asked(named), Requests::isListable),
            Requests::asThings);
    List<Scored<Things>> things =
        Scored.then(kinds, kind -> restricted(clause, kind, phrase.id(), Gap.Kind.THINGS));
    return Scored.map(
        count == null
            ? things
            : Scored.then(
                things, ranked -> count.count() > 0 ? ranked.top(count.count()) : List.of()),
        found -> found);
  }

  List<Scored<Things>> restricted(Predication clause, Things things, int id, Gap.Kind kind) {
    Footprint given = new Footprint();
    if (things.table().valuesOf() != null) {
      given.add(things.table());
    } else if (things.role() != null) {
      given.add(things.role());
    }
    List<Scored<Things>> said =
        new Clauses(schema, things.table(), new Gap(id, kind, given.parts())).read(clause);
    return Scored.then(
        Scored.charged(said, rows -> missesRole(things, rows) ? 1 : 0),
        things.table().valuesOf() == null ? things::and : things::together);
  }

  /** The team that has home games is their home team. */
  private static boolean missesRole(Things things, Things said) {
    Step role = things.role();
    return role != null && !new Footprint().add(said.ranked()).touches(Set.of(role.foreignKey()));
  }

  List<Scored<Referent>> value(Predication clause, Property property, int id) {
    Gap gap = new Gap(id, Gap.Kind.VALUE, new Footprint().add(property.measure()).parts());
    return Scored.map(
        Scored.then(
            new Clauses(schema, property.owner().table(), gap).read(clause), property.owner()::and),
        property::with);
  }

  /** "Kuinka pitkä..." asks for a length, and "Kuinka suuri on hinta" for what it names. */
  private List<Scored<Referent>> degree(Predication clause, Node adjective) {
    List<Scored<Referent>> readings = new ArrayList<>();
    for (Sense.Scale scale :
        adjective.dependants().stream().allMatch(Node::isHow)
            ? adjective.senses(Sense.Scale.class)
            : List.<Sense.Scale>of()) {
      if (scale.reach() == Sense.Reach.ANY_QUANTITY && clause.isPlain()) {
        Node holder =
            clause.phrases().stream()
                .filter(phrase -> phrase.contains(adjective.id()))
                .findFirst()
                .orElseThrow();
        List<Node> rest =
            holder.id() == adjective.id()
                ? Restrictions.without(clause.phrases(), adjective)
                : clause.phrases().stream().map(phrase -> phrase.pruned(adjective.id())).toList();
        readings.addAll(
            Scored.then(
                listed(clause.with(rest)),
                asked ->
                    asked.size() == 1 && asked.get(0) instanceof Property
                        ? Scored.only(asked.get(0))
                        : List.of()));
      }
      scale.columns().stream()
          .filter(column -> !column.isTime())
          .forEach(column -> readings.addAll(value(clause, Property.of(column), adjective.id())));
    }
    return Scored.cheapest(readings);
  }

  /** A noun phrase is asked for by name: "Näytä X", "Mikä on X?" The other phrases restrict it. */
  private List<Scored<List<Referent>>> listed(Predication clause) {
    Node focus =
        clause.phrases().stream()
            .filter(
                phrase ->
                    phrase.has(Case.NOMINATIVE)
                        || phrase.has(Case.PARTITIVE)
                        || phrase.isLabelled("obj"))
            .filter(phrase -> !Degrees.grades(phrase) && !phrase.isNumber())
            .min(Comparator.comparing(phrase -> phrase.word().wordClass() == WordClass.ADJ))
            .orElse(null);
    if (focus == null || !clause.isPlain()) {
      return List.of();
    }
    Node phrase =
        focus
            .without(node -> node.is(Cue.DISTINCT))
            .plus(Restrictions.without(clause.phrases(), focus));
    return new Enumerations(schema).read(phrase);
  }
}
