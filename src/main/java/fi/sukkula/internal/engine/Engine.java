package fi.sukkula.internal.engine;

import fi.sukkula.internal.ranking.encoder.Encoder;
import fi.sukkula.internal.ranking.search.Lowering;
import fi.sukkula.internal.ranking.search.Ranker;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.tagging.Tagger;
import fi.sukkula.internal.ranking.weights.Model;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.text.Segmenter;
import fi.sukkula.machine.Event;
import fi.sukkula.machine.Parse;
import fi.sukkula.machine.RuleOrder;
import fi.sukkula.tree.Arc;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Sentence;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes one sentence from words to readings to trees. Immutable. */
public final class Engine {
  public static final int DEFAULT_BEAM = 6;
  public static final int WIDEST_BEAM = 256;
  public static final int MOST_TREES = 100;

  private static final int SHORT_SENTENCE = 7;

  /** How far behind by the model's score a wholly strict tree may be, and still be preferred. */
  private static final double LAST_WORD = 10;

  private final Language language;
  private final Model model;
  private final Tagger plain;

  /** The same, or one that also asks the encoder. */
  private final Tagger tagger;

  private final boolean ranked;
  private final int beam;

  private static final class Finnish {
    static final Engine ENGINE = of(Language.load(null, null, null));
  }

  private Engine(Language language, boolean ranked, int beam) {
    this.language = language;
    this.model = language.readModel();
    this.plain = new Tagger(language.dictionary(), model.readings, null);
    this.tagger =
        ranked && model.usesEncoder
            ? new Tagger(language.dictionary(), model.readings, Encoder.finnish())
            : plain;
    if (ranked) {
      model.requireFit(language.program());
    }
    this.ranked = ranked;
    this.beam = beam;
  }

  private Engine(Engine other) {
    this.language = other.language;
    this.model = other.model;
    this.plain = other.plain;
    this.tagger = other.plain;
    this.ranked = false;
    this.beam = other.beam;
  }

  /** With the default settings. */
  public static Engine of(Language language) {
    return of(language, false, DEFAULT_BEAM);
  }

  /** It ranks unless rule order is asked for, or the language has no model for its grammar. */
  public static Engine of(Language language, boolean ruleOrder, int beam) {
    return new Engine(language, language.ranks() && !ruleOrder, beam);
  }

  /** The shared one with the built-in grammar, words and weights. */
  public static Engine finnish() {
    return Finnish.ENGINE;
  }

  /** The same grammar and words, with the first production that matches winning. */
  public Engine inRuleOrder() {
    return new Engine(this);
  }

  /** The sentences of running text. A warning has the form {@code line 12: cause}. */
  public Iterator<Segment> sentences(Reader text, Consumer<String> warnings) {
    Iterator<Segment> marked = Segmenter.text(text, warnings);
    return ranked && model.usesEncoder ? new RunOns(marked, tagger) : marked;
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
    return begin(segment, readings, count, trace).finish();
  }

  /** The same as {@link #parse}, to be done in stages. */
  public Work begin(
      Segment segment, @Nullable List<Reading> readings, int count, @Nullable List<Event> trace) {
    return new Work(segment, readings, count, trace);
  }

  /**
   * One sentence on its way. All the stages together are too much code and data for a processor's
   * caches, so it is faster to take many sentences through one stage before the next.
   */
  public final class Work {
    private final Segment segment;
    private final @Nullable List<Reading> readings;
    private final int count;
    private final @Nullable List<Event> trace;
    private Tagger.@Nullable Words words;
    private @Nullable Lattice lattice;
    private @Nullable List<Tree> trees;
    private @Nullable List<Sentence> sentences;

    private Work(
        Segment segment, @Nullable List<Reading> readings, int count, @Nullable List<Event> trace) {
      this.segment = segment;
      this.readings = readings;
      this.count = count;
      this.trace = trace;
    }

