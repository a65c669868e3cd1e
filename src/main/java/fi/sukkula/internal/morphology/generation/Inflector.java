package fi.sukkula.internal.morphology.generation;

import fi.sukkula.internal.morphology.analysis.Agreement;
import fi.sukkula.internal.morphology.analysis.GuessWeights;
import fi.sukkula.internal.morphology.analysis.Guesser;
import fi.sukkula.internal.morphology.analysis.Hit;
import fi.sukkula.internal.morphology.analysis.NumeralReadings;
import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.internal.morphology.analysis.Prefix;
import fi.sukkula.internal.morphology.analysis.WordFinder;
import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.EntryForms;
import fi.sukkula.internal.morphology.lexicon.Lexicon;
import fi.sukkula.internal.morphology.numeral.Numerals;
import fi.sukkula.internal.morphology.paradigm.Letters;
import fi.sukkula.internal.morphology.paradigm.Request;
import fi.sukkula.internal.morphology.paradigm.State;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.internal.morphology.paradigm.Walker;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Inflects any lemma. A listed one has its entries; any other is analysed first, as a derived word,
 * a compound or a guess, and inflects as that analysis says.
 */
public final class Inflector {
  /** A form this much rarer than the usual one is still given; a guess, this much less likely. */
  private static final int FORM_MARGIN = 8;

  private static final int GUESS_MARGIN = 2;
  private static final int WIDE_MARGIN = 25;
  private static final int SHORTEST_FIRST_PART = 5;
  private static final int COMMON_WORD = 2;

  private final Lexicon lexicon;
  private final WordFinder finder;
  private final Numerals numerals;

  public Inflector(Lexicon lexicon, WordFinder finder, Numerals numerals) {
    this.lexicon = lexicon;
    this.finder = finder;
    this.numerals = numerals;
  }

  public List<String> inflect(String written, WordClass wordClass, Features features) {
    Long tags = Request.pack(features);
    String lemma =
        written.length() > 1 ? written.charAt(0) + written.substring(1).replace("#", "") : written;
    if (tags == null || lemma.isBlank()) {
      return List.of();
    }
    int last = lemma.stripTrailing().lastIndexOf(' ') + 1;
    // Of several words the last inflects, as in New Yorkissa. Digits are read as one number.
    if (last > 0 && Character.isLetter(lemma.charAt(last))) {
      List<String> phrases = new ArrayList<>();
      for (String form : inflect(lemma.substring(last), wordClass, features)) {
        phrases.add(lemma.substring(0, last) + form);
      }
      return List.copyOf(phrases);
    }
    List<String> forms = inflect(lemma, wordClass, tags);
    // The negation verb has no infinitive, so its plainest form is finite.
    if (forms.isEmpty() && isVerb(wordClass) && (tags & ~(Tags.CLITIC | Tags.LEXICAL)) == 0) {
      return inflect(lemma, wordClass, tags | Tags.FINITE);
    }
    // Few words have a spoken form of their own.
    return forms.isEmpty() && (tags & Tags.STYLE) != 0
        ? inflect(lemma, wordClass, tags & ~Tags.STYLE)
        : forms;
  }

  private static boolean isVerb(WordClass wordClass) {
    return wordClass == WordClass.VERB || wordClass == WordClass.AUX;
  }

  private List<String> inflect(String lemma, WordClass wordClass, long tags) {
    List<Entry> entries = lexicon.find(lemma, wordClass);
    if (entries.isEmpty()) {
      entries = lexicon.find(lemma, related(wordClass));
    }
    Request request = Request.of(wordClass, tags, false);
    if (Spelling.isSpelledOut(lemma, wordClass, entries)) {
      return Spelling.inflect(lemma, wordClass, request, this);
    }
    if (entries.isEmpty() && (wordClass == WordClass.NUM || wordClass == WordClass.ADJ)) {
      List<String> numeral = NumeralReadings.inflect(numerals, Letters.fold(lemma), request);
      if (!numeral.isEmpty()) {
        return numeral;
      }
    }
    List<String> forms = forms(lemma, wordClass, tags, asHits(entries, tags));
    // A listed adverb in -sti is compared through its adjective.
    if (entries.isEmpty() || (forms.isEmpty() && wordClass == WordClass.ADV)) {
      List<String> ofInflected =
          entries.isEmpty() ? ofInflected(lemma, wordClass, tags) : List.of();
      forms =
          ofInflected.isEmpty()
              ? forms(lemma, wordClass, tags, analyses(lemma, wordClass))
              : ofInflected;
    }
    return forms;
  }

