package fi.sukkula.internal.ranking.tagging;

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
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Looks words up for one analyser and one grammar. For many threads. */
public final class Dictionary {
  private static final int TAG_LIMIT = 5_000;

  public final Program program;
  private final WordForms analyser;
  private final Map<WordClass, Map<Features, Tag>> tags = new EnumMap<>(WordClass.class);

  /** Looks words up in the analyser, for this grammar. */
  public Dictionary(WordForms analyser, Program program) {
    this.analyser = analyser;
    this.program = program;
    for (WordClass wordClass : WordClass.values()) {
      tags.put(wordClass, new ConcurrentHashMap<>());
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

  /** With its embedding in the encoder, if there is one. */
  Entry entry(String form, @Nullable Encoder encoder) {
    List<Candidate> candidates = analyser.candidates(form);
    Spelling spelling = new Spelling(form);
    Option[] options = new Option[candidates.size()];
    for (int i = 0; i < options.length; i++) {
      options[i] = option(spelling, candidates.get(i));
    }
    return new Entry(
        spelling,
        options,
        encoder == null
            ? null
            : encoder.embed(Cues.ofForm(form, spelling.lower(), candidates, options[0].markNames)));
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
    return option(new Spelling(form), new Candidate(reading, Origin.LEXICON, 0));
  }

  /**
   * The words with all their readings, none preferred; spoken ones and guesses only for want of
   * others.
   */
  public Lattice open(List<String> forms) {
    return Lattice.certain(program, forms.stream().map(this::surest).toArray(Option[][]::new));
  }

  private Option[] surest(String form) {
    List<Candidate> standard = analyser.standardCandidates(form);
    boolean known = standard.stream().anyMatch(candidate -> candidate.origin() != Origin.GUESSED);
    return standard.stream()
        .filter(candidate -> !known || candidate.origin() != Origin.GUESSED)
        .map(candidate -> option(new Spelling(form), candidate))
        .toArray(Option[]::new);
  }

  private Option option(Spelling form, Candidate candidate) {
    Reading reading = candidate.reading();
    Map<Features, Tag> known = Objects.requireNonNull(tags.get(reading.wordClass()));
    Tag tag = known.get(reading.features());
    if (tag == null) {
      tag = new Tag(reading.wordClass(), reading.features());
      if (known.size() < TAG_LIMIT) {
        known.put(reading.features(), tag);
      }
    }
    return new Option(form, candidate, tag, analyser.marks(candidate));
  }
}
