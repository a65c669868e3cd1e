package fi.sukkula.internal.morphology.analysis;

import fi.sukkula.internal.morphology.paradigm.Derivations;
import fi.sukkula.internal.morphology.paradigm.Letters;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puimula.libvoikko.Analysis;
import org.puimula.libvoikko.Voikko;
import org.puimula.libvoikko.VoikkoException;

/**
 * Voikko as a second dictionary, for words that ours lacks. It gives the lemma, the word class and
 * the compound parts; the features come from our paradigms, so they follow the same conventions.
 * Only this class touches libvoikko, whose calls are synchronised.
 */
public final class VoikkoDictionary implements Dictionary {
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

  /** What Voikko's {@code PARTICIPLE} and {@code MOOD} say of a verb's features. */
  private static final Map<String, Features> VERB_FORMS =
      Map.ofEntries(
          form("present_active", "PartForm=Pres|Voice=Act"),
          form("present_passive", "PartForm=Pres|Voice=Pass"),
          form("past_active", "PartForm=Past|Voice=Act"),
          form("past_passive", "PartForm=Past|Voice=Pass"),
          form("agent", "PartForm=Agt"),
          form("negation", "PartForm=Neg"),
          form("indicative", "Mood=Ind"),
          form("conditional", "Mood=Cnd"),
          form("imperative", "Mood=Imp"),
          form("potential", "Mood=Pot"),
          form("A-infinitive", "InfForm=1"),
          form("E-infinitive", "InfForm=2"),
          form("MA-infinitive", "InfForm=3"));

  /**
   * A piece of {@code WORDBASES}: its letters, and its base form, which starts with + for a suffix.
   */
  private static final Pattern MORPH = Pattern.compile("([^+()]*)(?:\\(([^)]*)\\))?");

  private final Voikko voikko;

  public VoikkoDictionary() {
    try {
      voikko = new Voikko("fi");
    } catch (VoikkoException e) {
      throw new InputException(
          "Voikko has no Finnish dictionary: install the package voikko-fi", e);
    }
  }

