package fi.sukkula.internal.query.words;

import com.google.common.base.Strings;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.analysis.Candidate;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One word of a question, and the stored words of which it may be a form. */
final class Spelling {
  private static final int LONGEST_CHANGE = 4;
  private static final String PLAIN_NOUN = "talo";
  private static final Features NOMINATIVE =
      Features.of(Case.NOMINATIVE, GrammaticalNumber.SINGULAR);
  private static final Set<WordClass> NOMINALS =
      Set.of(WordClass.NOUN, WordClass.PROPN, WordClass.ADJ, WordClass.NUM, WordClass.PRON);

  final String form;
  final String lower;
  final List<Reading> readings;

  private final WordForms morphology;
  private final Set<String> lemmas = new HashSet<>();
  private final Map<String, List<Reading>> matches = new HashMap<>();

  Spelling(String form, WordForms morphology) {
    this.form = form;
    this.lower = Names.lower(form);
    this.morphology = morphology;
    this.readings =
        Stream.of(form, lower)
            .distinct()
            .flatMap(text -> morphology.standardCandidates(text).stream())
            .map(Candidate::reading)
            .distinct()
            .toList();
    readings.forEach(reading -> lemmas.add(Names.lower(reading.lemma())));
  }

  boolean isCapitalised() {
    return !form.equals(lower);
  }

  boolean isPunctuation() {
    return form.codePoints().noneMatch(Character::isLetterOrDigit);
  }

  /** Whether it is this word of a phrase, in any case. */
  boolean isFormOf(String word) {
    return lower.equals(word)
        || (sharedLength(word) > 1
            && morphology.analyze(word).stream()
                .anyMatch(
                    own ->
                        (own.features().has(Case.NOMINATIVE) || own.lemma().equals(word))
                            && readings.stream()
                                .anyMatch(
                                    reading ->
                                        !reading.features().has(Case.INSTRUCTIVE)
                                            && reading.lemma().equalsIgnoreCase(own.lemma())
                                            && reading
                                                .features()
                                                .value("Degree")
                                                .equals(own.features().value("Degree")))));
  }

  /** How the stored words that it may be a form of begin. */
  Set<String> stems() {
    Set<String> stems = new HashSet<>();
    for (Reading reading : readings) {
      stems.add(
          lower.substring(
              0,
              Math.max(Math.min(2, lower.length()), sharedLength(Names.lower(reading.lemma())))));
    }
    return stems;
  }

  private int sharedLength(String other) {
    return Strings.commonPrefix(lower, other).length();
  }

  /** Its readings as a form of a stored word in lower case; none if it is not one. */
  List<Reading> as(String stored) {
    if (sharedLength(stored) < Math.max(1, stored.length() - LONGEST_CHANGE)
        && !lemmas.contains(stored)) {
      return List.of();
    } else if (Character.isDigit(stored.charAt(stored.length() - 1))
        && !lower.equals(stored)
        && !lower.startsWith(stored + ":")) {
      return List.of();
    }
    return matches.computeIfAbsent(stored, this::match);
  }

  private List<Reading> match(String stored) {
    List<Reading> found =
        readings.stream()
            .filter(reading -> canName(reading) && Names.lower(reading.lemma()).equals(stored))
            .toList();
    if (!found.isEmpty()) {
      return found;
    } else if (lower.replaceFirst("\\.$", "").equals(stored)) {
      return Schema.joined(List.of(new Reading(stored, WordClass.PROPN, NOMINATIVE)), readings);
    }
    // The stored word may be inflected itself, as Yhdysvallat is.
    for (Reading own : morphology.analyze(stored)) {
      found =
          readings.stream()
              .filter(reading -> canName(reading) && isSameWord(reading, own))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    List<Reading> generated = new ArrayList<>();
    boolean alike =
        lower.length() >= stored.length()
            && sharedLength(stored)
                >= Math.min(stored.length(), Math.max(2, stored.length() - LONGEST_CHANGE + 1));
    for (Case inCase : alike ? Case.values() : new Case[0]) {
      Features features = Features.of(inCase, GrammaticalNumber.SINGULAR);
      if (morphology.inflect(stored, WordClass.PROPN, features).contains(lower)) {
        generated.add(new Reading(stored, WordClass.PROPN, features));
      }
    }
    return generated.isEmpty() && isCapitalised() && lower.startsWith(stored)
        ? withPlainEnding(stored)
        : generated;
  }

  /** A foreign name keeps its stem as it is: Viettin. */
  private List<Reading> withPlainEnding(String stored) {
    String ending = lower.substring(stored.length()).replace('ä', 'a');
    return morphology.analyze(PLAIN_NOUN + ending).stream()
        .filter(
            reading ->
                reading.lemma().equals(PLAIN_NOUN)
                    && reading.features().has(GrammaticalNumber.SINGULAR)
                    && reading.features().asMap().size() == 2)
        .map(reading -> new Reading(stored, WordClass.PROPN, reading.features()))
        .toList();
  }

  private static boolean isSameWord(Reading reading, Reading stored) {
    return canName(stored)
        && reading.lemma().equalsIgnoreCase(stored.lemma())
        && (stored.features().has(Case.NOMINATIVE) || stored.features().has(Case.PARTITIVE))
        && reading.features().value("PartForm").equals(stored.features().value("PartForm"));
  }

  static boolean canName(Reading reading) {
    Features features = reading.features();
    return (NOMINALS.contains(reading.wordClass()) || features.has(VerbForm.PARTICIPLE))
        && !features.has(Case.INSTRUCTIVE)
        && !features.has(Degree.COMPARATIVE)
        && !features.has(Degree.SUPERLATIVE);
  }
}
