package fi.sukkula.machine;

import java.util.Arrays;

/**
 * What compiled code looks at, and where it reports the paths that match. The reports form a stack,
 * so a caller may ask about another state while it still reads the answer for the first.
 */
public final class Focus {
  /** How many neighbours a search may pass, which keeps parsing linear. */
  public static final int SEARCH_LIMIT = 40;

  public Constituent current = Constituent.EDGE;
  public Constituent dependant = Constituent.EDGE;
  public Constituent left = Constituent.EDGE;
  public Constituent right = Constituent.EDGE;

  /** The height of the stack. */
  public int size;

  private final boolean firstOnly;
  private int[] matches = new int[64];

  Focus(boolean firstOnly) {
    this.firstOnly = firstOnly;
  }

  /** Pushes the moves of {@code c}'s state that match, and returns where they start. */
  int match(Automata automata, Constituent c, Constituent onLeft, Constituent onRight) {
    int mark = size;
    if (c.state.routine >= 0) {
      current = c;
      left = onLeft;
      right = onRight;
      dependant = c.side == Side.LEFT ? onLeft : onRight;
      automata.match(c.state.routine, this);
    }
    return mark;
  }

  int path(int index) {
    return matches[index];
  }

  /** Reports that the path of this number matches. */
  public void add(int path) {
    if (size == matches.length) {
      matches = Arrays.copyOf(matches, 2 * size);
    }
    matches[size++] = path;
  }

  /** Whether a choice that began at this height need try no more alternatives. */
  public boolean isSettled(int mark) {
    return firstOnly && size > mark;
  }

  /**
   * Replaces two runs of reports, one from {@code outer} and one from {@code inner} to the top, by
   * all their pairs: two choices in one production multiply.
   */
  public void cross(int outer, int inner, int innerPaths, int base) {
    int end = size;
    for (int i = outer; i < inner; i++) {
      for (int j = inner; j < end; j++) {
        add(base + matches[i] * innerPaths + matches[j]);
      }
    }
    System.arraycopy(matches, end, matches, outer, size - end);
    size = outer + size - end;
  }
}
