package fi.sukkula.internal.morphology.analysis;

import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.Lexicon;
import fi.sukkula.internal.morphology.numeral.Numerals;
import fi.sukkula.internal.morphology.paradigm.Letters;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives any token its candidates. It asks {@link Patterns} and {@link WordFinder}, prunes what they
 * find, and adds the readings as a name that a capital letter allows.
 */
public final class FormAnalyser {
  /** How much dearer than the cheapest a reading may be: a listed one, and any other. */
  private static final int LISTED_MARGIN = 8;

  private static final int MARGIN = 5;
  private static final int DOUBTFUL_COMPOUND = 7;
  private static final int ADJECTIVE_AS_NOUN = 3;
  private static final int MOST_GUESSES = 8;
  private static final int MOST_NAMES = 5;
  private static final int NAME_MARGIN = 6;
  private static final int COMMON_WORD_AS_NAME = 4;

  /** A listed form this cheap is not worth the time of guessing at an unknown name. */
  private static final int EVERYDAY_FORM = 6;

  private static final long FOREIGN = Tags.parse("Foreign=Yes");
  private static final long NAME_TAGS = Tags.CASE | Tags.NUMBER | Tags.CLITIC;

  private final Lexicon lexicon;
  private final WordFinder finder;
  private final Numerals numerals;
  private final @Nullable Dictionary second;

  public FormAnalyser(
      Lexicon lexicon, WordFinder finder, Numerals numerals, @Nullable Dictionary second) {
    this.second = second;
    this.lexicon = lexicon;
    this.finder = finder;
    this.numerals = numerals;
  }

  public List<Candidate> candidates(String form) {
    List<Candidate> shaped = Patterns.nonWord(form);
    if (!shaped.isEmpty() && lexicon.find(form).isEmpty()) {
      return shaped;
    }
    Candidates candidates = new Candidates();
    candidates.addAll(Patterns.withColon(form, lexicon));
    if (candidates.isEmpty()) {
      addWord(form, candidates);
    }
    candidates.addAll(shaped);
    if (candidates.isEmpty()) {
      candidates.add(
          new Reading(form, WordClass.X, Tags.features(0)), Origin.GUESSED, WordFinder.GUESS_COST);
    }
    return candidates.best();
  }

  private void addWord(String form, Candidates candidates) {
    char first = form.charAt(0);
    if (form.length() > 1 && (first == '#' || first == '@')) {
      addTag(form, candidates);
      return;
    }
    if (form.length() > 1 && Letters.fold(form).endsWith("-")) {
      addHanging(form.substring(0, form.length() - 1), candidates);
      return;
    }
    List<Hit> hits = finder.find(form);
    if (hits.isEmpty() || !isListedNumeral(hits.get(0))) {
      candidates.addAll(NumeralReadings.analyse(numerals, Letters.fold(form)));
    }
    if (second != null && candidates.isEmpty() && (hits.isEmpty() || isDoubtful(hits.get(0)))) {
      candidates.addAll(second.look(form));
      if (!candidates.isEmpty()) {
        hits = hits.stream().filter(hit -> hit.origin() != Origin.GUESSED).toList();
      }
    }
    boolean known =
        !candidates.isEmpty() || (!hits.isEmpty() && hits.get(0).origin() != Origin.GUESSED);
    List<Candidate> spelled = Patterns.byCapitalsAndStops(form, known);
    if (known || spelled.isEmpty() || Character.isLetter(form.charAt(form.length() - 1))) {
      addHits(form, hits, candidates);
      if (mayBeName(form)) {
        addNames(form, hits, candidates);
      }
    }
    if (!known && spelled.isEmpty() && mayBeForeign(form)) {
      Reading foreign = new Reading(form, WordClass.X, Tags.features(FOREIGN));
      candidates.add(foreign, Origin.GUESSED, WordFinder.GUESS_COST + 3);
    }
    for (Candidate candidate : spelled) {
      Origin origin = known && candidate.cost() > 2 ? Origin.GUESSED : Origin.PATTERN;
      int cost = candidate.cost() + (known ? 0 : WordFinder.GUESS_COST / 2);
      candidates.add(candidate.reading(), origin, cost);
    }
  }