  private static Map.Entry<String, Features> form(String name, String features) {
    return Map.entry(name, Features.parse(features));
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
      String kind =
          "kerrontosti".equals(analysis.get("SIJAMUOTO"))
              ? "seikkasana"
              : analysis.getOrDefault("CLASS", "");
      for (WordClass wordClass : CLASSES.getOrDefault(kind, List.of())) {
        if (wordClass == WordClass.ADV || wordClass == WordClass.INTJ) {
          Reading reading = uninflected(Letters.fold(form), wordClass, guesses);
          found.add(candidate(reading.lemma(), reading, analysis, 0));
        } else if (wordClass != WordClass.PROPN || Letters.isCapitalised(form)) {
          addInflected(analysis, wordClass, guesses, found);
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

  private static Reading uninflected(String word, WordClass wordClass, List<Hit> guesses) {
    // Our own analysis knows of a clitic or a degree.
    for (Hit hit : guesses) {
      if (hit.wordClass() == wordClass) {
        return hit.reading();
      }
    }
    return new Reading(word, wordClass, Tags.features(Derivations.of(wordClass, word)));
  }

  /** Adds those of our guesses that agree with Voikko's analysis. */
  private void addInflected(
      Analysis analysis, WordClass wordClass, List<Hit> guesses, List<Candidate> found) {
    String lemma = analysis.getOrDefault("BASEFORM", "");
    List<Hit> participles = guesses.stream().filter(hit -> isParticiple(hit, analysis)).toList();
    int best = Integer.MAX_VALUE;
    for (Hit hit : guesses) {
      boolean derived = participles.contains(hit) || isActionNoun(hit, analysis);
      if (derived
          || (fits(hit, wordClass, analysis) && hit.ownLemma().equals(Letters.fold(lemma)))) {
        best = Math.min(best, hit.cost());
        int distance = (hit.cost() - best) / GuessWeights.SCALE;
        if (distance <= MARGIN) {
          Reading reading =
              (derived || wordClass == WordClass.VERB ? hit : hit.as(wordClass)).reading();
          int extra = participles.isEmpty() || derived ? 0 : 3;
          found.add(
              candidate(derived ? reading.lemma() : lemma, reading, analysis, distance + extra));
        }
      }
    }
  }

  /** Voikko's lemma of a participle is the participle, and ours is its verb. */
  private boolean isParticiple(Hit hit, Analysis analysis) {
    String kind = analysis.get("PARTICIPLE");
    return kind != null
        && hit.wordClass() == WordClass.VERB
        && hasForm(hit, kind)
        && voikko.analyze(hit.entry().lemma()).stream()
            .anyMatch(verb -> "A-infinitive".equals(verb.get("MOOD")));
  }

  /** For Voikko juokseminen is a form of juosta, and for the treebank a noun. */
  private static boolean isActionNoun(Hit hit, Analysis analysis) {
    return "MINEN-infinitive".equals(analysis.get("MOOD"))
        && hit.wordClass() == WordClass.NOUN
        && hit.entry().wordClass() == WordClass.VERB
        && hit.entry().lemma().equals(Letters.fold(analysis.getOrDefault("BASEFORM", "")));
  }

  private static boolean fits(Hit hit, WordClass wordClass, Analysis analysis) {
    if (hit.wordClass() == WordClass.VERB || wordClass == WordClass.VERB) {
      return hit.wordClass() == wordClass && hasForm(hit, analysis.getOrDefault("MOOD", ""));
    }
    boolean compared = (hit.path().tags() & Tags.DEGREE) != 0;
    return hit.wordClass() != WordClass.ADV && (!compared || wordClass == WordClass.ADJ);
  }

  private static boolean hasForm(Hit verb, String name) {
    return verb.reading()
        .features()
        .asMap()
        .entrySet()
        .containsAll(VERB_FORMS.getOrDefault(name, Features.NONE).asMap().entrySet());
  }

  private Candidate candidate(String lemma, Reading reading, Analysis analysis, int cost) {
    List<String> parts =
        reading.wordClass() == WordClass.PROPN ? List.of(lemma) : parts(lemma, analysis);
    Reading whole = new Reading(lemma, parts, reading.wordClass(), reading.features());
    return new Candidate(whole, Origin.VOIKKO, COST + parts.size() + cost);
  }

  /**
   * {@code STRUCTURE} also cuts loan words for hyphenation, as in ag=gressio. A cut parts a
   * compound only where {@code WORDBASES} starts a stem, or where both sides are words, as in
   * elo=kuva.
   */
  private List<String> parts(String lemma, Analysis analysis) {
    List<Integer> cuts = new ArrayList<>();
    int letters = 0;
    for (String morpheme : analysis.getOrDefault("STRUCTURE", "").split("=")) {
      if (!morpheme.isEmpty() && letters < lemma.length()) {
        cuts.add(letters);
      }
      letters += morpheme.length();
    }
    cuts.add(lemma.length());
    Set<Integer> stems = stemStarts(analysis.getOrDefault("WORDBASES", ""));
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 1; i < cuts.size() - 1; i++) {
      int cut = cuts.get(i);
      if (stems.contains(cut)
          || (isWord(lemma.substring(cuts.get(i - 1), cut))
              && isWord(lemma.substring(cut, cuts.get(i + 1))))) {
        parts.add(lemma.substring(start, cut));
        start = cut;
      }
    }
    parts.add(lemma.substring(start));
    return parts;
  }

  private boolean isWord(String letters) {
    return voikko.analyze(letters).stream()
        .anyMatch(
            word ->
                List.of("nimisana", "laatusana", "nimisana_laatusana", "teonsana", "seikkasana")
                    .contains(word.getOrDefault("CLASS", "")));
  }

  private static Set<Integer> stemStarts(String bases) {
    Set<Integer> starts = new HashSet<>();
    int letters = 0;
    for (Matcher morph = MORPH.matcher(bases); morph.find(); ) {
      if (morph.group(2) != null && !morph.group(2).startsWith("+")) {
        starts.add(letters);
      }
      letters += morph.group(1).length();
    }
    return starts;
  }
}
