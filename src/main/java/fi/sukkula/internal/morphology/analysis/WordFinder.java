package fi.sukkula.internal.morphology.analysis;

import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.Lexicon;
import fi.sukkula.internal.morphology.paradigm.Letters;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds the hits of a word made of letters, trying the surest source first: the lexicon, then
 * compounds of its words, then guesses. Both analysis and inflection start here.
 */
public final class WordFinder {
  /** The cost of the best guess; the others follow by their distance from it. */
  public static final int GUESS_COST = 10;

  private static final int GUESS_MARGIN = 5;
  private static final int SURE_WORD = 6;
  private static final int SHORT_WORD = 4;
  private static final int SURE_COMPOUND = 13;
  private static final int USUAL_ENDING = 4;
  private static final int UNCAPITALISED_NAME = 7;
  private static final int OLD_SPELLING = 4;

  private final Lexicon lexicon;

  public WordFinder(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  /** The hits of a written word, cheapest first; perhaps none. */
  public List<Hit> find(String form) {
    String word = Letters.fold(form);
    Segmenter segmenter = new Segmenter(lexicon, word);
    List<Hit> hits = listed(segmenter, form);
    int hyphen = word.lastIndexOf('-', word.length() - 2);
    if (hyphen >= 0 && hits.isEmpty()) {
      return hyphenated(form, hyphen);
    }
    Collections.sort(hits);
    if (!hits.isEmpty() && isPlainNominalWithClitic(hits.get(0))) {
      return hits;
    }
    if (hits.isEmpty() || hits.get(0).cost() > SURE_WORD) {
      hits.addAll(segmenter.compounds());
    }
    Collections.sort(hits);
    if (hits.isEmpty() || mayBeChance(hits.get(0))) {
      hits.addAll(inOldSpelling(word));
      hits.addAll(guesses(segmenter, word));
    }
    Collections.sort(hits);
    return hits;
  }

  /** The hits as a listed, derived or compound word, cheapest first, without guessing. */
  List<Hit> known(String form) {
    Segmenter segmenter = new Segmenter(lexicon, Letters.fold(form));
    List<Hit> hits = segmenter.whole();
    hits.addAll(segmenter.compounds());
    Collections.sort(hits);
    return hits;
  }

  /** The hits of a lower-case word as an unknown beginning and a known last part, longest first. */
  public List<Hit> lastParts(String word) {
    return new Segmenter(lexicon, word).lastParts();
  }

  /** The hits as one listed or derived word, dearer where the capitals are not the lexicon's. */
  private static List<Hit> listed(Segmenter segmenter, String form) {
    List<Hit> hits = segmenter.whole();
    for (int i = 0; i < hits.size(); i++) {
      Hit hit = hits.get(i);
      if (lacksCapitals(hit, form)) {
        hits.set(i, hit.with(hit.origin(), hit.cost() + UNCAPITALISED_NAME));
      }
    }
    return hits;
  }

  /** Whether the hit is a name or an acronym that the form does not write as one. */
  static boolean lacksCapitals(Hit hit, String form) {
    String lemma = hit.entry().lemma();
    if (!Letters.isCapitalised(lemma) || hit.path().derivations() != 0) {
      return false;
    }
    boolean acronym = lemma.length() > 1 && Letters.isAllCapitals(lemma);
    return acronym ? !Letters.isAllCapitals(form) : !Letters.isCapitalised(form);
  }

  /** A rare form, or a compound that ends in a short word, may be an unknown word by accident. */
  private static boolean mayBeChance(Hit best) {
    if (best.origin() == Origin.COMPOUND && isPlainCompound(best)) {
      return false;
    }
    boolean shortEnd =
        best.origin() == Origin.COMPOUND && best.entry().lemma().length() <= SHORT_WORD;
    return best.cost() > (shortEnd ? SURE_WORD + 1 : SURE_COMPOUND);
  }

  /** However many they are, long parts and a usual ending do not line up by accident. */
  private static boolean isPlainCompound(Hit hit) {
    for (String part : hit.prefix().parts()) {
      if (part.length() <= SHORT_WORD) {
        return false;
      }
    }
    return hit.entry().lemma().length() >= SHORT_WORD && hit.path().cost() <= USUAL_ENDING;
  }

  /** A clitic is dear, but no reason to doubt a listed word: oluttakin is no olut + takki. */
  private static boolean isPlainNominalWithClitic(Hit hit) {
    long tags = hit.path().tags();
    return (tags & Tags.CLITIC) != 0
        && (tags & ~(Tags.CLITIC | Tags.CASE | Tags.SINGULAR)) == 0
        && hit.wordClass() == WordClass.NOUN
        && hit.path().derivations() == 0
        && hit.entry().lemma().length() >= SHORT_WORD;
  }

  private static List<Hit> guesses(Segmenter segmenter, String word) {
    List<Hit> scored = new ArrayList<>();
    for (Hit hit : Guesser.guess(word, false, GUESS_MARGIN)) {
      scored.add(afterKnownBeginning(segmenter, hit));
    }
    for (Hit hit : segmenter.lastParts()) {
      scored.add(hit.with(Origin.GUESSED, Guesser.scoreOfKnownPart(hit, word)));
    }
    return priced(scored, GUESS_MARGIN);
  }

  /** Splits the listed first parts off a guessed word: suosikki + bloggaaja. */
  private static Hit afterKnownBeginning(Segmenter segmenter, Hit hit) {
    Entry whole = hit.entry();
    Prefix prefix = segmenter.knownBeginning(whole.weak().length());
    if (prefix.text().isEmpty()) {
      return hit;
    }
    String last = whole.lemma().substring(prefix.text().length());
    return new Hit(
        Prefix.NONE,
        whole.withParts(prefix.before(List.of(last))),
        hit.path(),
        hit.origin(),
        hit.cost());
  }

  /** Guesses at a capitalised word as a name, cheapest first. */
  static List<Hit> names(String form, int margin) {
    return priced(Guesser.guess(Letters.fold(form), true, margin), margin);
  }

  /** Turns the guesser's raw scores into costs. */
  private static List<Hit> priced(List<Hit> scored, int margin) {
    Collections.sort(scored);
    List<Hit> hits = new ArrayList<>();
    for (Hit hit : scored) {
      int distance =
          (hit.cost() - scored.get(0).cost() + GuessWeights.SCALE - 1) / GuessWeights.SCALE;
      if (distance <= margin) {
        hits.add(hit.with(Origin.GUESSED, GUESS_COST + distance));
      }
    }
    return hits;
  }

  /** What follows the last hyphen inflects, and what precedes it is kept as compound parts. */
  private List<Hit> hyphenated(String form, int hyphen) {
    String before = form.substring(0, hyphen + 1);
    Prefix common = hyphen == 0 ? Prefix.NONE : prefix(before);
    Prefix name = hyphen == 0 ? Prefix.NONE : new Prefix(before, List.of());
    List<Hit> hits = new ArrayList<>();
    for (Hit hit : find(form.substring(hyphen + 1))) {
      int extra =
          switch (hit.wordClass()) {
            case NOUN, ADJ, PROPN -> 0;
            case VERB, ADV -> 4;
            default -> 6;
          };
      Origin origin = hit.origin() == Origin.GUESSED ? Origin.GUESSED : Origin.COMPOUND;
      hits.add(
          hit.after(
              hit.wordClass() == WordClass.PROPN ? name : common, origin, hit.cost() + extra));
    }
    Collections.sort(hits);
    return hits;
  }

  /** The parts of text that ends in a hyphen. Common words lose their capital; names keep it. */
  private Prefix prefix(String before) {
    StringBuilder text = new StringBuilder();
    List<String> parts = new ArrayList<>();
    for (String piece : before.replace('‐', '-').replace('‑', '-').replace('–', '-').split("-")) {
      String word = Letters.fold(piece);
      // The joint at a piece's end is only seen if something follows it.
      Segmenter segmenter = new Segmenter(lexicon, word + "-");
      segmenter.compounds();
      Prefix known = segmenter.prefix(word.length());
      boolean keeps =
          known.parts().isEmpty()
              || Letters.isAllCapitals(piece)
              || !lexicon.find(piece, WordClass.PROPN).isEmpty();
      text.append(keeps ? piece : word).append('-');
      if (!piece.isEmpty()) {
        parts.addAll(keeps ? List.of(piece) : known.parts());
      }
    }
    return new Prefix(text.toString(), parts);
  }

  /**
   * Old texts write w for v. A short word with one is more often English, and a name keeps its own.
   */
  private List<Hit> inOldSpelling(String word) {
    List<Hit> hits = new ArrayList<>();
    if (word.length() > SHORT_WORD && word.indexOf('w') >= 0) {
      for (Hit hit : known(word.replace('w', 'v'))) {
        if (hit.wordClass() != WordClass.PROPN && (hit.path().tags() & Tags.STYLE) == 0) {
          hits.add(hit.with(hit.origin(), Math.min(hit.cost() + OLD_SPELLING, GUESS_COST - 1)));
        }
      }
    }
    return hits;
  }
}
