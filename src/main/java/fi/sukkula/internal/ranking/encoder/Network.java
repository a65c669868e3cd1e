package fi.sukkula.internal.ranking.encoder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import fi.sukkula.machine.Universal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** An encoder's weights, as {@code training/} writes them. Immutable. */
public final class Network {
  private static final Supplier<Network> ACCURATE = Suppliers.memoize(() -> load("finnish"));
  private static final Supplier<Network> FAST = Suppliers.memoize(() -> load("finnish-fast"));

  private static final int TAG_SLOTS = 1 << 10;

  final List<String> labels;
  final int[] labelKeys;

  /** The labels of each {@link Universal}, by their index. */
  final int[][] subtypes;

  final Embeddings embeddings;

  /** What is added to a pair whose head is on the left, and on the right. */
  final int[][] sides;

  final Lstm lower;
  final Lstm upper;

  /**
   * Gives a word as dependant and as head of an arc, and of a label, each in {@link #pairWidth}
   * outputs; then its tags; then whether a sentence ends.
   */
  final Matrix roles;

  /** Gives what a dependant looks for in a head, and then at which distances. */
  final Matrix queries;

  final Matrix label;

  /** An open hash table from a word class or feature to its output, which is never 0. */
  private final int[] tagValues = new int[TAG_SLOTS];

  private final int[] tagOutputs = new int[TAG_SLOTS];

  private Network(ByteBuffer in) {
    labels = lines(in);
    List<String> tags = lines(in);
    embeddings = new Embeddings(in);
    int pairWidth = in.getInt();
    sides =
        new int[][] {
          Matrix.scaled(Matrix.readFloats(in, pairWidth)),
          Matrix.scaled(Matrix.readFloats(in, pairWidth))
        };
    lower = new Lstm(in);
    upper = new Lstm(in);
    roles = new Matrix(in);
    queries = new Matrix(in);
    label = new Matrix(in);
    for (int i = 0; i < tags.size(); i++) {
      int slot = slot(tags.get(i).hashCode());
      tagValues[slot] = tags.get(i).hashCode();
      tagOutputs[slot] = 4 * pairWidth + i;
    }
    labelKeys = new int[labels.size()];
    subtypes = new int[Universal.values().length][0];
    for (int i = 0; i < labelKeys.length; i++) {
      labelKeys[i] = labels.get(i).hashCode();
      int universal = Universal.of(labels.get(i)).ordinal();
      subtypes[universal] = Ints.concat(subtypes[universal], new int[] {i});
    }
  }

  /** The default parser's. */
  public static Network accurate() {
    return ACCURATE.get();
  }

  /** One with an eighth of the products. */
  public static Network fast() {
    return FAST.get();
  }

  private static Network load(String name) {
    return new Network(weights(name));
  }

  static ByteBuffer weights(String name) {
    try (InputStream in = Network.class.getResourceAsStream(name + ".encoder")) {
      return ByteBuffer.wrap(Objects.requireNonNull(in).readAllBytes());
    } catch (IOException e) {
      throw new IllegalStateException("cannot read the built-in encoder", e);
    }
  }

  static List<String> lines(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return List.of(new String(bytes, UTF_8).split("\n"));
  }

  int pairWidth() {
    return sides[0].length;
  }

  /** The output of {@link #roles} for one of {@link Cues#values}, or 0 if it has none. */
  int tagOutput(int value) {
    return tagOutputs[slot(value)];
  }

  private int slot(int value) {
    int slot = ((value * 0x9E3779B1) >>> Short.SIZE) % TAG_SLOTS;
    while (tagOutputs[slot] != 0 && tagValues[slot] != value) {
      slot = (slot + 1) % TAG_SLOTS;
    }
    return slot;
  }
}
