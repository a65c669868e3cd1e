package fi.sukkula.internal.ranking.tagging;

import fi.sukkula.internal.ranking.encoder.Cues;
import fi.sukkula.internal.ranking.encoder.Embedding;
import fi.sukkula.internal.ranking.weights.Keys;
import org.jspecify.annotations.Nullable;

/** A word form with all its readings, and the hashes of its spelling. Immutable. */
public final class Entry {

  public final Option[] options;

  /** The word for the encoder, if there is one. */
  final @Nullable Embedding embedding;

  /** The analyser's first reading, by which the word's neighbours see it. */
  final Option usual;

  /** Each option's score by the word alone; null until a {@link Tagger} has shortlisted them. */
  final float @Nullable [] priors;

  final long fingerprint;
  final int form;
  final int shape;
  final int suffix2;
  final int suffix3;
  final int suffix4;

  /** The coarse tags that it may have. */
  final int ambiguity;

  Entry(Spelling spelling, Option[] options, @Nullable Embedding embedding) {
    this.embedding = embedding;
    this.options = options;
    usual = options[0];
    priors = null;
    String text = spelling.written();
    String lower = spelling.lower();
    fingerprint = EntryCache.fingerprint(text);
    form = lower.hashCode();
    shape = Cues.shape(text);
    suffix2 = suffix(lower, 2);
    suffix3 = suffix(lower, 3);
    suffix4 = suffix(lower, 4);
    long tags = 0;
    for (Option option : options) {
      tags |= 1L << (Keys.pair(option.tag.coarse, 0) >>> 8);
    }
    ambiguity = Long.hashCode(tags * 0x9E3779B97F4A7C15L);
  }

  /** The same word with some of its readings. */
  Entry(Entry whole, Option[] options, float[] priors) {
    this.options = options;
    this.priors = priors;
    usual = whole.usual;
    embedding = whole.embedding;
    fingerprint = whole.fingerprint;
    form = whole.form;
    shape = whole.shape;
    suffix2 = whole.suffix2;
    suffix3 = whole.suffix3;
    suffix4 = whole.suffix4;
    ambiguity = whole.ambiguity;
  }

  private static int suffix(String word, int length) {
    int hash = 0;
    for (int i = Math.max(0, word.length() - length); i < word.length(); i++) {
      char letter = word.charAt(i);
      hash = 131 * hash + (letter == 'ä' ? 'a' : letter);
    }
    return hash;
  }
}
