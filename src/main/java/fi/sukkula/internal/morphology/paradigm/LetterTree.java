package fi.sukkula.internal.morphology.paradigm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A small trie of lower-case words, for finding every key that begins at a place in a text. It is
 * filled once and then only read. A node is a row of one table, so that a step is a single load.
 */
public final class LetterTree<T> {
  /** Where a walk has left the tree. Its row is empty. */
  public static final int NONE = 0;

  public static final int ROOT = 1;

  private static final int WIDTH = 32;
  private static final byte[] COLUMNS = columns();

  /** The column, past those of the letters, with the number of a node's value from 1. */
  private static final int VALUE = WIDTH - 1;

  private Object[] values = new Object[8];
  private int keys;
  private char[] next = new char[8 * WIDTH];
  private int nodes = ROOT + 1;

  private static byte[] columns() {
    byte[] columns = new byte[256];
    for (int letter = 0; letter < columns.length; letter++) {
      columns[letter] = (byte) Paradigm.letter(String.valueOf((char) letter), 0);
    }
    return columns;
  }

  private static int column(char letter) {
    return COLUMNS[Math.min(letter, COLUMNS.length - 1)];
  }

  /** What is stored under the letters that lead to a node. */
  @SuppressWarnings("unchecked")
  public @Nullable T value(int node) {
    int number = next[node * WIDTH + VALUE];
    return number == 0 ? null : (T) values[number - 1];
  }

  /** The node after the letter at a place in a text; {@link #NONE} also at the text's end. */
  int after(int node, String text, int at) {
    return at < text.length() ? next[node * WIDTH + column(text.charAt(at))] : NONE;
  }

  /** A text as columns for {@link #after(int, byte)}, closed by one that leads nowhere. */
  public static byte[] columnsOf(String text) {
    byte[] columns = new byte[text.length() + 1];
    for (int at = 0; at < text.length(); at++) {
      columns[at] = (byte) column(text.charAt(at));
    }
    columns[text.length()] = Paradigm.LETTERS - 1;
    return columns;
  }

  /** The same step for a text that is walked many times. */
  public int after(int node, byte column) {
    return next[node * WIDTH + column];
  }

  public boolean hasKeyAt(String text, int at) {
    for (int end = at, node = ROOT; node != NONE; node = after(node, text, end++)) {
      if (value(node) != null) {
        return true;
      }
    }
    return false;
  }

  public boolean has(String key) {
    int node = ROOT;
    for (int i = 0; i < key.length(); i++) {
      node = after(node, key, i);
    }
    return value(node) != null;
  }

  /** What the key already has, or else the given value, which it now has. */
  public T putIfAbsent(String key, T fresh) {
    int node = ROOT;
    for (int i = 0; i < key.length(); i++) {
      int cell = node * WIDTH + column(key.charAt(i));
      if (next[cell] == NONE) {
        next[cell] = (char) nodes++;
        if (next.length < nodes * WIDTH) {
          next = Arrays.copyOf(next, 2 * next.length);
        }
      }
      node = next[cell];
    }
    T known = value(node);
    if (known != null) {
      return known;
    }
    if (keys == values.length) {
      values = Arrays.copyOf(values, 2 * keys);
    }
    values[keys++] = fresh;
    next[node * WIDTH + VALUE] = (char) keys;
    return fresh;
  }
}
