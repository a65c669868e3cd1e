package fi.sukkula.internal.ranking.encoder;

import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.analysis.Candidate;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What the encoder is told of a word, as hashes. Training asks for them here too, so changing one
 * calls for new weights.
 */
public final class Cues {
  private static final int MOST_READINGS = 6;
  private static final int MOST_LEMMAS = 3;
  private static final int LONGEST_SUFFIX = 4;
  private static final int PREFIX = 5;

  /** The hashes include these ordinals. */
  private enum Kind {
    FORM,
    PREFIX,
    SUFFIX,
    SHAPE,
    LEMMA,
    TAG,
    FEATURE,
    FIRST_FEATURE,
    ORIGIN,
    MARK,
    GIVEN
  }

  /** The analyser gives only so many different sets. */
  private static final Map<Features, int[]> FEATURES = new ConcurrentHashMap<>();

  private int[] cues = new int[48];
  private int count;

  /** A bit for each cue, so that most new ones are known to be new without a search. */
  private long seen;

  private Cues() {}

  /** Of a form by itself, with its candidate readings and the marks of the first. */
  public static int[] ofForm(
      String form, String lower, List<Candidate> candidates, Set<String> marks) {
    Cues cues = new Cues();
    cues.add(Kind.FORM, lower.hashCode());
    cues.add(Kind.PREFIX, hash(lower, 0, Math.min(PREFIX, lower.length())));
    for (int length = 2; length <= LONGEST_SUFFIX && length < lower.length(); length++) {
      cues.add(Kind.SUFFIX, hash(lower, lower.length() - length, lower.length()));
    }
    cues.add(Kind.SHAPE, shape(form));
    for (int i = 0; i < Math.min(candidates.size(), MOST_READINGS); i++) {
      cues.addReading(candidates.get(i), i, candidates.get(i).cost() - candidates.get(0).cost());
    }
    for (String mark : marks) {
      cues.add(Kind.MARK, mark.hashCode());
    }
    return Arrays.copyOf(cues.cues, cues.count);
  }

  static int[] ofForm(String form, WordForms words) {
    List<Candidate> candidates = words.candidates(form);
    return ofForm(form, Normalizer.lowerCase(form), candidates, words.marks(candidates.get(0)));
  }

  /** Of a tag that the input gives. */
  public static int[] ofGiven(WordClass wordClass, Features features) {
    Cues cues = new Cues();
    for (int value : values(wordClass, features)) {
      cues.add(Kind.GIVEN, value);
    }
    cues.add(
        Kind.GIVEN,
        Keys.pair(wordClass.name().hashCode(), features.value("Case").orElse("").hashCode()));
    return Arrays.copyOf(cues.cues, cues.count);
  }

  /** The word class and each feature, by the hash of its text: UPOS=NOUN, Case=Ine. */
  public static int[] values(WordClass wordClass, Features features) {
    int[] values = new int[1 + features.asMap().size()];
    int count = 0;
    values[count++] = ("UPOS=" + wordClass.name()).hashCode();
    for (Map.Entry<String, String> feature : features.asMap().entrySet()) {
      values[count++] = (feature.getKey() + "=" + feature.getValue()).hashCode();
    }
    return values;
  }

  private void addReading(Candidate candidate, int rank, int extraCost) {
    Reading reading = candidate.reading();
    int wordClass = reading.wordClass().name().hashCode();
    int origin = candidate.origin().name().hashCode();
    add(
        Kind.TAG,
        Keys.pair(
            Keys.pair(wordClass, reading.features().toString().hashCode()),
            Math.min(extraCost / 3, 2)));
    add(Kind.ORIGIN, Keys.pair(Keys.pair(origin, wordClass), Math.min(rank, 1)));
    if (rank < MOST_LEMMAS) {
      add(Kind.LEMMA, reading.lastPart().hashCode());
    }
    add(rank == 0 ? Kind.FIRST_FEATURE : Kind.FEATURE, wordClass);
    for (int feature : FEATURES.computeIfAbsent(reading.features(), Cues::hashes)) {
      add(rank == 0 ? Kind.FIRST_FEATURE : Kind.FEATURE, feature);
    }
  }

  private static int[] hashes(Features features) {
    int[] hashes = new int[features.asMap().size()];
    int count = 0;
    for (Map.Entry<String, String> feature : features.asMap().entrySet()) {
      hashes[count++] = feature.hashCode();
    }
    return hashes;
  }

  /** The runs of capitals, small letters, digits and marks: "Aa", "A:a", "0-a". */
  public static int shape(String word) {
    int hash = 0;
    int previous = 0;
    for (int i = 0; i < word.length(); i++) {
      int kind = kind(word.charAt(i));
      if (kind != previous) {
        hash = 131 * hash + kind;
      }
      previous = kind;
    }
    return hash;
  }

  private static int kind(char character) {
    if (Character.isLetter(character)) {
      return Character.isUpperCase(character) ? 'A' : 'a';
    }
    return Character.isDigit(character) ? '0' : character;
  }

  private void add(Kind kind, int value) {
    int cue = Keys.pair(value, kind.ordinal());
    for (int i = (seen & 1L << cue) == 0 ? count : 0; i < count; i++) {
      if (cues[i] == cue) {
        return;
      }
    }
    seen |= 1L << cue;
    if (count == cues.length) {
      cues = Arrays.copyOf(cues, 2 * count);
    }
    cues[count++] = cue;
  }

  /** That of the substring. */
  private static int hash(String text, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    return hash;
  }
}
