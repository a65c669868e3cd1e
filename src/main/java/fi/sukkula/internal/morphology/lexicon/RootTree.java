package fi.sukkula.internal.morphology.lexicon;

import fi.sukkula.internal.morphology.paradigm.Paradigm;
import fi.sukkula.internal.morphology.paradigm.State;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The roots of a lexicon as a tree of letters, packed into one array so that a walk along a word
 * reads a few neighbouring cells and no object.
 *
 * <p>A node is a cell with a bit for each letter that leads on, then the places of its children but
 * the first, then its roots, and then that first child. Rare letters share a bit, so a walk past
 * one must check the root that it finds.
 */
public final class RootTree {
  /** Where a walk has left the tree, or run out of roots. */
  public static final int NONE = -1;

  private static final int HAS_ROOTS = 1 << 31;
  private static final int LETTER_BITS = ~HAS_ROOTS;

  // A root's cell is its entry's number, above its two grades, above whether it is the last.
  private static final int GRADES_SHIFT = Integer.numberOfTrailingZeros(State.GRADES) - 1;
  private static final int NUMBER_SHIFT = 3;

  private record Root(String text, int cell) {}

  final int[] cells;

  RootTree(int[] cells) {
    this.cells = cells;
  }

  /** The last entry comes first, so an open-class word wins a tie with a closed one. */
  static RootTree of(List<Entry> entries) {
    List<Root> roots = new ArrayList<>();
    int most = 1;
    for (int number = entries.size() - 1; number >= 0; number--) {
      Entry entry = entries.get(number);
      for (String root : entry.roots()) {
        int grades = entry.gradesOf(root, 0, root.length());
        roots.add(new Root(root, number << NUMBER_SHIFT | grades >> GRADES_SHIFT));
        most += root.length() + 2;
      }
    }
    IntBuffer out = IntBuffer.allocate(most);
    write(roots, 0, out);
    return new RootTree(Arrays.copyOf(out.array(), out.position()));
  }

  /** Writes the node of roots that share so many letters, and all below it. */
  private static void write(List<Root> roots, int shared, IntBuffer out) {
    int depth = shared;
    int letters = lettersAt(roots, depth);
    while (Integer.bitCount(letters) == 1 && letters != HAS_ROOTS) {
      out.put(letters);
      letters = lettersAt(roots, ++depth);
    }
    int node = out.position();
    out.put(letters).position(firstCell(node, letters));
    for (Root root : roots) {
      if (root.text.length() == depth) {
        out.put(root.cell);
      }
    }
    if (letters < 0) {
      out.put(out.position() - 1, out.get(out.position() - 1) | 1);
    }
    for (int rest = letters & LETTER_BITS, child = 0; rest != 0; rest &= rest - 1, child++) {
      if (child > 0) {
        out.put(node + child, out.position());
      }
      write(having(roots, depth, Integer.lowestOneBit(rest)), depth + 1, out);
    }
  }

  private static int lettersAt(List<Root> roots, int depth) {
    int letters = 0;
    for (Root root : roots) {
      letters |= bit(root, depth);
    }
    return letters;
  }

  private static List<Root> having(List<Root> roots, int depth, int bit) {
    List<Root> some = new ArrayList<>();
    for (Root root : roots) {
      if (bit(root, depth) == bit) {
        some.add(root);
      }
    }
    return some;
  }

  private static int bit(Root root, int depth) {
    return depth == root.text.length() ? HAS_ROOTS : 1 << Paradigm.letter(root.text, depth);
  }

  /** The first cell past a node's letters and the places of its children. */
  private static int firstCell(int node, int letters) {
    return node + Math.max(1, Integer.bitCount(letters & LETTER_BITS));
  }

  /** The node after a {@link Paradigm#letter}. A walk starts from node 0. */
  public int after(int node, int letter) {
    int letters = cells[node];
    if ((letters & 1 << letter) == 0) {
      return NONE;
    }
    int child = Integer.bitCount(letters & ((1 << letter) - 1));
    if (child > 0) {
      return cells[node + child];
    }
    int place = firstCell(node, letters);
    for (boolean more = letters < 0; more; place++) {
      more = (cells[place] & 1) == 0;
    }
    return place;
  }

  /** The place of the first root that ends at a node. */
  public int firstRoot(int node) {
    return cells[node] < 0 ? firstCell(node, cells[node]) : NONE;
  }

  /** The place of the next root of the same node. */
  public int nextRoot(int place) {
    return (cells[place] & 1) == 0 ? place + 1 : NONE;
  }

  /** The grades, as {@link State} bits, in which it is its entry's root. */
  public int grades(int place) {
    return cells[place] << GRADES_SHIFT & State.GRADES;
  }

  int entryNumber(int place) {
    return cells[place] >>> NUMBER_SHIFT;
  }
}
