package fi.sukkula.machine;

/** A set of a grammar's features, each a bit in one of five words. */
public record Bits(long word0, long word1, long word2, long word3, long word4) {
  public static final int WORDS = 5;
  public static final int CAPACITY = WORDS * Long.SIZE;
  public static final Bits NONE = new Bits(0, 0, 0, 0, 0);

  /** The bit of a completed constituent. */
  public static final int PHRASE = 0;

  /** The bit of what lies beyond either end of the sentence. */
  public static final int EDGE = 1;

  /** The set of this bit alone. */
  public static Bits of(int bit) {
    long[] words = new long[WORDS];
    words[bit / Long.SIZE] = 1L << bit;
    return new Bits(words[0], words[1], words[2], words[3], words[4]);
  }

  /** The union. */
  public Bits or(Bits other) {
    return new Bits(
        word0 | other.word0,
        word1 | other.word1,
        word2 | other.word2,
        word3 | other.word3,
        word4 | other.word4);
  }

  /** The intersection. */
  public Bits and(Bits other) {
    return new Bits(
        word0 & other.word0,
        word1 & other.word1,
        word2 & other.word2,
        word3 & other.word3,
        word4 & other.word4);
  }

  Bits without(Bits other) {
    return and(new Bits(~other.word0, ~other.word1, ~other.word2, ~other.word3, ~other.word4));
  }

  /** One of the five words. */
  public long word(int index) {
    return switch (index) {
      case 0 -> word0;
      case 1 -> word1;
      case 2 -> word2;
      case 3 -> word3;
      default -> word4;
    };
  }

  /** Whether no bit is set. */
  public boolean isEmpty() {
    return (word0 | word1 | word2 | word3 | word4) == 0;
  }
}
