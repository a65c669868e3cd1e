package fi.sukkula.machine;

import org.jspecify.annotations.Nullable;

/**
 * A word with its dependants so far and the state of its automaton. It never changes once it is on
 * the tape, so alternative parses share what they have in common. Compiled code reads the public
 * fields.
 */
public final class Constituent {
  /** What lies beyond either end of the sentence, however far one looks. */
  static final Constituent EDGE = new Constituent();

  private static final long PHRASE_MASK = 1L << Bits.PHRASE;

  public final long bits0;
  public final long bits1;
  public final long bits2;
  public final long bits3;
  public final long bits4;
  public final int lemma;
  public final int form;

  /** The next constituent on the tape, going away from the active one. */
  public final Constituent outward;

  final State state;
  final Side side;
  final boolean punctuation;
  private final int word;
  private final int reading;
  private final int first;
  private final int last;
  private final int leftLabels;
  private final int rightLabels;
  private final @Nullable Dependant leftmost;
  private final @Nullable Dependant rightmost;

  /** Worked out when first asked for, by the one thread that parses the sentence. */
  private long signature;

  private Constituent() {
    this(new Lexeme(Bits.of(Bits.EDGE), 0, 0, State.INERT, false), -1, 0, null);
  }

  /** A word on its own. */
  Constituent(Lexeme lexeme, int word, int reading, @Nullable Constituent outward) {
    Bits bits = lexeme.bits();
    this.bits0 = bits.word0();
    this.bits1 = bits.word1();
    this.bits2 = bits.word2();
    this.bits3 = bits.word3();
    this.bits4 = bits.word4();
    this.lemma = lexeme.lemma();
    this.form = lexeme.form();
    this.punctuation = lexeme.punctuation();
    this.outward = outward == null ? this : outward;
    this.state = lexeme.start();
    this.side = state.side;
    this.word = word;
    this.reading = reading;
    this.first = word;
    this.last = word;
    this.leftLabels = 0;
    this.rightLabels = 0;
    this.leftmost = null;
    this.rightmost = null;
  }

  /** What {@code c} becomes by a move in which {@code d} is the neighbour looked at. */
  Constituent(Constituent c, Move move, Constituent d, Constituent outward) {
    Bits cleared = move.change().cleared();
    Bits set = move.change().set();
    Bits inherited = move.change().inherited();
    long phrase = move.control().completes() ? PHRASE_MASK : 0;
    this.bits0 =
        (c.bits0 & ~cleared.word0()) | set.word0() | (d.bits0 & inherited.word0()) | phrase;
    this.bits1 = (c.bits1 & ~cleared.word1()) | set.word1() | (d.bits1 & inherited.word1());
    this.bits2 = (c.bits2 & ~cleared.word2()) | set.word2() | (d.bits2 & inherited.word2());
    this.bits3 = (c.bits3 & ~cleared.word3()) | set.word3() | (d.bits3 & inherited.word3());
    this.bits4 = (c.bits4 & ~cleared.word4()) | set.word4() | (d.bits4 & inherited.word4());
    this.lemma = c.lemma;
    this.form = c.form;
    this.punctuation = c.punctuation;
    this.outward = outward;
    this.state = c.state.after(move);
    this.side = c.sideAfter(move);
    this.word = c.word;
    this.reading = c.reading;
    Link link = move.link();
    if (link != null && d.word < c.word) {
      this.first = d.first;
      this.leftLabels = c.leftLabels | link.universal().bit();
      this.leftmost = new Dependant(d, link, c.leftmost);
    } else {
      this.first = c.first;
      this.leftLabels = c.leftLabels;
      this.leftmost = c.leftmost;
    }
    if (link != null && d.word >= c.word) {
      this.last = d.last;
      this.rightLabels = c.rightLabels | link.universal().bit();
      this.rightmost = new Dependant(d, link, c.rightmost);
    } else {
      this.last = c.last;
      this.rightLabels = c.rightLabels;
      this.rightmost = c.rightmost;
    }
  }

  /** The same constituent in another row, with more features. */
  Constituent(Constituent phrase, Bits more, Constituent outward) {
    this.bits0 = phrase.bits0 | more.word0();
    this.bits1 = phrase.bits1 | more.word1();
    this.bits2 = phrase.bits2 | more.word2();
    this.bits3 = phrase.bits3 | more.word3();
    this.bits4 = phrase.bits4 | more.word4();
    this.lemma = phrase.lemma;
    this.form = phrase.form;
    this.punctuation = phrase.punctuation;
    this.outward = outward;
    this.state = phrase.state;
    this.side = phrase.side;
    this.word = phrase.word;
    this.reading = phrase.reading;
    this.first = phrase.first;
    this.last = phrase.last;
    this.leftLabels = phrase.leftLabels;
    this.rightLabels = phrase.rightLabels;
    this.leftmost = phrase.leftmost;
    this.rightmost = phrase.rightmost;
  }

  Side sideAfter(Move move) {
    Side stated = move.side();
    return stated != null
        ? stated
        : move.nextState() == Move.SAME_STATE ? side : state.after(move).side;
  }

  /** Whether it is complete and may be attached. */
  public boolean isPhrase() {
    return (bits0 & PHRASE_MASK) != 0;
  }

  /** Whether this is no word but the end of the sentence. */
  public boolean isEdge() {
    return word < 0;
  }

  /** The index of its head word, from 0; -1 for the edge. */
  public int word() {
    return word;
  }

  /** Which of the head word's readings it has. */
  public int reading() {
    return reading;
  }

  /** The index of its first word. */
  public int first() {
    return first;
  }

  /** The index of its last word. */
  public int last() {
    return last;
  }

  /** The state of its automaton. */
  public State state() {
    return state;
  }

  /** The labels of its left dependants, as {@link Universal} bits. */
  public int leftLabels() {
    return leftLabels;
  }

  /** The labels of its right dependants, as {@link Universal} bits. */
  public int rightLabels() {
    return rightLabels;
  }

  /** The outermost dependant on the left. */
  public @Nullable Dependant leftmost() {
    return leftmost;
  }

  /** The outermost dependant on the right. */
  public @Nullable Dependant rightmost() {
    return rightmost;
  }

  /** A hash of all that a production can see of it or do with it. */
  long signature() {
    if (signature == 0) {
      signature = hash();
    }
    return signature;
  }

  private long hash() {
    long hash = ((long) word << 48) + ((long) first << 33) + side.ordinal();
    hash = (hash + state.key()) * 0x9E3779B97F4A7C15L;
    hash = Long.rotateLeft(hash ^ bits0, 29) * 0x9E3779B97F4A7C15L;
    hash = Long.rotateLeft(hash ^ bits1, 29) * 0x9E3779B97F4A7C15L;
    hash = Long.rotateLeft(hash ^ bits2, 29) * 0x9E3779B97F4A7C15L;
    hash = Long.rotateLeft(hash ^ bits3, 29) * 0x9E3779B97F4A7C15L;
    return Long.rotateLeft(hash ^ bits4, 29) * 0x9E3779B97F4A7C15L + reading;
  }
}
