package fi.sukkula.internal.ranking.encoder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.io.Resources;
import com.google.common.primitives.Floats;
import fi.sukkula.internal.morphology.WordForms;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NameTaggerTest {
  @Test
  void scoresAsPyTorchDoes() throws IOException {
    List<String[]> rows =
        Resources.readLines(Resources.getResource(NameTaggerTest.class, "finnish-names.tsv"), UTF_8)
            .stream()
            .map(line -> line.split("\t"))
            .toList();
    float[][] scores =
        new NameTagger(WordForms.finnish())
            .scoreCues(
                rows.stream()
                    .map(row -> Stream.of(row[0].split(" ")).mapToInt(Integer::parseInt).toArray())
                    .toList());
    assertThat(rows).hasSizeGreaterThan(5);
    for (int word = 0; word < scores.length; word++) {
      assertThat(scores[word])
          .containsExactly(
              Floats.toArray(Stream.of(rows.get(word)[1].split(" ")).map(Float::valueOf).toList()),
              within(0.6f));
    }
  }
}
