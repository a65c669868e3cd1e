package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.Feature;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A word of a question's tree with its senses, and the phrase under it. */
public record Node(Word word, String label, List<Sense> senses, List<Node> dependants) {
  /** The label of what a comparative is compared with. */
  static final String STANDARD = "standard";

  int id() {
    return word.id();
  }

  public boolean is(Cue cue) {
    return senses.contains(cue);
  }

  <S extends Sense> List<S> senses(Class<S> type) {
    return senses.stream().filter(type::isInstance).map(type::cast).toList();
  }

  boolean has(Class<? extends Sense> type) {
    return senses.stream().anyMatch(type::isInstance);
  }

  boolean has(Feature feature) {
    return word.features().has(feature);
  }

  /** Whether its label, less any subtype, is one of these. */
  boolean isLabelled(String... labels) {
    return Arrays.stream(labels)
        .anyMatch(main -> label.equals(main) || label.startsWith(main + ":"));
  }

  boolean isLeaf() {
    return dependants.isEmpty();
  }

  boolean isVerb() {
    return word.wordClass() == WordClass.VERB
        || word.wordClass() == WordClass.AUX
        || has(Sense.Verb.class);
  }

  boolean isNumber() {
    return has(Sense.Interval.class) || has(Sense.Period.class);
  }

  /** Whether it ends a range that the other begins: "kuudesta kahdeksaan". */
  boolean isEndOf(Node start) {
    return has(Case.ILLATIVE) && start.has(Case.ELATIVE);
  }

  /** Kuinka, and not kauanko, which holds its own adjective. */
  boolean isHow() {
    return is(Cue.HOW) && !has(Sense.Scale.class);
  }

  boolean isBound() {
    return senses.stream().anyMatch(Cue.BOUNDS::contains);
  }

  /** Whether it may head a noun phrase that stands for rows or values. */
  boolean isNominal() {
    return has(Sense.Noun.class) || has(Sense.Attribute.class) || has(Sense.Value.class);
  }

  boolean isAmount() {
    return senses(Sense.Scale.class).stream()
        .anyMatch(scale -> scale.reach() == Sense.Reach.AMOUNTS);
  }

  /** The value of an ordinal, or 0. */
  int ordinal() {
    boolean ordinal = word.features().value("NumType").orElse("").equals("Ord");
    return ordinal ? word.value().map(BigDecimal::intValue).orElse(0) : 0;
  }

  Degree degree() {
    return senses(Sense.Scale.class).stream()
        .map(Sense.Scale::degree)
        .filter(Objects::nonNull)
        .findFirst()
        .or(() -> word.features().get(Degree.class))
        .orElse(Degree.POSITIVE);
  }

  List<Node> dependants(Predicate<Node> test) {
    return dependants.stream().filter(test).toList();
  }

  @Nullable Node dependant(Predicate<Node> test) {
    return dependants.stream().filter(test).findFirst().orElse(null);
  }

  boolean hasDependant(Cue cue) {
    return dependant(node -> node.is(cue)) != null;
  }

  /** The words of the phrase, in their order. */
  List<Node> all() {
    return Stream.concat(Stream.of(this), dependants.stream().flatMap(node -> node.all().stream()))
        .sorted(Comparator.comparingInt(Node::id))
        .toList();
  }

  /** Those of them that are outside its relative clauses and standards of comparison. */
  public Stream<Node> own() {
    return Stream.concat(
        Stream.of(this),
        dependants.stream()
            .filter(node -> !node.isLabelled("acl:relcl", STANDARD))
            .flatMap(Node::own));
  }

  boolean contains(int id) {
    return id() == id || dependants.stream().anyMatch(node -> node.contains(id));
  }

  Node with(List<Node> others) {
    return new Node(word, label, senses, others);
  }

  Node plus(List<Node> others) {
    return with(Schema.joined(dependants, others));
  }

  Node without(Predicate<Node> test) {
    return with(dependants(test.negate()));
  }

  /** Without the phrase of this word, however deep it is. */
  Node pruned(int id) {
    return with(
        dependants.stream().filter(node -> node.id() != id).map(node -> node.pruned(id)).toList());
  }

  /** Without these words below it, whose own dependants take their place. */
  Node skipping(Predicate<Node> test) {
    List<Node> kept = new ArrayList<>();
    for (Node dependant : dependants) {
      Node rest = dependant.skipping(test);
      kept.addAll(test.test(dependant) ? rest.dependants : List.of(rest));
    }
    return with(kept);
  }

  Node labelled(String other) {
    return new Node(word, other, senses, dependants);
  }
}
