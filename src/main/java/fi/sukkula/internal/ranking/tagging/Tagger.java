package fi.sukkula.internal.ranking.tagging;

import com.google.common.primitives.Chars;
import fi.sukkula.internal.ranking.encoder.Cues;
import fi.sukkula.internal.ranking.encoder.Encoder;
import fi.sukkula.internal.ranking.encoder.Encoding;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.internal.ranking.weights.Weights;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.tree.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses each word's reading in context, and leaves close rivals open. For many threads. */
public final class Tagger {
  private static final int MOST_OPEN = 3;

  /** A rival stays open if it has this share of the first reading's probability. */
  private static final double CLOSE = 0.06;

  /** No context saves a reading that is this far behind by the word alone. */
  private static final float HOPELESS = 3.5f;

  private static final float HOPELESS_GUESS = 2;

  // How much the encoder and the linear weights count when they vote together.
  private static final float ENCODER_VOTE = 0.4f;
  private static final float CHAIN_VOTE = 0.5f;

  private static final double LEAST_VOTE = 1e-5;

  private static final int LONGEST_CACHED = 64;
  private static final float[] CERTAIN = {0};

  private final Dictionary dictionary;
  private final Weights weights;
  private final @Nullable Encoder encoder;
  private final LookupForms lookup;
  private final EntryCache shortlists = new EntryCache();

  /** Chooses with the weights, and with the encoder if there is one. */
  public Tagger(Dictionary dictionary, Weights weights, @Nullable Encoder encoder) {
    this.encoder = encoder;
    this.dictionary = dictionary;
    this.weights = weights;
    this.lookup = new LookupForms(dictionary);
  }

  /** The words of a sentence with the readings that each may have by itself. */
  public static final class Words {
    private final Entry[] entries;

    private Words(Entry[] entries) {
      this.entries = entries;
    }
  }

  /** The sentence's words with their likely readings. */
  public Lattice tag(Segment segment) {
    return tag(lookUp(segment.tokens()));
  }

  /** The first half of tagging, which needs no context. */
  public Words lookUp(List<Token> tokens) {
    String[] forms = lookup.forms(tokens);
    Entry[] words = new Entry[forms.length];
    for (int at = 0; at < words.length; at++) {
      words[at] = entry(forms[at]);
    }
    return new Words(words);
  }

  /** The second half. */
  public Lattice tag(Words found) {
    Entry[] words = found.entries;
    Chain chain = new Chain(new ReadingFeatures(words, null), weights, new Keys());
    Option[][] options = new Option[words.length][];
    float[][] doubts = new float[words.length][];
    Encoding encoding = encode(found);
    Lattice lattice = new Lattice(dictionary.program, options, doubts, encoding);
    for (int at = 0; at < words.length; at++) {
      if (words[at].options.length == 1) {
        options[at] = words[at].options;
        doubts[at] = CERTAIN;
      } else {
        double[] votes = chain.probabilities(at);
        if (encoding != null) {
          addVotes(encoding, at, words[at].options, votes);
        }
        select(words[at].options, votes, lattice, at);
      }
    }
    return lattice;
  }

  /** What the encoder makes of the words, or null if there is none. */
  public @Nullable Encoding encode(Words found) {
    return encoder == null ? null : encoder.read(rows(found));
  }

  private static char[][] rows(Words found) {
    char[][] rows = new char[found.entries.length][];
    for (int at = 0; at < rows.length; at++) {
      rows[at] = found.entries[at].rows;
    }
    return rows;
  }

  private static void addVotes(Encoding encoding, int at, Option[] options, double[] votes) {
    float first = encoding.tag(at, options[0].tag.values);
    for (int i = 0; i < votes.length; i++) {
      float lead = encoding.tag(at, options[i].tag.values) - first;
      votes[i] =
          StrictMath.exp(CHAIN_VOTE * StrictMath.log(votes[i] + LEAST_VOTE) + ENCODER_VOTE * lead);
    }
  }

  /** The words of a sentence whose readings are given. */
  public Lattice given(Segment segment, List<Reading> readings) {
    Lattice plain = dictionary.given(segment, readings);
    if (encoder == null) {
      return plain;
    }
    char[][] rows = rows(lookUp(segment.tokens()));
    for (int at = 0; at < rows.length; at++) {
      Reading reading = readings.get(at);
      rows[at] =
          Chars.concat(
              rows[at], encoder.rows(Cues.ofGiven(reading.wordClass(), reading.features())));
    }
    return new Lattice(dictionary.program, plain.options, plain.doubts, encoder.read(rows));
  }

