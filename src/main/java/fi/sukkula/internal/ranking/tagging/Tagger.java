package fi.sukkula.internal.ranking.tagging;

import fi.sukkula.internal.ranking.encoder.Amendments;
import fi.sukkula.internal.ranking.encoder.Cues;
import fi.sukkula.internal.ranking.encoder.Embedding;
import fi.sukkula.internal.ranking.encoder.Encoder;
import fi.sukkula.internal.ranking.encoder.Encoding;
import fi.sukkula.internal.ranking.encoder.Scratch;
import fi.sukkula.internal.ranking.weights.Corrections;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.internal.ranking.weights.Weights;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses each word's reading in context, and leaves close rivals open. For many threads. */
public final class Tagger {

  /** No context saves a reading that is this far behind by the word alone. */
  private static final float HOPELESS = 3.5f;

  private static final float HOPELESS_GUESS = 2;

  private static final int LONGEST_CACHED = 64;

  private final Dictionary dictionary;
  private final Weights weights;
  private final @Nullable Encoder encoder;
  private final LookupForms lookup;
  private final Corrections corrections;
  private final EntryCache shortlists = new EntryCache();

  /** Chooses with the weights, and with the encoder if there is one. */
  public Tagger(Dictionary dictionary, Weights weights, @Nullable Encoder encoder) {
    this(dictionary, weights, encoder, Corrections.NONE);
  }

  /** The same, with corrections to the encoder. */
  public Tagger(
      Dictionary dictionary, Weights weights, @Nullable Encoder encoder, Corrections corrections) {
    this.corrections = corrections;
    this.encoder = encoder;
    this.dictionary = dictionary;
    this.weights = weights;
    this.lookup = new LookupForms(dictionary);
  }

  /** The words of a sentence before their context is looked at. */
  public static final class Words {
    private final Entry[] entries;
    private final @Nullable Lattice given;

    private Words(Entry[] entries, @Nullable Lattice given) {
      this.entries = entries;
      this.given = given;
    }

    public boolean isLikelyName(int at) {
      return entries[at].usual.reading.wordClass() == WordClass.PROPN;
    }
  }

  /** The sentence's words with their likely readings. */
  public Lattice tag(Segment segment) {
    Words words = lookUp(segment, null);
    return tag(words, encode(words), true);
  }

  /**
   * The first half of tagging, which needs no context.
   *
   * @param readings a reading for each word, or null to choose them
   */
  public Words lookUp(Segment segment, @Nullable List<Reading> readings) {
    Lattice given = readings == null ? null : dictionary.given(segment, readings);
    String[] forms =
        given != null && encoder == null ? new String[0] : lookup.forms(segment.tokens());
    Entry[] words = new Entry[forms.length];
    for (int at = 0; at < words.length; at++) {
      words[at] = entry(forms[at]);
    }
    return new Words(words, given);
  }

  /** What the encoder makes of the words, or null if there is none. */
  public @Nullable Encoding encode(Words found) {
    return encode(found, new Scratch());
  }

  /** The same for one of several sentences. */
  public @Nullable Encoding encode(Words found, Scratch scratch) {
    if (encoder == null) {
      return null;
    }
    Embedding[] words = new Embedding[found.entries.length];
    for (int at = 0; at < words.length; at++) {
      words[at] = Objects.requireNonNull(found.entries[at].embedding);
      if (found.given != null) {
        Reading reading = found.given.options[at][0].reading;
        words[at] =
            words[at].plus(encoder.embed(Cues.ofGiven(reading.wordClass(), reading.features())));
      }
    }
    Encoding encoding = encoder.read(words, scratch);
    encoding.amendments = corrections.isEmpty() ? null : amendments(found);
    return encoding;
  }

  public Amendments amendments(Words found) {
    return new Amendments(
        corrections,
        Stream.of(found.entries)
            .map(word -> new Amendments.Word(word.form, word.usual.lemma, word.usual.tag.coarse))
            .toList());
  }

  /**
   * The second half.
   *
   * @param thorough whether the weights look at the context even though the encoder has
   */
  public Lattice tag(Words found, @Nullable Encoding encoding, boolean thorough) {
    if (found.given != null) {
      return new Lattice(dictionary.program, found.given.options, found.given.doubts, encoding);
    }
    Ballot ballot = new Ballot(found.entries, encoding);
    if (thorough || encoding == null) {
      ballot.hearContext(weights);
    }
    return ballot.result(dictionary.program);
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
    return new Lattice(dictionary.program, options, doubts, tagged.encoding);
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
      return new Entry(entry, entry.options, Ballot.CERTAIN);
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
      if (priors[i] > best - (entry.options[i].guessed ? HOPELESS_GUESS : HOPELESS)
          || (!corrections.isEmpty()
              && Amendments.favour(corrections, entry.form, entry.options[i].identity()))) {
        kept[count] = entry.options[i];
        priors[count++] = priors[i];
      }
    }
    return new Entry(entry, Arrays.copyOf(kept, count), Arrays.copyOf(priors, count));
  }
}
