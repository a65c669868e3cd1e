package fi.sukkula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.ranking.tagging.Dictionary;
import fi.sukkula.internal.ranking.training.Trainer;
import fi.sukkula.internal.ranking.weights.Model;
import fi.sukkula.io.InputException;
import fi.sukkula.testing.Grammars;
import fi.sukkula.testing.Trees;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelTest {
  private static final Path MODEL =
      Path.of("src/main/resources/fi/sukkula/internal/ranking/weights/finnish.model");
  private static final String TEXT =
      "Vanha mies seisoi talon takana. Hän lähti sateen jälkeen, koska koira oli nälkäinen.";

  @TempDir Path folder;

  @Test
  void theShippedWeightsAreAtMostSixteenMegabytes() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/resources/fi/sukkula/internal"))) {
      assertThat(files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum())
          .isLessThanOrEqualTo(16_000_000);
    }
  }

  @Test
  void aTrainedModelUsesTheEncoderOnlyIfItsTreesAreOfTheSameKind() {
    Dictionary dictionary = Language.load(null, null, null).dictionary();
    String conllu = Conllu.format(Parser.finnish().parse(TEXT));
    for (String trees :
        List.of(conllu, conllu.replaceAll("\t(amod|case|nsubj|obl|punct)\t", "\tobj\t"))) {
      List<Annotated> treebank =
          ImmutableList.copyOf(new ConlluReader(new StringReader(trees), "t"));
      byte[] saved = Trainer.train(treebank, dictionary, 1, () -> {}).toBytes();
      assertThat(Model.fromBytes(saved, "m").usesEncoder).isEqualTo(trees.equals(conllu));
    }
  }

  @Test
  void aBadModelIsRefusedByName() throws IOException {
    byte[] good = Files.readAllBytes(MODEL);
    byte[] flipped = good.clone();
    flipped[good.length / 2] ^= 1;
    byte[] newer = good.clone();
    newer[7]++;
    assertRefused(flipped, "damaged");
    assertRefused(Arrays.copyOf(good, 1000), "cut short");
    assertRefused(newer, "newer than this release");
    assertRefused(new byte[0], "not a Sukkula model");
  }

  private void assertRefused(byte[] bytes, String cause) throws IOException {
    Path file = Files.write(folder.resolve("bad.model"), bytes);
    assertThatThrownBy(() -> Parser.builder().model(file).build())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void removingARelationRemovesItsArcs() throws IOException {
    assertThat(labels(Parser.finnish())).contains("case");
    Grammars.copyFinnish(
        folder,
        text ->
            text.replaceAll(
                "\\b(Loose)?(Post|Ad)position;|; LooseAdposition|\\(D=Preposition\\) Preposition",
                ""));
    assertThat(labels(Parser.builder().grammar(folder).model(MODEL).build()))
        .contains("amod", "nsubj")
        .doesNotContain("case");
  }

  @Test
  void editingTheGrammarLeavesTheModelValid() throws IOException {
    Grammars.copyFinnish(
        folder,
        text ->
            "# Lines, bits and path numbers all move.\n\n"
                + text.replace("STATE:?N\n", "STATE:?N\n  ((D=odd) Added);\n"));
    Files.writeString(
        folder.resolve("automata/a.rules"),
        "FEATURE:odd = 'ötö'\nFUNCTION:Odd = expl\nRELATION:Added (ATTACH Odd)\n");
    Files.copy(MODEL, folder.resolve("finnish.model"));
    List<Sentence> edited = Parser.builder().grammar(folder).build().parse(TEXT);
    List<Sentence> original = Parser.finnish().parse(TEXT);
    assertThat(edited.stream().map(Trees::brackets))
        .isEqualTo(original.stream().map(Trees::brackets).toList());
    assertThat(edited.get(1).score()).isEqualTo(original.get(1).score()).isNotZero();
  }

  private static List<String> labels(Parser parser) {
    return parser.parse(TEXT).stream()
        .flatMap(sentence -> sentence.words().stream())
        .map(Word::label)
        .toList();
  }
}
