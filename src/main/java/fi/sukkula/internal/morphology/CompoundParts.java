package fi.sukkula.internal.morphology;

import fi.sukkula.internal.morphology.analysis.Candidate;
import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the words that a compound is made of. A lemma's own parts are stems: kansan, nais. */
public record CompoundParts(WordForms words) {
  private static final Set<WordClass> OPEN =
      Set.of(WordClass.NOUN, WordClass.PROPN, WordClass.ADJ, WordClass.NUM);

  /** In their dictionary forms; none unless the last part is a word of its own. */
  public List<String> of(Reading compound) {
    List<String> parts = compound.parts();
    String last = compound.lastPart();
    if (parts.size() == 1
        || known(last).noneMatch(reading -> reading.lemma().equalsIgnoreCase(last))) {
      return List.of();
    }
    List<String> found = new ArrayList<>();
    parts.subList(0, parts.size() - 1).forEach(part -> found.add(dictionaryForm(part)));
    found.add(last);
    return List.copyOf(found);
  }

  private String dictionaryForm(String part) {
    String shortened =
        part.endsWith("s") ? part.substring(0, part.length() - 1) + "nen" : part + "i";
    return lemma(part, reading -> reading.lemma().equals(part))
        .or(() -> lemma(part, reading -> reading.features().has(Case.GENITIVE)))
        .or(
            () ->
                lemma(
                    shortened,
                    reading ->
                        reading.lemma().equals(shortened)
                            && (part.endsWith("s") || reading.wordClass() == WordClass.ADJ)))
        .or(() -> lemma(part, reading -> !part.endsWith("s")))
        .orElse(part);
  }

  private Optional<String> lemma(String form, Predicate<Reading> fits) {
    return known(form)
        .filter(
            reading ->
                OPEN.contains(reading.wordClass()) && reading.features().value("Style").isEmpty())
        .filter(fits)
        .map(Reading::lemma)
        .findFirst();
  }

  private Stream<Reading> known(String form) {
    return words.candidates(form).stream()
        .filter(
            candidate ->
                candidate.origin() != Origin.GUESSED && candidate.origin() != Origin.COMPOUND)
        .map(Candidate::reading);
  }
}
