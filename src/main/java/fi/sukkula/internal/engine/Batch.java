package fi.sukkula.internal.engine;

import com.google.common.collect.Lists;
import fi.sukkula.internal.ranking.encoder.Encoding;
import fi.sukkula.internal.ranking.encoder.Scratch;
import fi.sukkula.internal.ranking.search.Ranker;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.tagging.Tagger;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.machine.Event;
import fi.sukkula.tree.Sentence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sentences on their way from words to trees. All the stages together are too much code and data
 * for a processor's caches, so it takes every sentence through one stage before the next. For one
 * thread.
 */
public final class Batch {
  /** More gain nothing. */
  private static final int ENOUGH_WORDS = 1000;

  /**
   * One sentence's trees, best first.
   *
   * @param trace the moves that built the best one, if they were asked for
   */
  public record Parsed(List<Sentence> trees, List<Event> trace) {}

  private record Encoded(Task task, Tagger.Words words, @Nullable Encoding encoding) {}

  private final Engine engine;
  private final int count;
  private final boolean traced;
  private final List<Task> tasks = new ArrayList<>();
  private long weight;
  private @Nullable List<Encoded> encoded;

  /** For at most {@code count} trees a sentence. */
  public Batch(Engine engine, int count, boolean traced) {
    this.engine = engine;
    this.count = count;
    this.traced = traced;
  }

  public void add(Task task) {
    tasks.add(task);
    weight += (long) count * task.segment().tokens().size();
  }

  public boolean isFull() {
    return weight >= ENOUGH_WORDS;
  }

  /** The sentences, once the encoder has split those that run on. Nothing may be added later. */
  public List<Segment> sentences() {
    return Lists.transform(encoded(), sentence -> sentence.task().segment());
  }

  private List<Encoded> encoded() {
    if (encoded == null) {
      encoded = tasks.isEmpty() ? List.of() : encode(engine.tagger());
    }
    return encoded;
  }

  private List<Encoded> encode(Tagger tagger) {
    List<Tagger.Words> found = new ArrayList<>(tasks.size());
    for (Task task : tasks) {
      found.add(tagger.lookUp(task.segment(), task.readings()));
    }
    Scratch scratch = new Scratch();
    List<Encoded> sentences = new ArrayList<>(tasks.size());
    for (int i = 0; i < tasks.size(); i++) {
      Task task = tasks.get(i);
      Encoding encoding = tagger.encode(found.get(i), scratch);
      List<Segment> parts =
          encoding != null && task.mayRunOn()
              ? RunOns.split(task.segment(), found.get(i), encoding)
              : List.of();
      if (parts.isEmpty()) {
        sentences.add(new Encoded(task, found.get(i), encoding));
      }
      for (Segment part : parts) {
        Tagger.Words words = tagger.lookUp(part, null);
        sentences.add(new Encoded(Task.sentence(part, null), words, tagger.encode(words, scratch)));
      }
    }
    return sentences;
  }

  /** The result for each of the {@link #sentences}. */
  public List<Parsed> parse() {
    List<Encoded> sentences = encoded();
    List<Lattice> lattices = new ArrayList<>(sentences.size());
    for (Encoded sentence : sentences) {
      lattices.add(
          engine.tagger().tag(sentence.words(), sentence.encoding(), engine.mode != Mode.FAST));
    }
    Ranker ranker = engine.ranker();
    List<Search> searches = new ArrayList<>(sentences.size());
    for (int i = 0; i < sentences.size(); i++) {
      searches.add(
          new Search(engine, ranker, sentences.get(i).task(), lattices.get(i), count, traced));
    }
    List<Parsed> parsed = new ArrayList<>(sentences.size());
    for (Search search : searches) {
      parsed.add(new Parsed(search.sentences(), search.trace));
    }
    return parsed;
  }
}
