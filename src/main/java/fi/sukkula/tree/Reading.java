package fi.sukkula.tree;

import java.util.List;

/**
 * One morphological analysis of a word form.
 *
 * @param lemma the plain dictionary form: {@code linja-auto}
 * @param parts the lemma's compound parts, without hyphens: {@code [linja, auto]}; the lemma alone
 *     when it is no compound
 * @param wordClass the part of speech
 * @param features the inflection
 */
public record Reading(String lemma, List<String> parts, WordClass wordClass, Features features) {
  /** Copies the parts, of which there must be at least one. */
  public Reading {
    parts = List.copyOf(parts);
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("a reading of '" + lemma + "' has no parts");
    }
  }

  /** The reading of a word that is no compound. */
  public Reading(String lemma, WordClass wordClass, Features features) {
    this(lemma, List.of(lemma), wordClass, features);
  }

  /** The last compound part, which decides how the word inflects and what it governs. */
  public String lastPart() {
    return parts.get(parts.size() - 1);
  }
}
