package fi.sukkula.internal.translate.lexicon;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A line of the bilingual lexicon.
 *
 * @param slots by the English preposition, or by {@link #OBJECT}, {@link #PREDICATIVE} or {@link
 *     #OWNER}
 * @param condition the classes of which its object or complement must have one, if any; one that
 *     starts with a minus it must not have
 * @param subjectCondition the same for its subject
 * @param source the line and its place
 */
public record Entry(
    Kind kind,
    List<String> english,
    List<String> finnish,
    Set<String> classes,
    Map<String, Government> slots,
    Infinitive infinitive,
    boolean takesClause,
    Set<String> condition,
    Set<String> subjectCondition,
    String source) {
  public static final String OBJECT = "object";
  public static final String PREDICATIVE = "predicative";

  /** The English subject, where Finnish has it in another case: hänellä on, hänen täytyy. */
  public static final String OWNER = "owner";

  /** The class of a name that may be a person's or a place's. */
  public static final String UNLISTED = "unlisted";

  public enum Kind {
    NOUN,
    NAME,
    PRONOUN,
    DETERMINER,
    ADJECTIVE,
    ADVERB,
    DEGREE,
    VERB,
    MODAL,
    PREPOSITION,
    CONJUNCTION,
    CLITIC
  }

  /** The Finnish for a verb's "to read". */
  public enum Infinitive {
    NONE,
    /** Lukea. */
    FIRST,
    /** Lukemaan. */
    THIRD
  }

  /** A name that the lexicon lacks, and that is the same in both languages. */
  public static Entry carriedOver(String name) {
    List<String> words = List.of(name.split(" "));
    Set<String> marks =
        WordForms.finnish().marks(new Reading(words.get(0), WordClass.PROPN, Features.NONE));
    boolean person = marks.contains("firstname") || marks.contains("surname");
    Set<String> guess = marks.contains("place") ? Set.of("place") : Set.of("human", UNLISTED);
    return new Entry(
        Kind.NAME,
        words,
        words,
        person ? Set.of("human") : guess,
        Map.of(),
        Infinitive.NONE,
        false,
        Set.of(),
        Set.of(),
        "name " + name + " = " + name + " [carried over]");
  }

  /** A Finnish word without the mark that tells how it inflects. */
  public static String unmarked(String word) {
    return word.replaceFirst(":(Acc|Adj)$", "");
  }

  public boolean is(String name) {
    return classes.contains(name);
  }

  public String englishText() {
    return String.join(" ", english);
  }

  public String finnishText() {
    return String.join(" ", finnish);
  }

  /** The English words of a verb, after the verb itself, that govern nothing. */
  public List<String> members() {
    int last = english.size() - 1;
    return english.subList(1, required().isEmpty() ? last + 1 : last);
  }

  /** The preposition that a verb must have with a complement, or nothing. */
  public String required() {
    String last = english.get(english.size() - 1);
    return english.size() > 1 && slots.containsKey(last) ? last : "";
  }

  public Government government() {
    return Objects.requireNonNull(Government.parse(finnish.get(0)));
  }
}
