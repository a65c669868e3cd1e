package fi.sukkula.tree;

import fi.sukkula.internal.Internal;
import fi.sukkula.internal.segment.FixedList;
import fi.sukkula.internal.segment.Segment;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A parsed sentence: its words, joined in one tree. Immutable. */
public final class Sentence {
  private final Segment segment;
  final Word[] byIndex;
  private final List<Word> words;
  private final Word root;
  private final double score;
  final Meanings meanings;
  final boolean hasCrossingArcs;

  /** Found when first needed. A race only repeats it. */
  private volatile @Nullable List<NamedEntity> entities;

  /**
   * Joins the words, with one reading and one arc each. Their holders must form a projective tree.
   *
   * @hidden
   */
  @Internal
  public Sentence(Segment segment, List<Reading> readings, List<Arc> arcs, double score) {
    this(segment, readings, arcs, score, sentence -> Meanings.NONE);
  }

  /**
   * The same, with what reads the meanings off the tree. It may look at words and arcs only.
   *
   * @hidden
   */
  @Internal
  public Sentence(
      Segment segment,
      List<Reading> readings,
      List<Arc> arcs,
      double score,
      Function<Sentence, Meanings> reader) {
    int size = segment.tokens().size();
    if (readings.size() != size || arcs.size() != size) {
      throw new IllegalArgumentException("each word needs one reading and one arc");
    }
    int[] first = new int[size + 1];
    int[] last = new int[size + 1];
    int[] heads = new int[size + 1];
    boolean crossing = false;
    for (int id = 1; id <= size; id++) {
      first[id] = id;
      last[id] = id;
      heads[id] = arcs.get(id - 1).holder();
      crossing |= heads[id] != arcs.get(id - 1).head();
    }
    // In a projective tree a constituent starts where its leftmost dependant's does.
    for (int id = 1; id <= size; id++) {
      if (heads[id] > id) {
        first[heads[id]] = Math.min(first[heads[id]], first[id]);
      }
    }
    for (int id = size; id >= 1; id--) {
      if (heads[id] < id) {
        last[heads[id]] = Math.max(last[heads[id]], last[id]);
      }
    }
    this.byIndex = new Word[size];
    int rootIndex = -1;
    for (int i = 0; i < size; i++) {
      Span span = new Span(first[i + 1], last[i + 1]);
      byIndex[i] =
          new Word(this, i + 1, segment.tokens().get(i), readings.get(i), arcs.get(i), span);
      if (heads[i + 1] == 0) {
        rootIndex = i;
      }
    }
    this.hasCrossingArcs = crossing;
    this.segment = segment;
    this.words = new FixedList<>(byIndex);
    this.root = byIndex[rootIndex];
    this.score = score;
    this.meanings = reader.apply(this);
  }

  /** The sentence on one line. */
  public String text() {
    return segment.text();
  }

  /** The words in order. A contraction such as <i>ettei</i> counts as two. */
  public List<Word> words() {
    return words;
  }

  /** The word that heads the whole sentence. */
  public Word root() {
    return root;
  }

  /** The finite clauses and the root's, in the order of their heads, with topic and focus. */
  public List<Clause> clauses() {
    return meanings.clauses();
  }

  /** The id of its document, if it was parsed as part of one or its CoNLL-U names one. */
  public Optional<String> document() {
    return Optional.ofNullable(segment.placement().document());
  }

  /** The names and dates, in order. They are looked for at the first call. */
  public List<NamedEntity> entities() {
    List<NamedEntity> known = entities;
    if (known == null) {
      known = List.copyOf(meanings.findings().entities(this));
      entities = known;
    }
    return known;
  }

  /** The dates, times and amounts with their values, in order. */
  public List<Quantity> quantities() {
    return List.copyOf(meanings.findings().quantities(this));
  }

  /** A phrase for each noun, name and pronoun, in the order of their heads. They may nest. */
  public List<Phrase> nounPhrases() {
    return List.copyOf(meanings.findings().nounPhrases(this));
  }

  /** Each predicate with its arguments, in the order of their heads. */
  public List<Fact> facts() {
    return List.copyOf(meanings.findings().facts(this));
  }

  /** How the model ranks this tree among others of the same sentence; 0 in rule order. */
  public double score() {
    return score;
  }

  /**
   * The sentence as it was split or read.
   *
   * @hidden
   */
  @Internal
  public Segment segment() {
    return segment;
  }

  @Override
  public String toString() {
    return text();
  }
}
