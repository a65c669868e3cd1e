package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.internal.query.words.WordList;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Reads a noun phrase as things, or as a property of things. */
record NounPhrases(Schema schema) {
  private static final List<String> KINDS = WordList.FINNISH.keys("name", "kind");

  List<Scored<Things>> things(Node phrase) {
    return Scored.then(
        read(phrase),
        referent -> referent instanceof Things things ? Scored.only(things) : List.of());
  }

  /** What a phrase that is listed or counted stands for. */
  List<Scored<Referent>> asked(Node phrase) {
    return Scored.map(
        read(phrase),
        referent -> referent instanceof Property property ? property.orHolders(schema) : referent);
  }

  List<Scored<Referent>> read(Node written) {
    Node phrase =
        written.without(
            node ->
                node.isLeaf()
                    && ((node.is(Cue.ALL) && node.id() < written.id()) || node.isLabelled("cc")));
    if (phrase.dependant(node -> node.isLabelled("conj")) != null) {
      return Scored.map(union(phrase), things -> things);
    } else if (phrase.is(Cue.GROUPWISE) || phrase.dependant(NounPhrases::distributes) != null) {
      List<Sense> senses =
          phrase.senses().stream().filter(sense -> sense != Cue.GROUPWISE).toList();
      return Scored.then(
          read(
              new Node(
                  phrase.word(),
                  phrase.label(),
                  senses,
                  phrase.dependants(node -> !distributes(node)))),
          NounPhrases::each);
    }
    List<Scored<Referent>> readings = new ArrayList<>();
    for (Sense sense : phrase.senses()) {
      if (sense instanceof Sense.Noun noun) {
        Things all = new Things(noun.table(), Condition.TRUE, null, noun.role(), null);
        readings.addAll(
            Scored.map(Scored.dearer(modified(all, phrase), noun.cost()), things -> things));
      } else if (sense instanceof Sense.Value value) {
        Things named =
            new Things(
                value.column().table(),
                new Condition.OneOf(value.column(), value.spellings()),
                null,
                null,
                value.column());
        readings.addAll(
            Scored.map(Scored.dearer(modified(named, phrase), value.cost()), things -> things));
        readings.addAll(
            Scored.map(Scored.dearer(members(named, phrase), value.cost()), things -> things));
      } else if (sense instanceof Sense.Attribute attribute) {
        readings.addAll(
            Scored.dearer(new Attributes(schema).read(attribute, phrase), attribute.cost()));
      }
    }
    Aggregate aggregate = Cue.aggregate(phrase.senses());
    if (aggregate != null) {
      readings.addAll(new Attributes(schema).aggregate(aggregate, phrase));
    }
    return Scored.cheapest(readings);
  }

  /** A common noun that names a row may stand for the rows under it: the animals of a species. */
  private List<Scored<Things>> members(Things kind, Node phrase) {
    List<Scored<Things>> members = new ArrayList<>();
    boolean common =
        phrase.word().wordClass() == WordClass.NOUN
            && Objects.equals(kind.named(), schema.layout(kind.table()).label());
    for (Step key : common ? schema.foreignKeys() : List.<Step>of()) {
      Table table = key.from().table();
      if (key.to().table().equals(kind.table())
          && !table.equals(kind.table())
          && (!schema.holdsEvents(table) || areSpecimens(table, kind.table()))) {
        members.addAll(
            modified(Things.meeting(table, new Condition.Related(key, kind.where())), phrase));
      }
    }
    return Scored.dearer(
        members, phrase.has(GrammaticalNumber.PLURAL) || phrase.has(Case.PARTITIVE) ? -2 : 2);
  }

  /** Each catch of a species is one fish, but an order of a product may be many. */
  private boolean areSpecimens(Table events, Table kinds) {
    return KINDS.stream().anyMatch(Names.key(kinds.name())::endsWith)
        && schema.amounts().stream().noneMatch(amount -> amount.table().equals(events));
  }

  private static boolean distributes(Node word) {
    return word.isLeaf() && (word.is(Cue.EACH) || word.is(Cue.BY) || word.is(Cue.DISTINCT));
  }

  private static List<Scored<Referent>> each(Referent referent) {
    if (referent instanceof Things things) {
      return Scored.only(things.and(new Condition.Each(null)));
    }
    Property property = (Property) referent;
    boolean own = property.aggregate() == null && property.measure().hops().isEmpty();
    return own
        ? Scored.only(property.owner().and(new Condition.Each(property.measure().column())))
        : List.of();
  }

