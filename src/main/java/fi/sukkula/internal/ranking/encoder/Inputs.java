package fi.sukkula.internal.ranking.encoder;

/**
 * The inputs of a {@link Matrix} that are not zero. Refilled for another product, to spare garbage.
 */
final class Inputs {
  private static final int PADDING = 4;

  final int[] places;
  final int[] values;
  int count;

  Inputs(int most) {
    places = new int[most + PADDING];
    values = new int[most + PADDING];
  }

  Inputs of(byte[] all, int from, int length) {
    int kept = 0;
    for (int place = 0; place < length; place++) {
      kept = put(kept, place, all[from + place]);
    }
    count = kept;
    return this;
  }

  /** The positive ones of some {@link Matrix#scaled} values, rounded. */
  Inputs rectified(int[] all) {
    int kept = 0;
    for (int place = 0; place < all.length; place++) {
      int steps = (all[place] + (1 << (Matrix.FRACTION_BITS - 1))) >> Matrix.FRACTION_BITS;
      kept = put(kept, place, steps & ~(steps >> 31));
    }
    count = kept;
    return this;
  }

  /** Without a branch, which the processor would guess wrong half of the time. */
  private int put(int kept, int place, int value) {
    places[kept] = place;
    values[kept] = value;
    return kept + ((value | -value) >>> 31);
  }

  /** Adds zeros up to a multiple of the block, and returns that. */
  int padTo(int block) {
    int padded = count;
    for (; padded % block != 0; padded++) {
      places[padded] = 0;
      values[padded] = 0;
    }
    return padded;
  }
}
