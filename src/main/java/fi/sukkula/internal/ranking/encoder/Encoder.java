package fi.sukkula.internal.ranking.encoder;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.sukkula.machine.Universal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The network's weights, as {@code training/} writes them. Immutable. */
public final class Encoder {
  /** Holds the built-in one, so that it is loaded at its first use. */
  private static final class BuiltIn {
    static final Encoder FINNISH = load();

    private static Encoder load() {
      try (InputStream in = Encoder.class.getResourceAsStream("finnish.encoder")) {
        return new Encoder(ByteBuffer.wrap(Objects.requireNonNull(in).readAllBytes()));
      } catch (IOException e) {
        throw new IllegalStateException("cannot read the built-in encoder", e);
      }
    }
  }

  final List<String> labels;
  final Universal[] universals;

  /**
   * The hashes of the word classes and features that it scores, in rising order, and the output of
   * each.
   */
  private final int[] tagValues;

  private final int[] tagOutputs;
  private final Embeddings embeddings;
  private final Map<String, Matrix> layers = new HashMap<>();

  private Encoder(ByteBuffer in) {
    labels = text(in).lines().toList();
    universals = labels.stream().map(Universal::of).toArray(Universal[]::new);
    int[] values = text(in).lines().mapToInt(String::hashCode).toArray();
    tagValues = values.clone();
    Arrays.sort(tagValues);
    tagOutputs = new int[values.length];
    for (int output = 0; output < values.length; output++) {
      tagOutputs[Arrays.binarySearch(tagValues, values[output])] = output;
    }
    embeddings = new Embeddings(in);
    for (int left = in.getInt(); left > 0; left--) {
      layers.put(text(in), Matrix.read(in));
    }
  }

  private static String text(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }

  /** The one that ships in the jar. */
  public static Encoder finnish() {
    return BuiltIn.FINNISH;
  }

  /** A word's {@link Cues} in the form that {@link #read} takes, which is worth keeping. */
  public char[] rows(int[] cues) {
    return embeddings.rows(cues);
  }

  /** Reads a sentence, given the rows of each word. */
  public Encoding read(char[][] words) {
    float[][] vectors = new float[words.length][];
    for (int at = 0; at < words.length; at++) {
      vectors[at] = embeddings.sum(words[at]);
    }
    return new Encoding(this, bothWays("l1", bothWays("l0", vectors)));
  }

  private float[][] bothWays(String name, float[][] words) {
    Matrix state = layer("state_" + name);
    float[][] outputs = new float[words.length][2 * state.inputs()];
    new Lstm(layer("input_" + name), state, false).run(words, outputs);
    new Lstm(layer("input_" + name + "_reverse"), layer("state_" + name + "_reverse"), true)
        .run(words, outputs);
    return outputs;
  }

  Matrix layer(String name) {
    return Objects.requireNonNull(layers.get(name));
  }

  /** The sum of the scores of those of the values that it knows. */
  float sum(float[] tagScores, int[] values) {
    float sum = 0;
    for (int value : values) {
      int known = Arrays.binarySearch(tagValues, value);
      sum += known < 0 ? 0 : tagScores[tagOutputs[known]];
    }
    return sum;
  }
}
