package fi.sukkula.morphology;

import fi.sukkula.io.InputException;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.puimula.libvoikko.Analysis;
import org.puimula.libvoikko.Voikko;
import org.puimula.libvoikko.VoikkoException;

/**
 * Voikko as a second dictionary, for words that ours lacks. It gives the lemma, the word class and
 * the compound parts; the features come from our paradigms, so they follow the same conventions.
 * Only this class touches libvoikko, whose calls are synchronised.
 */
final class VoikkoDictionary implements Dictionary {
  private static final int COST = 4;
  private static final int LONGEST_WORD = 100;
  private static final int WIDE_MARGIN = 20;
  private static final int MARGIN = 6;

  private static final Map<String, List<WordClass>> CLASSES =
      Map.of(
          "nimisana", List.of(WordClass.NOUN),
          "laatusana", List.of(WordClass.ADJ),
          "nimisana_laatusana", List.of(WordClass.ADJ, WordClass.NOUN),
          "teonsana", List.of(WordClass.VERB),
          "seikkasana", List.of(WordClass.ADV),
          "huudahdussana", List.of(WordClass.INTJ),
          "etunimi", List.of(WordClass.PROPN),
          "sukunimi", List.of(WordClass.PROPN),
          "paikannimi", List.of(WordClass.PROPN),
          "nimi", List.of(WordClass.PROPN));

  private final Voikko voikko;

  VoikkoDictionary() {
    try {
      voikko = new Voikko("fi");
    } catch (VoikkoException e) {
      throw new InputException(
          "Voikko has no Finnish dictionary: install the package voikko-fi", e);
    }
  }

  @Override
  public List<Candidate> look(String form) {
    List<Candidate> found = new ArrayList<>();
    if (form.length() > LONGEST_WORD || !isPlain(form)) {
      return found;
    }
    List<Analysis> analyses = voikko.analyze(form);
    if (analyses.isEmpty()) {
      return found;
    }
    List<Hit> guesses = Guesser.guess(Letters.fold(form), false, WIDE_MARGIN);
    for (Analysis analysis : analyses) {
      String lemma = analysis.getOrDefault("BASEFORM", "");
      String kind =
          "kerrontosti".equals(analysis.get("SIJAMUOTO"))
              ? "seikkasana"
              : analysis.getOrDefault("CLASS", "");
      String structure = analysis.getOrDefault("STRUCTURE", "");
      for (WordClass wordClass : CLASSES.getOrDefault(kind, List.of())) {
        if (wordClass == WordClass.ADV || wordClass == WordClass.INTJ) {
          addUninflected(Letters.fold(form), wordClass, structure, guesses, found);
        } else if (wordClass != WordClass.PROPN || Letters.isCapitalised(form)) {
          addInflected(lemma, wordClass, structure, guesses, found);
        }
      }
    }
    return found;
  }

  private static boolean isPlain(String form) {
    for (int i = 0; i < form.length(); i++) {
      if (!Character.isLetter(form.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static void addUninflected(
      String word,
      WordClass wordClass,
      String structure,
      List<Hit> guesses,
      List<Candidate> found) {
    Reading reading = new Reading(word, wordClass, Tags.features(Derivations.of(wordClass, word)));
    // Our own analysis knows of a clitic or a degree.
    for (Hit hit : guesses) {
      if (hit.wordClass() == wordClass) {
        reading = hit.reading();
        break;
      }
    }
    found.add(candidate(reading.lemma(), reading, structure, 0));
  }

  /** Adds those of our guesses that lead to Voikko's lemma. */
  private static void addInflected(
      String lemma,
      WordClass wordClass,
      String structure,
      List<Hit> guesses,
      List<Candidate> found) {
    String wanted = Letters.fold(lemma);
    List<String> verbs = new ArrayList<>();
    // Voikko's lemma of a participle is the participle, and that of ours is its verb.
    for (Hit hit : guesses) {
      if (hit.entry().wordClass() == WordClass.VERB
          && hit.wordClass() == WordClass.ADJ
          && hit.ownLemma().equals(wanted)) {
        verbs.add(hit.entry().lemma());
        break;
      }
    }
    int best = Integer.MAX_VALUE;
    for (Hit hit : guesses) {
      boolean verbal = hit.wordClass() == WordClass.VERB;
      boolean participle = verbal && verbs.contains(hit.entry().lemma());
      boolean compared = (hit.path().tags() & Tags.DEGREE) != 0;
      boolean fits =
          verbal == (wordClass == WordClass.VERB)
              && hit.wordClass() != WordClass.ADV
              && (!compared || wordClass == WordClass.ADJ);
      if (participle || (fits && hit.ownLemma().equals(wanted))) {
        best = Math.min(best, hit.cost());
        int distance = (hit.cost() - best) / GuessWeights.SCALE;
        if (distance <= MARGIN) {
          Reading reading = (verbal ? hit : hit.as(wordClass)).reading();
          int extra = !verbs.isEmpty() && !participle ? 3 : 0;
          found.add(
              candidate(
                  participle ? reading.lemma() : lemma, reading, structure, distance + extra));
        }
      }
    }
  }

  /** Voikko's structure has a mark for each letter, and = before each compound part. */
  private static Candidate candidate(String lemma, Reading reading, String structure, int cost) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int letters = 0;
    for (int i = 0; i < structure.length() && reading.wordClass() != WordClass.PROPN; i++) {
      if (structure.charAt(i) != '=') {
        letters++;
      } else if (letters > start && letters < lemma.length()) {
        parts.add(lemma.substring(start, letters));
        start = letters;
      }
    }
    parts.add(lemma.substring(start));
    Reading whole = new Reading(lemma, parts, reading.wordClass(), reading.features());
    return new Candidate(whole, Origin.VOIKKO, COST + parts.size() + cost);
  }
}
