package fi.sukkula.internal.ranking.encoder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.io.Resources;
import com.google.common.primitives.Floats;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code training/} writes scores.tsv from PyTorch whenever it writes the weights. */
class EncoderTest {
  @Test
  void scoresAsPyTorchDoes() throws IOException {
    List<String[]> rows =
        Resources.readLines(Resources.getResource(EncoderTest.class, "scores.tsv"), UTF_8).stream()
            .map(line -> line.split("\t"))
            .toList();
    String[] tags = rows.get(0)[3].split(" ");
    List<String[]> words = rows.subList(1, rows.size());
    Encoder encoder = Encoder.finnish();
    Encoding encoding =
        encoder.read(words.stream().map(word -> encoder.rows(cues(word))).toArray(char[][]::new));
    Arcs arcs = encoding.arcs();

    assertThat(encoder.labels).containsExactly(rows.get(0)[2].split(" "));
    for (int word = 0; word < words.size(); word++) {
      float[] heads = numbers(words.get(word)[1]);
      for (int head = 0; head < words.size(); head++) {
        assertThat(arcs.head(word, head)).isCloseTo(heads[head], within(0.005f));
      }
      assertThat(arcs.labels(word, arcs.likeliestHead(word)))
          .containsExactly(numbers(words.get(word)[2]), within(0.005f));
      float[] scores = numbers(words.get(word)[3]);
      for (int tag = 0; tag < tags.length; tag++) {
        assertThat(encoding.tag(word, new int[] {tags[tag].hashCode()}))
            .isCloseTo(scores[tag], within(0.02f));
      }
      assertThat(encoding.end(word)).isCloseTo(numbers(words.get(word)[4])[0], within(0.02f));
    }
  }

  @Test
  void seeksNoHeadFarAwayInALongSentence() {
    char[][] words = new char[400][0];
    Arcs arcs = Encoder.finnish().read(words).arcs();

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
