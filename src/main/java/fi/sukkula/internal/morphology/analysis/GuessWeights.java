package fi.sukkula.internal.morphology.analysis;

import com.google.common.primitives.Chars;
import fi.sukkula.internal.morphology.paradigm.Gradation;
import fi.sukkula.internal.morphology.paradigm.Lines;
import fi.sukkula.internal.morphology.paradigm.Paradigm;
import fi.sukkula.internal.morphology.paradigm.Paradigms;
import fi.sukkula.internal.morphology.paradigm.State;
import fi.sukkula.tree.WordClass;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the guesser has learned: for the last letters of a root, the cost of each kind of word that
 * such a root may belong to. {@code GuesserTraining}, among the tests, writes the file.
 */
public final class GuessWeights {
  /** A kind of word, and the grade or grades (as {@link State} bits) that its root is seen in. */
  record Shape(WordClass wordClass, Paradigm paradigm, @Nullable Gradation gradation, int grades) {}

  public static final String FILE = "/fi/sukkula/internal/morphology/analysis/guesser.bin";
  static final int MAGIC = 0x53756b47;
  static final int VERSION = 1;

  /** The most letters of a root that are looked at. Five fit an int. */
  static final int CONTEXT = 5;

  /** Costs count tenths of a natural logarithm. */
  public static final int SCALE = 10;

  /**
   * What a letter costs before another when nothing explains it. An explained one earns it back.
   */
  private final byte[] pairCosts = new byte[Paradigm.LETTERS * Paradigm.LETTERS];

  final Shape[] shapes;

  // Row r is for keys[r]; its shapes and costs lie from starts[r] up to starts[r + 1].
  private final int[] keys;
  final int[] starts;
  final short[] shapeNumbers;
  final short[] costs;

  /** An open hash table of the rows, counted from 1. */
  private final char[] rows;

  /** The number of each shape's paradigm. */
  final short[] paradigms;

  public GuessWeights(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file);
    if (file.length < 8 || in.getInt() != MAGIC || in.getInt() != VERSION) {
      throw new IllegalStateException(FILE + " is not a guesser file of version " + VERSION);
    }
    byte[] header = new byte[in.getInt()];
    in.get(header);
    Lines lines = new Lines(new String(header, StandardCharsets.UTF_8));
    List<Shape> read = new ArrayList<>();
    while (lines.next()) {
      read.add(shape(lines.fields()));
    }
    shapes = read.toArray(new Shape[0]);

    in.get(pairCosts);
    keys = new int[in.getInt()];
    starts = new int[keys.length + 1];
    in.asIntBuffer().get(keys).get(starts);
    in.position(in.position() + Integer.BYTES * (keys.length + starts.length));
    shapeNumbers = new short[starts[keys.length]];
    costs = new short[shapeNumbers.length];
    in.asShortBuffer().get(shapeNumbers).get(costs);
    rows = new char[4 * Integer.highestOneBit(keys.length + 1)];
    for (int row = 0; row < keys.length; row++) {
      rows[slot(keys[row])] = Chars.checkedCast(row + 1L);
    }
    paradigms = new short[shapes.length];
    for (int i = 0; i < shapes.length; i++) {
      paradigms[i] = (short) shapes[i].paradigm().number;
    }
  }

  /** Reads {@code NOUN 9.1 B weak}. */
  private static Shape shape(List<String> fields) {
    String key = fields.get(1);
    int dot = key.indexOf('.');
    Paradigm paradigm =
        Paradigms.FINNISH
            .variants(key.substring(0, dot))
            .get(Integer.parseInt(key.substring(dot + 1)));
    int grades =
        switch (fields.get(3)) {
          case "strong" -> State.STRONG;
          case "weak" -> State.WEAK;
          default -> State.GRADES;
        };
    Gradation gradation = Paradigms.FINNISH.gradation(fields.get(2).charAt(0));
    return new Shape(WordClass.valueOf(fields.get(0)), paradigm, gradation, grades);
  }

  /** The key of the {@code length} lower-case letters before {@code end}. */
  static int key(String word, int end, int length) {
    int key = 0;
    for (int i = end - length; i < end; i++) {
      key = key << 5 | (Paradigm.letter(word, i) + 1);
    }
    return key;
  }

  /** What explaining the last letters of a word earns, by their number. */
  int[] earnings(String word, int most) {
    int[] earned = new int[Math.min(most, word.length()) + 1];
    for (int length = 1; length < earned.length; length++) {
      int at = word.length() - length;
      earned[length] =
          earned[length - 1]
              + pairCosts[
                  Paradigm.letter(word, at) * Paradigm.LETTERS + Paradigm.letter(word, at + 1)];
    }
    return earned;
  }

  /** The row of a key, or a negative number. Without one, no longer key that ends so has any. */
  int row(int key) {
    return rows[slot(key)] - 1;
  }

  private int slot(int key) {
    int slot = (key * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(rows.length - 1);
    while (rows[slot] != 0 && keys[rows[slot] - 1] != key) {
      slot = (slot + 1) & (rows.length - 1);
    }
    return slot;
  }
}
