package fi.sukkula.internal.ranking.tagging;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.analysis.Candidate;
import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.internal.ranking.encoder.Cues;
import fi.sukkula.internal.ranking.encoder.Encoder;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.machine.Program;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks words up for one analyser and one grammar. For many threads. */
public final class Dictionary {
  private static final int TAG_LIMIT = 5_000;

  public final Program program;
  private final WordForms analyser;
  private final Map<WordClass, Cache<Features, Tag>> tags = new EnumMap<>(WordClass.class);

  /** Looks words up in the analyser, for this grammar. */
  public Dictionary(WordForms analyser, Program program) {
    this.analyser = analyser;
    this.program = program;
    for (WordClass wordClass : WordClass.values()) {
      tags.put(wordClass, CacheBuilder.newBuilder().maximumSize(TAG_LIMIT).build());
    }
  }

  /** The words of a sentence; those in {@code known} are not looked up again. */
  public Entry[] entries(Segment segment, Map<String, Entry> known) {
    Entry[] words = new Entry[segment.tokens().size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = known.computeIfAbsent(segment.tokens().get(i).form(), this::entry);
    }
    return words;
  }

  /** All the readings that a form may have. */
  public List<Reading> readings(String form) {
    return analyser.candidates(form).stream().map(Candidate::reading).toList();
  }

  Entry entry(String form) {
    return entry(form, null);
  }

  /** With its rows in the encoder, if there is one. */
  Entry entry(String form, @Nullable Encoder encoder) {
    List<Candidate> candidates = analyser.candidates(form);
    Option[] options = new Option[candidates.size()];
    for (int i = 0; i < options.length; i++) {
      options[i] = option(form, candidates.get(i));
    }
    return encoder == null
        ? new Entry(form, options, Entry.NO_ROWS)
        : new Entry(
            form, options, encoder.rows(Cues.ofForm(form, candidates, options[0].markNames)));
  }

  /** The words of a sentence whose readings are given. */
  public Lattice given(Segment segment, List<Reading> readings) {
    Option[][] options = new Option[readings.size()][];
    for (int i = 0; i < options.length; i++) {
      options[i] = new Option[] {given(segment.tokens().get(i).form(), readings.get(i))};
    }
    return Lattice.certain(program, options);
  }

  Option given(String form, Reading reading) {
    return option(form, new Candidate(reading, Origin.LEXICON, 0));
  }

  /**
   * The words with all their readings, none preferred; spoken ones and guesses only for want of
   * others.
   */
  public Lattice open(List<String> forms) {
    return Lattice.certain(program, forms.stream().map(this::surest).toArray(Option[][]::new));
  }

  private Option[] surest(String form) {
    Option[] known = preferring(entry(form).options, option -> !option.guessed);
    return preferring(known, option -> option.reading.features().value("Style").isEmpty());
  }

  private static Option[] preferring(Option[] all, Predicate<Option> wanted) {
    Option[] some = Arrays.stream(all).filter(wanted).toArray(Option[]::new);
    return some.length == 0 ? all : some;
  }

  private Option option(String form, Candidate candidate) {
    Reading reading = candidate.reading();
    Cache<Features, Tag> known = Objects.requireNonNull(tags.get(reading.wordClass()));
    Tag tag = known.getIfPresent(reading.features());
    if (tag == null) {
      tag = new Tag(reading.wordClass(), reading.features());
      known.put(reading.features(), tag);
    }
    return new Option(form, candidate, tag, analyser.marks(candidate));
  }
}