  /** Any other listed word may be a numeral too: sataviisi is also a participle of sataa. */
  private static boolean isListedNumeral(Hit best) {
    return best.origin() == Origin.LEXICON && best.wordClass() == WordClass.NUM;
  }

  private static boolean isDoubtful(Hit best) {
    return best.origin() == Origin.GUESSED
        || (best.origin() == Origin.COMPOUND && best.cost() > DOUBTFUL_COMPOUND);
  }

  private static void addHits(String form, List<Hit> hits, Candidates candidates) {
    int lowest = hits.isEmpty() ? 0 : hits.get(0).cost();
    lowest = candidates.isEmpty() ? lowest : Math.min(lowest, candidates.lowestCost());
    int guesses = 0;
    for (Hit hit : hits) {
      if (hit.cost() > lowest + (hit.origin() == Origin.LEXICON ? LISTED_MARGIN : MARGIN)) {
        continue;
      }
      Reading reading = readingOf(form, hit);
      // The tagger cannot tell lemmas apart by their context, so only listed ones may share tags.
      if (hit.origin() == Origin.LEXICON
          || (!candidates.hasTagsOf(reading)
              && (hit.origin() != Origin.GUESSED || guesses++ < MOST_GUESSES))) {
        candidates.add(reading, hit.origin(), hit.cost());
        if (servesAsNoun(hit, reading)) {
          candidates.add(
              hit.as(WordClass.NOUN).reading(), hit.origin(), hit.cost() + ADJECTIVE_AS_NOUN);
        }
      }
    }
  }

  /** Every reading as a listed word, even those too unlikely to be offered to the tagger. */
  public List<Reading> listed(String form) {
    List<Reading> readings = new ArrayList<>();
    for (Hit hit : finder.known(form)) {
      if (hit.origin() == Origin.LEXICON && !WordFinder.lacksCapitals(hit, form)) {
        readings.add(readingOf(form, hit));
      }
    }
    return readings;
  }

  private static Reading readingOf(String form, Hit hit) {
    Reading reading = hit.reading();
    return isNameParticle(hit) && Letters.isCapitalised(form)
        ? new Reading(form, WordClass.PROPN, reading.features())
        : reading;
  }

  /** The lemma of the, von or de in a name is written as the word is. */
  private static boolean isNameParticle(Hit hit) {
    return hit.wordClass() == WordClass.PROPN
        && hit.origin() == Origin.LEXICON
        && hit.path().tags() == Tags.BASIC
        && hit.entry().paradigm().name.equals("99");
  }

  private static boolean servesAsNoun(Hit hit, Reading reading) {
    if (reading.wordClass() != WordClass.ADJ
        || (hit.path().tags() & Tags.DEGREE) != 0
        || hit.path().derivations() != 0) {
      return false;
    }
    Set<String> marks = hit.entry().marks();
    return marks.contains("nominal") || marks.contains("nationality") || marks.contains("colour");
  }

  /** A capital begins it, or stands inside its last part: Obama, al-Assad, iPhone. */
  private static boolean mayBeName(String form) {
    for (int i = form.lastIndexOf('-') + 1; i < form.length(); i++) {
      if (Character.isUpperCase(form.charAt(i))) {
        return true;
      }
    }
    return Letters.isCapitalised(form);
  }

  private static void addNames(String form, List<Hit> hits, Candidates candidates) {
    boolean known = candidates.isKnown();
    int lowest = candidates.lowestCost();
    boolean listed = known && candidates.has(WordClass.PROPN);
    boolean sure = known && hits.size() > 0 && hits.get(0).origin() == Origin.LEXICON;
    int base = sure ? lowest + COMMON_WORD_AS_NAME : known ? lowest + 2 : lowest - 2;
    for (Hit hit : hits) {
      WordClass wordClass = hit.wordClass();
      long tags = hit.path().tags();
      if ((wordClass == WordClass.NOUN || wordClass == WordClass.ADJ)
          && known
          && hit.cost() <= lowest + 2
          && (tags & ~NAME_TAGS) == 0) {
        addName(
            form,
            hit.prefix().text() + hit.ownLemma(),
            tags,
            base + hit.cost() - lowest,
            candidates);
      }
    }
    if (!listed
        && !(sure && (lowest <= EVERYDAY_FORM || isFunctionWord(hits.get(0).wordClass())))) {
      int names = 0;
      for (Hit hit : WordFinder.names(form, sure ? 1 : NAME_MARGIN)) {
        int cost = base + (known ? 1 : 0) + hit.cost() - WordFinder.GUESS_COST;
        if (names < MOST_NAMES
            && addName(form, hit.entry().lemma(), hit.path().tags(), cost, candidates)) {
          names++;
        }
      }
    }
    addName(form, Letters.fold(form), Tags.BASIC, base + 4, candidates);
  }

