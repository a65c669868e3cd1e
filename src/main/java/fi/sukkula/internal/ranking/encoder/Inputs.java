package fi.sukkula.internal.ranking.encoder;

/**
 * The inputs of a {@link Matrix} that are not zero. Refilled for another product, to spare garbage.
 */
final class Inputs {
  /** Each holds a value above the sixteen bits of its place. Those past the count are free. */
  final int[] cells;

  int count;

  Inputs(int most) {
    cells = new int[most + Matrix.BLOCK];
  }

  static int place(int cell) {
    return (char) cell;
  }

  static int value(int cell) {
    return cell >> Short.SIZE;
  }

  Inputs of(byte[] all) {
    int kept = 0;
    for (int place = 0; place < all.length; place++) {
      cells[kept] = all[place] << Short.SIZE | place;
      // Without a branch, which the processor would often guess wrong.
      kept += (all[place] | -all[place]) >>> 31;
    }
    count = kept;
    return this;
  }

  /** With the zeros. */
  byte[] all() {
    byte[] all = new byte[cells.length - Matrix.BLOCK];
    for (int i = 0; i < count; i++) {
      all[place(cells[i])] = (byte) value(cells[i]);
    }
    return all;
  }
}
