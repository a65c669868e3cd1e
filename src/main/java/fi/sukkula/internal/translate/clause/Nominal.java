package fi.sukkula.internal.translate.clause;

import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Government;
import fi.sukkula.tree.Person;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A noun phrase between the languages. A reader fills it in, and a writer only reads it. */
public final class Nominal {
  public enum Article {
    NONE,
    DEFINITE,
    INDEFINITE
  }

  /** A number, with its digits if it was written so. */
  public record Count(long value, String digits) {}

  /** Without a conjunction it follows a comma. */
  public record Conjunct(@Nullable Entry conjunction, Nominal noun) {}

  public final Entry head;
  public final List<Entry> determiners = new ArrayList<>();
  public final List<Part.Quality> adjectives = new ArrayList<>();
  public final List<Conjunct> conjuncts = new ArrayList<>();
  public boolean plural;
  public boolean focus;
  public Article article = Article.NONE;
  public @Nullable Nominal owner;
  public @Nullable Count count;

  public Nominal(Entry head) {
    this.head = head;
    this.plural = head.is("plural");
  }

  public boolean is(String name) {
    return head.is(name);
  }

  public boolean isPronoun() {
    return head.kind() == Entry.Kind.PRONOUN;
  }

  /** Minä, sinä, hän and kuka have an accusative of their own. */
  public boolean isPersonal() {
    return is("first") || is("second") || is("personal");
  }

  public boolean asks() {
    return is("question") || determiners.stream().anyMatch(determiner -> determiner.is("question"));
  }

  /** A common noun with no article or other determiner. */
  public boolean isBare() {
    return article == Article.NONE
        && determiners.isEmpty()
        && owner == null
        && count == null
        && (head.kind() == Entry.Kind.NOUN || is("mass"));
  }

  /** Of the whole coordination. */
  public Person person() {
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
  public boolean isChoice() {
    return conjuncts.stream()
        .anyMatch(
            conjunct ->
                (conjunct.conjunction() != null
                        && conjunct.conjunction().englishText().equals("or"))
                    || conjunct.noun().isChoice());
  }

  public boolean isMany() {
    return plural || (!conjuncts.isEmpty() && !isChoice());
  }

  /** Whether a possessive pronoun may point back to this. */
  public boolean isAntecedentOf(Nominal pronoun) {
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

  /** Whether an entry's conditions hold. "It" may be any thing, but no person. */
  public static boolean suit(Entry entry, @Nullable Nominal subject, @Nullable Nominal complement) {
    return meets(subject, entry, entry.subjectCondition())
        && meets(complement, entry, entry.condition());
  }

  private static boolean meets(@Nullable Nominal noun, Entry entry, Set<String> wanted) {
    List<String> needed = wanted.stream().filter(name -> !name.startsWith("-")).toList();
    if (noun == null) {
      return needed.isEmpty();
    }
    if (wanted.stream().anyMatch(name -> name.startsWith("-") && noun.is(name.substring(1)))) {
      return false;
    }
    boolean anything =
        entry.kind() == Entry.Kind.VERB
            && entry.english().size() > 1
            && noun.head.kind() == Entry.Kind.PRONOUN
            && !noun.is("human")
            && !wanted.contains("human");
    return needed.isEmpty() || anything || needed.stream().anyMatch(noun::is);
  }

  /** The government as it is when this is a free adverbial: one is Turussa, but Tampereella. */
  public Government under(Government government) {
    return is("outer") ? government.outer() : government;
  }
}
