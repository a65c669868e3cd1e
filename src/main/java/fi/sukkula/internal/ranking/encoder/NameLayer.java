package fi.sukkula.internal.ranking.encoder;

import com.google.common.base.Suppliers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;

/**
 * The encoder's further layer for names: a BiLSTM over its vectors and over embeddings of its own,
 * and a conditional random field over IOB2 tags. Immutable.
 */
final class NameLayer {
  private static final Supplier<NameLayer> BUILT_IN =
      Suppliers.memoize(() -> new NameLayer(read()));

  final Embeddings embeddings;
  private final List<String> tags;
  private final Lstm lstm;
  private final Matrix scores;

  /** By the earlier tag and then the later. The last row is for the start of the sentence. */
  private final float[] transitions;

  private NameLayer(ByteBuffer in) {
    tags = Network.lines(in);
    embeddings = new Embeddings(in);
    lstm = new Lstm(in);
    scores = new Matrix(in);
    transitions = Matrix.readFloats(in, (tags.size() + 1) * tags.size());
  }

  /** Unlike the encoder's own, these weights are packed, since no start waits for them. */
  private static ByteBuffer read() {
    try (InputStream in =
        new GZIPInputStream(new ByteArrayInputStream(Network.weights("finnish-names").array()))) {
      return ByteBuffer.wrap(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static NameLayer builtIn() {
    return BUILT_IN.get();
  }

  /** The score of each word's each tag. */
  float[][] score(byte[][] vectors) {
    Inputs inputs = new Inputs(vectors[0].length);
    Scratch scratch = new Scratch();
    int[][] gates = scratch.gates(vectors.length, lstm);
    for (int at = 0; at < vectors.length; at++) {
      lstm.input.apply(inputs.of(vectors[at]), gates[at]);
    }
    lstm.run(gates, vectors.length, scratch.states());
    float[][] all = new float[vectors.length][tags.size()];
    for (int at = 0; at < all.length; at++) {
      scores.values(scores.apply(scratch.states()[at]), all[at]);
    }
    return all;
  }

  /** The best row of tags, by Viterbi's algorithm. It uses up the scores. */
  List<String> best(float[][] totals) {
    int count = tags.size();
    int[][] earlier = new int[totals.length][count];
    float[] ways = new float[count];
    for (int tag = 0; tag < count; tag++) {
      totals[0][tag] += transitions[count * count + tag];
    }
    for (int at = 1; at < totals.length; at++) {
      for (int tag = 0; tag < count; tag++) {
        for (int before = 0; before < count; before++) {
          ways[before] = totals[at - 1][before] + transitions[before * count + tag];
        }
        earlier[at][tag] = Curves.indexOfMax(ways);
        totals[at][tag] += ways[earlier[at][tag]];
      }
    }
    String[] row = new String[totals.length];
    for (int at = row.length - 1, tag = Curves.indexOfMax(totals[at]); at >= 0; at--) {
      row[at] = tags.get(tag);
      tag = earlier[at][tag];
    }
    return List.of(row);
  }
}