  /** Conjuncts that name rows of one table. A bare one shares the modifiers of the first. */
  private List<Scored<Things>> union(Node phrase) {
    Node first = phrase.without(node -> node.isLabelled("conj"));
    List<Scored<Things>> readings = things(first);
    for (Node conjunct : phrase.dependants(node -> node.isLabelled("conj"))) {
      List<Scored<Things>> next =
          things(
              conjunct.isLeaf()
                      || conjunct.dependants().stream().allMatch(node -> node.isLabelled("cc"))
                  ? conjunct.plus(
                      first.dependants(node -> !node.isLabelled("compound", "flat", "appos")))
                  : conjunct);
      readings =
          Scored.then(
              readings,
              one ->
                  Scored.map(
                      Scored.where(next, other -> other.table().equals(one.table())),
                      other ->
                          new Things(
                              one.table(),
                              Conditions.or(one.closed(), other.closed()),
                              null,
                              null,
                              one.named())));
    }
    return readings;
  }

  /** The things, restricted by the dependants of their noun. */
  List<Scored<Things>> modified(Things things, Node phrase) {
    if (phrase.dependant(node -> isStrayParticiple(node, phrase)) != null) {
      return List.of();
    }
    Node numbered = phrase.dependant(node -> node.is(Cue.NUMBERED));
    Node figure = (numbered != null ? numbered : phrase).dependant(Node::isNumber);
    Bounds bounds =
        figure == null ? null : Bounds.of(List.of(figure.without(node -> node.is(Cue.NUMBERED))));
    if (figure != null && bounds != null && bounds.count() > 0) {
      Node rest =
          phrase.pruned(figure.id()).without(node -> node.is(Cue.NUMBERED) && node.isLeaf());
      Column key = schema.layout(things.table()).number();
      if (figure.id() < phrase.id()) {
        return Scored.then(modified(things, rest), ranked -> ranked.top(bounds.count()));
      } else if (key != null
          && key.kind() == Column.Kind.NUMBER
          && !figure.has(Sense.Value.class)) {
        return modified(things.and(new Condition.OneOf(key, List.of(bounds.count()))), rest);
      }
    }
    Node owner =
        phrase.dependant(
            node -> node.has(Case.GENITIVE) && !node.isVerb() && node.id() < phrase.id());
    List<Scored<Things>> direct = restricted(things, phrase.dependants());
    Step role = things.role();
    if (role == null || owner == null) {
      return direct;
    }
    // In "lennon 330 kohde", all from the genitive to the head tells whose it is.
    Predicate<Node> owns =
        node -> node.id() >= owner.id() && node.id() < phrase.id() && !Degrees.grades(node);
    List<Scored<Things>> owners =
        new Restrictions(schema, role.from().table()).ofAll(phrase.dependants(owns), Setting.NONE);
    List<Node> rest = phrase.dependants(owns.negate());
    List<Scored<Things>> owned =
        Scored.then(
            owners,
            by ->
                restricted(
                    things.withoutRole().and(new Condition.Related(role.reversed(), by.ranked())),
                    rest));
    return owned.isEmpty() ? direct : owned;
  }

  /** In "ovat syntyneet Oulussa", it is not those in Oulu who have been born. */
  private static boolean isStrayParticiple(Node word, Node noun) {
    return word.has(VerbForm.PARTICIPLE)
        && word.isLeaf()
        && word.has(Case.NOMINATIVE)
        && !word.isNominal()
        && (noun.has(Case.INESSIVE) || noun.has(Case.ADESSIVE));
  }

  List<Scored<Things>> restricted(Things things, List<Node> modifiers) {
    List<Node> phrases = modifiers.stream().filter(node -> !isClause(node)).toList();
    List<Scored<Things>> readings =
        Scored.then(
            new Restrictions(schema, things.table()).ofAll(phrases, Setting.NONE),
            things::together);
    for (Node clause : modifiers) {
      if (isClause(clause) && !readings.isEmpty()) {
        List<Scored<Things>> said = new Clauses(schema, things.table(), Gap.RELATIVE).read(clause);
        readings = Scored.then(readings, before -> Scored.then(said, before::and));
      }
    }
    return readings;
  }

  static boolean isClause(Node modifier) {
    return modifier.isVerb() || modifier.isLabelled("acl:relcl");
  }
}
