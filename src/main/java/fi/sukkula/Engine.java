package fi.sukkula;

import fi.sukkula.machine.Event;
import fi.sukkula.machine.Parse;
import fi.sukkula.machine.RuleOrder;
import fi.sukkula.ranking.Lattice;
import fi.sukkula.ranking.Model;
import fi.sukkula.ranking.Ranker;
import fi.sukkula.ranking.Tagger;
import fi.sukkula.tree.Internal;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Segment;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes one sentence from words to readings to trees. Immutable. */
@Internal
public final class Engine {
  public static final int DEFAULT_BEAM = 6;
  public static final int WIDEST_BEAM = 256;
  public static final int MOST_TREES = 100;

  private static final int SHORT_SENTENCE = 7;

  /** How far behind by the model's score a wholly strict tree may be, and still be preferred. */
  private static final double LAST_WORD = 10;

  private final Language language;
  private final Model model;
  private final Tagger tagger;
  private final boolean ranked;
  private final int beam;

  Engine(Language language, boolean ranked, int beam) {
    this.language = language;
    this.model = language.readModel();
    this.tagger = new Tagger(language.dictionary(), model);
    this.ranked = ranked;
    this.beam = beam;
  }

  private Engine(Engine other) {
    this.language = other.language;
    this.model = other.model;
    this.tagger = other.tagger;
    this.ranked = false;
    this.beam = other.beam;
  }

  /** With the default settings. */
  public static Engine of(Language language) {
    return new Engine(language, language.ranks(), DEFAULT_BEAM);
  }

  /** The same grammar and words, with the first production that matches winning. */
  public Engine inRuleOrder() {
    return new Engine(this);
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
    Ranker ranker = new Ranker(language.program(), model);
    List<Ranker.Result> results = ranker.parse(lattice, beam, count);
    Ranker.Result best = results.get(0);
    List<Sentence> sentences = new ArrayList<>(count);
    for (Ranker.Result result : results) {
      sentences.add(sentence(segment, lattice, result.parse(), result.score()));
    }
    if (beam > 1 && readings == null && deservesSecondLook(sentences.get(0))) {
      Lattice open = tagger.reopen(segment, lattice);
      Optional<Ranker.Result> strict = ranker.parseStrictly(open);
      if (strict.isPresent() && strict.get().score() > best.score() - LAST_WORD) {
        Sentence chosen = sentence(segment, open, strict.get().parse(), best.score());
        sentences.removeIf(other -> hasSameArcs(other, chosen));
        sentences.add(0, chosen);
        best = strict.get();
      }
    }
    if (trace != null) {
      trace.addAll(best.trace(language.program()));
    }
    return sentences.subList(0, Math.min(count, sentences.size()));
  }

  /** The best trees by the model, for a caller that knows which readings each word may have. */
  public List<Sentence> parseAmong(Segment segment, List<List<Reading>> readings, int count) {
    Lattice lattice = tagger.narrow(segment, readings);
    return new Ranker(language.program(), model)
        .parse(lattice, beam, count).stream()
            .map(result -> sentence(segment, lattice, result.parse(), result.score()))
            .toList();
  }

  /** A short sentence that the model could only parse by bending the rules. */
  private static boolean deservesSecondLook(Sentence sentence) {
    return sentence.words().size() <= SHORT_SENTENCE
        && sentence.words().stream()
            .anyMatch(word -> word.headId() != 0 && word.rule().map(Rule::lenient).orElse(true));
  }

  private static boolean hasSameArcs(Sentence one, Sentence other) {
    return one.words().stream()
        .allMatch(
            word -> {
              Word twin = other.words().get(word.id() - 1);
              return word.headId() == twin.headId() && word.label().equals(twin.label());
            });
  }

  private Sentence sentence(Segment segment, Lattice lattice, Parse parse, double score) {
    return new Sentence(
        segment,
        lattice.readings(parse.readings()),
        parse.arcs(),
        score,
        sentence -> language.meanings().read(sentence, parse));
  }
}
