package fi.sukkula;

import fi.sukkula.machine.Event;
import fi.sukkula.machine.Parse;
import fi.sukkula.machine.RuleOrder;
import fi.sukkula.meaning.FinnishMeanings;
import fi.sukkula.ranking.Lattice;
import fi.sukkula.ranking.Model;
import fi.sukkula.ranking.Ranker;
import fi.sukkula.ranking.Tagger;
import fi.sukkula.tree.Internal;
import fi.sukkula.tree.Meanings;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Segment;
import fi.sukkula.tree.Sentence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes one sentence from words to readings to trees. Immutable. */
@Internal
public final class Engine {
  public static final int DEFAULT_BEAM = 6;
  public static final int WIDEST_BEAM = 256;
  public static final int MOST_TREES = 100;

  private final Language language;
  private final Model model;
  private final Tagger tagger;
  private final Meanings meanings = new FinnishMeanings();
  private final boolean ranked;
  private final int beam;

  Engine(Language language, boolean ranked, int beam) {
    this.language = language;
    this.model = language.readModel();
    this.tagger = new Tagger(language.dictionary(), model);
    this.ranked = ranked;
    this.beam = beam;
  }

  /** Whether a model chooses among the moves, and not rule order. */
  public boolean isRanked() {
    return ranked;
  }

  /**
   * At most {@code count} trees, best first.
   *
   * @param readings a reading for each word, or null to choose them
   * @param trace where to add the moves that built the best tree, or null
   */
  public List<Sentence> parse(
      Segment segment, @Nullable List<Reading> readings, int count, @Nullable List<Event> trace) {
    Lattice lattice =
        readings == null ? tagger.tag(segment) : language.dictionary().given(segment, readings);
    if (!ranked) {
      Parse parse =
          RuleOrder.parse(language.program(), lattice.lexemes(), trace == null ? null : trace::add);
      return List.of(sentence(segment, lattice, parse, 0));
    }
    List<Sentence> sentences = new ArrayList<>(count);
    for (Ranker.Result result : new Ranker(language.program(), model).parse(lattice, beam, count)) {
      if (trace != null && sentences.isEmpty()) {
        trace.addAll(result.trace());
      }
      sentences.add(sentence(segment, lattice, result.parse(), result.score()));
    }
    return sentences;
  }

  private Sentence sentence(Segment segment, Lattice lattice, Parse parse, double score) {
    return new Sentence(segment, lattice.readings(parse.readings()), parse.arcs(), score, meanings);
  }
}