    /** Does the next stage; false if none was left. */
    public boolean advance() {
      if (sentences != null) {
        return false;
      } else if (trees != null) {
        sentences = sentences(segment, trees);
      } else if (lattice != null) {
        trees =
            ranked ? rank(segment, lattice, readings == null, count, trace) : run(lattice, trace);
      } else if (readings != null) {
        lattice = tagger.given(segment, readings);
      } else if (words != null) {
        lattice = tagger.tag(words);
      } else {
        words = tagger.lookUp(segment.tokens());
      }
      return true;
    }

    /** Does the stages that are left, and returns the trees. */
    public List<Sentence> finish() {
      while (sentences == null) {
        advance();
      }
      return sentences;
    }
  }

  private record Tree(Lattice lattice, Parse parse, double score) {}

  private List<Tree> run(Lattice lattice, @Nullable List<Event> trace) {
    Parse parse =
        RuleOrder.parse(language.program(), lattice.lexemes(), trace == null ? null : trace::add);
    return List.of(new Tree(lattice, parse, 0));
  }

  private List<Tree> rank(
      Segment segment, Lattice lattice, boolean mayReopen, int count, @Nullable List<Event> trace) {
    Ranker ranker = new Ranker(language.program(), model);
    List<Ranker.Result> results = ranker.parse(lattice, beam, count);
    Ranker.Result best = results.get(0);
    List<Tree> trees = new ArrayList<>(count);
    for (Ranker.Result result : results) {
      trees.add(new Tree(lattice, result.parse(), result.score()));
    }
    if (beam > 1 && mayReopen && deservesSecondLook(trees.get(0).parse().arcs())) {
      Lattice open = tagger.reopen(segment, lattice);
      Optional<Ranker.Result> strict = ranker.parseStrictly(open);
      if (strict.isPresent() && strict.get().score() > best.score() - LAST_WORD) {
        Parse chosen = strict.get().parse();
        trees.removeIf(other -> areSame(other.parse().arcs(), chosen.arcs()));
        trees.add(0, new Tree(open, chosen, best.score()));
        best = strict.get();
      }
    }
    if (trace != null) {
      trace.addAll(best.trace(language.program()));
    }
    return withCrossingArcs(trees.subList(0, Math.min(count, trees.size())));
  }

  /** Two trees may become the same. */
  private static List<Tree> withCrossingArcs(List<Tree> trees) {
    List<Tree> different = new ArrayList<>(trees.size());
    for (Tree tree : trees) {
      Parse parse = Lowering.of(tree.lattice(), tree.parse());
      if (different.stream().noneMatch(other -> areSame(other.parse().arcs(), parse.arcs()))) {
        different.add(new Tree(tree.lattice(), parse, tree.score()));
      }
    }
    return different;
  }

  private List<Sentence> sentences(Segment segment, List<Tree> trees) {
    List<Sentence> sentences = new ArrayList<>(trees.size());
    for (Tree tree : trees) {
      sentences.add(sentence(segment, tree.lattice(), tree.parse(), tree.score()));
    }
    return sentences;
  }

  /**
   * The best trees for a caller that knows which readings each word may have. The encoder is left
   * out, as it would not know them, and so no arc crosses another.
   */
  public List<Sentence> parseAmong(Segment segment, List<List<Reading>> readings, int count) {
    Lattice lattice = plain.narrow(segment, readings);
    return new Ranker(language.program(), model)
        .parse(lattice, beam, count).stream()
            .map(result -> sentence(segment, lattice, result.parse(), result.score()))
            .toList();
  }

  /** A short sentence that the model could only parse by bending the rules. */
  private static boolean deservesSecondLook(List<Arc> arcs) {
    return arcs.size() <= SHORT_SENTENCE
        && arcs.stream()
            .anyMatch(arc -> arc.head() != 0 && (arc.rule() == null || arc.rule().lenient()));
  }

  private static boolean areSame(List<Arc> one, List<Arc> other) {
    for (int i = 0; i < one.size(); i++) {
      if (one.get(i).head() != other.get(i).head()
          || !one.get(i).label().equals(other.get(i).label())) {
        return false;
      }
    }
    return true;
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