  /** The same words with all their listed readings open, even those that seemed hopeless. */
  public Lattice reopen(Segment segment, Lattice tagged) {
    String[] forms = lookup.forms(segment.tokens());
    Option[][] options = new Option[forms.length][];
    float[][] doubts = new float[forms.length][];
    for (int at = 0; at < forms.length; at++) {
      List<Option> open = new ArrayList<>(List.of(tagged.options[at]));
      doubts[at] = tagged.doubts[at];
      for (Option option : dictionary.entry(forms[at]).options) {
        if (option.listed
            && open.stream()
                .noneMatch(
                    other ->
                        other.tag.coarse == option.tag.coarse
                            && other.tag.person == option.tag.person)) {
          doubts[at] = Arrays.copyOf(doubts[at], open.size() + 1);
          doubts[at][open.size()] = HOPELESS;
          open.add(option);
        }
      }
      options[at] = open.toArray(new Option[0]);
    }
    return new Lattice(dictionary.program, options, doubts, tagged.encoding);
  }

  /** The words with just these readings, of which those that suit the context come first. */
  public Lattice narrow(Segment segment, List<List<Reading>> readings) {
    Lattice tagged = tag(segment);
    Option[][] options = new Option[readings.size()][];
    float[][] doubts = new float[readings.size()][];
    for (int at = 0; at < options.length; at++) {
      int word = at;
      String form = segment.tokens().get(at).form();
      options[at] =
          readings.get(at).stream()
              .map(reading -> dictionary.given(form, reading))
              .sorted(Comparator.comparingDouble(option -> doubt(option, tagged, word)))
              .toArray(Option[]::new);
      doubts[at] = new float[options[at].length];
      for (int i = 1; i < options[at].length; i++) {
        doubts[at][i] =
            Math.max(1, doubt(options[at][i], tagged, at) - doubt(options[at][0], tagged, at));
      }
    }
    return new Lattice(dictionary.program, options, doubts, null);
  }

  private static float doubt(Option option, Lattice tagged, int at) {
    for (int i = 0; i < tagged.options[at].length; i++) {
      if (tagged.options[at][i].tag.coarse == option.tag.coarse) {
        return tagged.doubts[at][i];
      }
    }
    return HOPELESS;
  }

  private Entry entry(String form) {
    Entry entry = shortlists.get(EntryCache.fingerprint(form));
    if (entry == null) {
      entry = shortlist(dictionary.entry(form, encoder));
      if (form.length() <= LONGEST_CACHED) {
        shortlists.put(entry);
      }
    }
    return entry;
  }

  /** Scores what does not depend on the context once for a form, and drops hopeless readings. */
  private Entry shortlist(Entry entry) {
    if (entry.options.length == 1) {
      return new Entry(entry, entry.options, CERTAIN);
    }
    Keys keys = new Keys();
    for (int i = 0; i < entry.options.length; i++) {
      ReadingFeatures.ofWord(entry, i, keys);
      keys.keep();
    }
    float[] priors = weights.sumEach(keys);
    float best = Float.NEGATIVE_INFINITY;
    for (float prior : priors) {
      best = Math.max(best, prior);
    }
    Option[] kept = new Option[priors.length];
    int count = 0;
    for (int i = 0; i < priors.length; i++) {
      if (priors[i] > best - (entry.options[i].guessed ? HOPELESS_GUESS : HOPELESS)) {
        kept[count] = entry.options[i];
        priors[count++] = priors[i];
      }
    }
    return new Entry(entry, first(kept, count), Arrays.copyOf(priors, count));
  }

  /** {@link Arrays#copyOf} would make the array by reflection under the quick compiler. */
  private static Option[] first(Option[] options, int count) {
    Option[] first = new Option[count];
    System.arraycopy(options, 0, first, 0, count);
    return first;
  }

  public static int likeliest(double[] probabilities) {
    int best = 0;
    for (int i = 1; i < probabilities.length; i++) {
      best = probabilities[i] > probabilities[best] ? i : best;
    }
    return best;
  }

  /** Keeps the likeliest readings, but of those that syntax cannot tell apart only the first. */
  private static void select(Option[] all, double[] probabilities, Lattice lattice, int at) {
    Option[] kept = new Option[MOST_OPEN];
    float[] doubts = new float[MOST_OPEN];
    int count = 0;
    double first = 0;
    while (count < MOST_OPEN) {
      int best = likeliest(probabilities);
      if (count == 0) {
        first = probabilities[best];
      } else if (probabilities[best] > CLOSE * first) {
        doubts[count] = (float) StrictMath.log(first / probabilities[best]);
      } else {
        break;
      }
      kept[count++] = all[best];
      for (int j = 0; j < all.length; j++) {
        probabilities[j] = all[j].tag.fine == all[best].tag.fine ? -1 : probabilities[j];
      }
    }
    lattice.options[at] = first(kept, count);
    lattice.doubts[at] = count == 1 ? CERTAIN : doubts;
  }
}