  /**
   * The forms of a lemma that is itself the plural, comparative or superlative of a known word:
   * talvikisat, viisain. It keeps that number or degree.
   */
  private List<String> ofInflected(String lemma, WordClass wordClass, long tags) {
    if (wordClass != WordClass.NOUN && wordClass != WordClass.ADJ) {
      return List.of();
    }
    for (Hit hit : finder.find(lemma)) {
      long own = hit.path().tags();
      if (hit.origin() == Origin.GUESSED && hit.prefix().text().isEmpty()) {
        continue;
      }
      if (isCitation(hit, Letters.fold(lemma), wordClass)) {
        break;
      }
      long degree = own & Tags.DEGREE;
      boolean plural = (own & Tags.NUMBER) == Tags.PLURAL;
      boolean plain = (own & ~Tags.DEGREE & ~Tags.NUMBER) == Tags.NOMINATIVE;
      if (plain && isNominal(hit.wordClass()) && (plural || degree != 0)) {
        long wanted = (tags & ~Tags.DEGREE) | degree;
        if (plural && (tags & Tags.NUMBER) == 0) {
          wanted |= Tags.PLURAL;
        }
        return forms(lemma, hit.wordClass(), wanted, List.of(hit));
      }
    }
    return List.of();
  }

  /** The word class whose entry will do when a lemma has none of its own. */
  private static WordClass related(WordClass wordClass) {
    return switch (wordClass) {
      case AUX -> WordClass.VERB;
      case VERB -> WordClass.AUX;
      case DET -> WordClass.PRON;
      default -> wordClass;
    };
  }

  /** An irregular comparative (parempi) rules out the regular one. */
  private static List<Hit> asHits(List<Entry> entries, long tags) {
    List<Hit> all = new ArrayList<>();
    List<Hit> irregular = new ArrayList<>();
    for (Entry entry : entries) {
      Walker.Path none = new Walker.Path(0, entry.state(), 0, 0, 0);
      Hit hit = new Hit(Prefix.NONE, entry, none, Origin.LEXICON, entry.cost());
      all.add(hit);
      if ((tags & Tags.DEGREE) != 0 && (entry.tags() & Tags.DEGREE) == (tags & Tags.DEGREE)) {
        irregular.add(hit);
      }
    }
    return irregular.isEmpty() ? all : irregular;
  }

  /** The likeliest analyses of which the word is the lemma, or a plural that stands for one. */
  private List<Hit> analyses(String lemma, WordClass wordClass) {
    String word = Letters.fold(lemma);
    List<Hit> known = new ArrayList<>();
    for (Hit hit : finder.find(lemma)) {
      boolean name = wordClass == WordClass.PROPN && hit.wordClass() == WordClass.NOUN;
      boolean trusted = hit.origin() != Origin.GUESSED || (!hit.prefix().text().isEmpty() && !name);
      // A listed adverb that comes here lacks the wanted form, so its adjective is asked.
      boolean tried = wordClass == WordClass.ADV && hit.origin() == Origin.LEXICON;
      if (trusted && !tried && isCitation(hit, word, wordClass) && isNear(known, hit, 0)) {
        known.add(hit);
      }
    }
    if (!known.isEmpty() && known.get(0).cost() < WordFinder.GUESS_COST + 1) {
      return known;
    }
    // A long lemma that ends in a common word most often inflects as that word: aukioloaika.
    for (Hit hit : wordClass == WordClass.PROPN ? List.<Hit>of() : finder.lastParts(word)) {
      boolean likely =
          hit.prefix().text().length() >= SHORTEST_FIRST_PART && hit.cost() <= COMMON_WORD;
      if (likely && hit.path().derivations() == 0 && isCitation(hit, word, wordClass)) {
        known.add(0, hit.with(Origin.GUESSED, WordFinder.GUESS_COST));
        break;
      }
    }
    List<Hit> guessed = new ArrayList<>();
    for (Hit hit : Guesser.guess(word, wordClass == WordClass.PROPN, WIDE_MARGIN)) {
      if (isCitation(hit, word, wordClass)
          && isNear(guessed, hit, GUESS_MARGIN * GuessWeights.SCALE)) {
        guessed.add(hit);
      }
    }
    for (Hit hit : guessed) {
      known.add(hit.with(Origin.GUESSED, WordFinder.GUESS_COST + known.size()));
      // The word may be a compound whose back vowels all lie in an earlier part.
      if ((hit.entry().state() & State.BACK) != 0 && Letters.endsNeutrally(word)) {
        Entry front = hit.entry().withFrontHarmony();
        int cost = WordFinder.GUESS_COST + known.size();
        known.add(new Hit(hit.prefix(), front, hit.path(), Origin.GUESSED, cost));
      }
    }
    return known;
  }