  private static boolean isFunctionWord(WordClass wordClass) {
    return switch (wordClass) {
      case PRON, AUX, CCONJ, SCONJ, ADP -> true;
      default -> false;
    };
  }

  private static boolean addName(
      String form, String lemma, long tags, int cost, Candidates candidates) {
    String written = Letters.fold(form).startsWith("-") ? form.substring(1) : form;
    String bare = lemma.charAt(0) == '-' && lemma.length() > 1 ? lemma.substring(1) : lemma;
    String name = Letters.withCapitalsOf(written, Letters.fold(bare));
    Reading reading = new Reading(name, WordClass.PROPN, Tags.features(tags));
    if (candidates.hasTagsOf(reading)) {
      return false;
    }
    candidates.add(reading, Origin.GUESSED, cost);
    return true;
  }

  private static boolean mayBeForeign(String form) {
    return form.indexOf('ä') < 0 && form.indexOf('ö') < 0 && form.length() < 12;
  }

  /** A hashtag or a user name is read as the word in it, and keeps its sign. */
  private void addTag(String form, Candidates candidates) {
    Reading name = new Reading(form, WordClass.PROPN, Tags.features(Tags.BASIC));
    candidates.add(name, Origin.PATTERN, form.charAt(0) == '@' ? 0 : 2);
    if (form.charAt(0) == '#') {
      for (Hit hit : finder.find(form.substring(1))) {
        Reading inner = hit.reading();
        Reading reading = new Reading("#" + inner.lemma(), inner.wordClass(), inner.features());
        if (hit.cost() < WordFinder.GUESS_COST + 2 && !candidates.hasTagsOf(reading)) {
          candidates.add(reading, Origin.PATTERN, hit.cost() / 3);
        }
      }
    }
    candidates.add(new Reading(form, WordClass.SYM, Tags.features(0)), Origin.PATTERN, 5);
    if (form.charAt(0) == '#') {
      candidates.add(new Reading(form, WordClass.X, Tags.features(0)), Origin.PATTERN, 4);
      candidates.add(new Reading(form, WordClass.X, Tags.features(FOREIGN)), Origin.PATTERN, 5);
    }
  }

  /** The first half of itä- ja länsiosa, which may be a stem that is no word: hallitsemis-. */
  private void addHanging(String stem, Candidates candidates) {
    String word = Letters.fold(stem);
    if (word.endsWith("s")) {
      for (Hit hit : finder.find(stem.substring(0, stem.length() - 1) + "nen")) {
        if (hit.path().tags() == Tags.BASIC
            && (hit.origin() != Origin.GUESSED || (word.endsWith("is") && candidates.isEmpty()))) {
          candidates.add(hit.reading(), hit.origin(), hit.cost());
        }
      }
    }
    for (Entry entry : lexicon.find(word)) {
      if (entry.isPrefix()) {
        candidates.add(
            new Reading(word, WordClass.NOUN, Tags.features(Tags.BASIC)), Origin.LEXICON, 3);
      }
    }
    int end = stem.length();
    while (end > 0 && word.charAt(end - 1) == '-') {
      end--;
    }
    for (Candidate candidate : candidates(stem.substring(0, end))) {
      WordClass wordClass = candidate.reading().wordClass();
      boolean verb = wordClass == WordClass.VERB || wordClass == WordClass.AUX;
      if (!verb && candidate.cost() <= candidates.lowestCost() + MARGIN) {
        candidates.add(candidate.reading(), candidate.origin(), candidate.cost());
      }
    }
  }
}
