package fi.sukkula.morphology;

import fi.sukkula.tree.WordClass;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the guesser has learned: for the last letters of a root, the cost of each kind of word that
 * such a root may belong to. {@code GuesserTraining}, among the tests, writes the file.
 */
final class GuessWeights {
  /** A kind of word, and the grade or grades (as {@link State} bits) that its root is seen in. */
  record Shape(WordClass wordClass, Paradigm paradigm, @Nullable Gradation gradation, int grades) {}

  static final String FILE = "/fi/sukkula/morphology/guesser.bin";
  static final int MAGIC = 0x53756b47;
  static final int VERSION = 1;

  /** The most letters of a root that are looked at. Five fit an int. */
  static final int CONTEXT = 5;

  /** Costs count tenths of a natural logarithm. */
  static final int SCALE = 10;

  /** What a letter costs when nothing explains it. An explained letter earns this back. */
  static final int LETTER = 22;

  final List<Shape> shapes = new ArrayList<>();

  // Row r is for keys[r]; its shapes and costs lie from starts[r] up to starts[r + 1].
  private final int[] keys;
  final int[] starts;
  final short[] shapeNumbers;
  final short[] costs;

  GuessWeights(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file);
    if (file.length < 8 || in.getInt() != MAGIC || in.getInt() != VERSION) {
      throw new IllegalStateException(FILE + " is not a guesser file of version " + VERSION);
    }
    byte[] header = new byte[in.getInt()];
    in.get(header);
    Lines lines = new Lines(new String(header, StandardCharsets.UTF_8));
    while (lines.next()) {
      shapes.add(shape(lines.fields()));
    }
    keys = new int[in.getInt()];
    starts = new int[keys.length + 1];
    in.asIntBuffer().get(keys).get(starts);
    in.position(in.position() + Integer.BYTES * (keys.length + starts.length));
    shapeNumbers = new short[starts[keys.length]];
    costs = new short[shapeNumbers.length];
    in.asShortBuffer().get(shapeNumbers).get(costs);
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
      key = key << 5 | (Integer.numberOfTrailingZeros(Paradigm.letterBit(word, i)) + 1);
    }
    return key;
  }

  /** The row of a key, or a negative number. */
  int row(int key) {
    return Arrays.binarySearch(keys, key);
  }
}
