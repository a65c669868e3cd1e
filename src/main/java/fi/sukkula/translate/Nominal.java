package fi.sukkula.translate;

import fi.sukkula.tree.Person;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A noun phrase between the languages. A reader fills it in, and a writer only reads it. */
final class Nominal {
  enum Article {
    NONE,
    DEFINITE,
    INDEFINITE
  }

  /** A number, with its digits if it was written so. */
  record Count(long value, String digits) {}

  /** Without a conjunction it follows a comma. */
  record Conjunct(@Nullable Entry conjunction, Nominal noun) {}

  final Entry head;
  final List<Entry> determiners = new ArrayList<>();
  final List<Part.Quality> adjectives = new ArrayList<>();
  final List<Conjunct> conjuncts = new ArrayList<>();
  boolean plural;
  boolean focus;
  Article article = Article.NONE;
  @Nullable Nominal owner;
  @Nullable Count count;

  Nominal(Entry head) {
    this.head = head;
    this.plural = head.is("plural");
  }

  boolean is(String name) {
    return head.is(name);
  }

  boolean isPronoun() {
    return head.kind() == Entry.Kind.PRONOUN;
  }

  /** Minä, sinä, hän and kuka have an accusative of their own. */
  boolean isPersonal() {
    return is("first") || is("second") || is("personal");
  }

  boolean asks() {
    return is("question") || determiners.stream().anyMatch(determiner -> determiner.is("question"));
  }

  /** A common noun with no article or other determiner. */
  boolean isBare() {
    return article == Article.NONE
        && determiners.isEmpty()
        && owner == null
        && count == null
        && (head.kind() == Entry.Kind.NOUN || is("mass"));
  }

  /** Of the whole coordination. */
  Person person() {
    if (is("first")
        || conjuncts.stream().anyMatch(conjunct -> conjunct.noun().person() == Person.FIRST)) {
      return Person.FIRST;
    }
    return is("second")
            || conjuncts.stream().anyMatch(conjunct -> conjunct.noun().person() == Person.SECOND)
        ? Person.SECOND
        : Person.THIRD;
  }

  /** Whether "or" joins it, which leaves its number alone. */
  boolean isChoice() {
    return conjuncts.stream()
        .anyMatch(
            conjunct ->
                (conjunct.conjunction() != null
                        && conjunct.conjunction().englishText().equals("or"))
                    || conjunct.noun().isChoice());
  }

  boolean isMany() {
    return plural || (!conjuncts.isEmpty() && !isChoice());
  }

  /** Whether a possessive pronoun may point back to this. */
  boolean isAntecedentOf(Nominal pronoun) {
    boolean sexesDiffer =
        (is("male") && pronoun.is("female")) || (is("female") && pronoun.is("male"));
    boolean kindsAgree = pronoun.plural || is("human") == pronoun.is("human") || is("animal");
    return person() == pronoun.person() && isMany() == pronoun.plural && !sexesDiffer && kindsAgree;
  }

  Stream<Entry> entries() {
    return Stream.of(
            determiners.stream(),
            Stream.ofNullable(owner).flatMap(Nominal::entries),
            adjectives.stream().flatMap(Part::entries),
            Stream.of(head),
            conjuncts.stream()
                .flatMap(
                    conjunct ->
                        Stream.concat(
                            Stream.ofNullable(conjunct.conjunction()), conjunct.noun().entries())))
        .flatMap(entries -> entries);
  }
}