  private static boolean isNear(List<Hit> chosen, Hit hit, int margin) {
    return chosen.isEmpty() || hit.cost() <= chosen.get(0).cost() + margin;
  }

  private static boolean isCitation(Hit hit, String word, WordClass wanted) {
    WordClass found = hit.wordClass();
    long tags = hit.path().tags();
    boolean fits =
        found == wanted
            || found == related(wanted)
            || (wanted == WordClass.ADJ && found == WordClass.PRON)
            || (isNominal(found) && isNominal(wanted));
    if (!fits || (tags & (Tags.CLITIC | Tags.OWNER_PERSON | Tags.STYLE | Tags.DEGREE)) != 0) {
      return false;
    }
    // The treebank lists me under minä, but a caller may well ask for the genitive of me.
    if (found == WordClass.PRON) {
      return (tags & Tags.CASE) == Tags.NOMINATIVE
          && (wanted != WordClass.ADJ || hit.ownLemma().equals(word));
    }
    return Letters.fold(hit.prefix().text() + hit.ownLemma()).equals(word);
  }

  private static boolean isNominal(WordClass wordClass) {
    return switch (wordClass) {
      case NOUN, PROPN, ADJ, NUM -> true;
      default -> false;
    };
  }

  private List<String> forms(String lemma, WordClass wordClass, long tags, List<Hit> hits) {
    List<EntryForms.Form> forms = new ArrayList<>();
    for (Hit hit : hits) {
      Entry entry = hit.entry();
      int chain = hit.path().derivations();
      if (chain == 0 && isNominal(wordClass) && hit.origin() != Origin.LEXICON) {
        entry = entry.as(wordClass);
      }
      if (wordClass == WordClass.PRON && hit.path().end() > 0) {
        long number = hit.path().tags() & Tags.NUMBER;
        return inflect(entry.lemma(), wordClass, (tags & ~Tags.NUMBER) | number);
      }
      Request request = Request.of(wordClass, tags, chain == 0 && entry.isPluralOnly());
      if (entry.isPluralOnly() && chain == 0 && (request.tags() & Tags.NUMBER) == Tags.SINGULAR) {
        continue;
      }
      if (entry.marks().contains("personal")) {
        request = request.withAccusativeOf(tags);
      }
      for (EntryForms.Form form : EntryForms.forms(entry, chain, request)) {
        String text = form.text();
        if (entry.marks().contains("agreeing") && chain == 0) {
          text = Agreement.inflect(lexicon, entry, text, request.tags());
        }
        forms.add(
            new EntryForms.Form(
                Letters.fold(hit.prefix().text()) + text, hit.cost() + form.cost()));
      }
    }
    Collections.sort(forms);
    Set<String> texts = new LinkedHashSet<>();
    for (EntryForms.Form form : forms) {
      if (form.cost() <= forms.get(0).cost() + FORM_MARGIN) {
        texts.add(Letters.withCapitalsOf(lemma, form.text()));
      }
    }
    return List.copyOf(texts);
  }
}
