package fi.sukkula.internal.engine;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterators;
import fi.sukkula.internal.meaning.MeaningReader;
import fi.sukkula.internal.ranking.encoder.Encoder;
import fi.sukkula.internal.ranking.encoder.Encoding;
import fi.sukkula.internal.ranking.encoder.Network;
import fi.sukkula.internal.ranking.search.Patience;
import fi.sukkula.internal.ranking.search.Ranker;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.tagging.Tagger;
import fi.sukkula.internal.ranking.weights.Model;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Parse;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Sentence;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A language with the settings to parse it by. Immutable. */
public final class Engine {
  public static final int DEFAULT_BEAM = 8;
  public static final int WIDEST_BEAM = 256;
  public static final int MOST_TREES = 100;

  final Mode mode;
  final int beam;

  private final Language language;
  private final Model model;
  private final Tagger plain;

  /** The same, or one that also asks the encoder, which not every caller needs. */
  private final Supplier<Tagger> tagger;

  private static final class Finnish {
    static final Engine ENGINE = of(Language.load(null, null, null));
  }

  private Engine(Language language, Model model, Tagger plain, Mode mode, int beam) {
    this.language = language;
    this.model = model;
    this.plain = plain;
    this.mode = mode;
    this.beam = beam;
    this.tagger = Suppliers.memoize(this::newTagger);
  }

  private Tagger newTagger() {
    Network network = model.usesEncoder ? mode.network() : null;
    if (network == null) {
      return plain;
    }
    return new Tagger(
        language.dictionary(), model.readings, new Encoder(network), model.corrections);
  }

  /** With the default settings. */
  public static Engine of(Language language) {
    return of(language, Mode.ACCURATE, DEFAULT_BEAM);
  }

  /** It keeps to rule order if the language has no model for its grammar. */
  public static Engine of(Language language, Mode wanted, int beam) {
    Mode mode = language.ranks() ? wanted : Mode.RULE_ORDER;
    Model model = language.readModel();
    if (mode != Mode.RULE_ORDER) {
      model.requireFit(language.program());
    }
    return new Engine(
        language, model, new Tagger(language.dictionary(), model.readings, null), mode, beam);
  }

  /** The shared one with the built-in grammar, words and weights. */
  public static Engine finnish() {
    return Finnish.ENGINE;
  }

  /** The same grammar and words, with the first production that matches winning. */
  public Engine inRuleOrder() {
    return new Engine(language, model, plain, Mode.RULE_ORDER, beam);
  }

  /** Whether a model chooses among the moves, and not rule order. */
  public boolean isRanked() {
    return mode != Mode.RULE_ORDER;
  }

  /**
   * At most {@code count} trees for each sentence, best first. It takes a {@link Batch} at a time,
   * or less if the next task is not ready and might have to be waited for.
   */
  public Iterator<List<Sentence>> parse(Iterator<Task> tasks, int count, BooleanSupplier ready) {
    return Iterators.transform(
        Iterators.concat(new Batches(this, tasks, count, ready)), Batch.Parsed::trees);
  }

  /** The same for tasks that are all at hand. */
  public Iterator<List<Sentence>> parse(List<Task> tasks, int count) {
    return parse(tasks.iterator(), count, () -> true);
  }

  /**
   * The best tree of one sentence.
   *
   * @param readings a reading for each word, or null to choose them
   */
  public Sentence parse(Segment segment, @Nullable List<Reading> readings) {
    return parseOne(Task.sentence(segment, readings), false).trees().get(0);
  }

  /** The best tree of one sentence, with the moves that built it. */
  public Batch.Parsed trace(Segment segment) {
    return parseOne(Task.sentence(segment, null), true);
  }

  private Batch.Parsed parseOne(Task task, boolean traced) {
    Batch batch = new Batch(this, 1, traced);
    batch.add(task);
    return batch.parse().get(0);
  }

  /**
   * The best trees for a caller that knows which readings each word may have. No arc crosses
   * another.
   *
   * @param encoded whether the encoder is asked, which reads the forms and knows nothing of those
   *     readings
   */
  public List<Sentence> parseAmong(
      Segment segment, List<List<Reading>> readings, int count, boolean encoded) {
    Lattice lattice = (encoded ? tagger() : plain).narrow(segment, readings);
    return ranker().parse(lattice, beam, count).stream()
        .map(result -> sentence(segment, lattice, result.parse(), result.score()))
        .toList();
  }

  /** Each word's likeliest reading, without a tree. */
  public List<Reading> tag(Segment segment) {
    Tagger.Words words = tagger().lookUp(segment, null);
    return tagger()
        .tag(words, tagger().encode(words), mode != Mode.FAST)
        .readings(new int[segment.tokens().size()]);
  }

  /**
   * How likely the encoder finds each way to attach a word to a head; all alike without one. Words
   * count from 0.
   */
  public ToDoubleFunction<Link> likelihoods(Segment segment, int word, int head) {
    Encoding encoding = tagger().encode(tagger().lookUp(segment, null));
    return link -> encoding == null ? 1 : encoding.arcs().label(word, head, link);
  }

  public MeaningReader meanings() {
    return language.meanings();
  }

  Tagger tagger() {
    return tagger.get();
  }

  Ranker ranker() {
    return new Ranker(
        language.program(), model, mode == Mode.FAST ? Patience.SHORT : Patience.LONG);
  }

  Sentence sentence(Segment segment, Lattice lattice, Parse parse, double score) {
    return new Sentence(
        segment,
        lattice.readings(parse.readings()),
        parse.arcs(),
        score,
        sentence -> language.meanings().read(sentence, parse));
  }
}
