package fi.sukkula.internal.ranking.encoder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.io.Resources;
import com.google.common.primitives.Floats;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * {@code training/} writes PyTorch's scores whenever it writes the weights. They are worked out in
 * floating point, and ours in narrow integers, so they agree only to the rounding. Log-odds run
 * from about -60 to 20.
 */
class EncoderTest {
  static Stream<Arguments> networks() {
    return Stream.of(
        Arguments.of("finnish.tsv", Network.accurate()),
        Arguments.of("finnish-fast.tsv", Network.fast()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("networks")
  void scoresAsPyTorchDoes(String file, Network network) throws IOException {
    List<String[]> rows =
        Resources.readLines(Resources.getResource(EncoderTest.class, file), UTF_8).stream()
            .map(line -> line.split("\t"))
            .toList();
    String[] tags = rows.get(0)[3].split(" ");
    List<String[]> words = rows.subList(1, rows.size());
    Encoder encoder = new Encoder(network);
    Encoding encoding =
        encoder.read(
            words.stream().map(word -> encoder.embed(cues(word))).toArray(Embedding[]::new),
            new Scratch());
    Arcs arcs = encoding.arcs();

    DoubleSummaryStatistics tagErrors = new DoubleSummaryStatistics();
    for (int word = 0; word < words.size(); word++) {
      float[] heads = numbers(words.get(word)[1]);
      int head = arcs.likeliestHead(word);
      assertThat(head).isEqualTo(Curves.indexOfMax(heads));
      assertThat(arcs.certainty(word)).isCloseTo(heads[head], within(0.15f));
      float[] labels = arcs.labels(word, head).clone();
      Curves.softmax(labels);
      assertThat(labels).containsExactly(numbers(words.get(word)[2]), within(0.15f));
      float[] scores = numbers(words.get(word)[3]);
      for (int tag = 0; tag < tags.length; tag++) {
        tagErrors.accept(
            Math.abs(encoding.tag(word, new int[] {tags[tag].hashCode()}) - scores[tag]));
      }
      assertThat(encoding.end(word)).isCloseTo(numbers(words.get(word)[4])[0], within(1.5f));
    }
    assertThat(tagErrors.getAverage()).isLessThan(0.5);
    assertThat(tagErrors.getMax()).isLessThan(5);
  }

  @Test
  void scoresACommonWordAsItDidTheFirstTime() {
    Encoder encoder = new Encoder(Network.accurate());
    Embedding[] words = {
      encoder.embed(new int[] {"upos=NOUN".hashCode()}), encoder.embed(new int[0])
    };
    float first = encoder.read(words, new Scratch()).end(0);

    for (int use = 0; use < 20; use++) {
      assertThat(encoder.read(words, new Scratch()).end(0)).isEqualTo(first);
    }
    assertThat(words[0].gates).isNotNull();
  }

  @Test
  void seeksNoHeadFarAwayInALongSentence() {
    Encoder encoder = new Encoder(Network.accurate());
    Embedding[] words = new Embedding[400];
    Arrays.fill(words, encoder.embed(new int[0]));
    Arcs arcs = encoder.read(words, new Scratch()).arcs();

    assertThat(arcs.head(0, 399)).isZero();
    assertThat(arcs.headAfter(200, -1)).isCloseTo(1, within(0.001f));
  }

  private static int[] cues(String[] word) {
    return Stream.of(word[0].split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  private static float[] numbers(String text) {
    return Floats.toArray(Stream.of(text.split(" ")).map(Float::valueOf).toList());
  }
}
