package fi.sukkula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.io.InputException;
import fi.sukkula.testing.Trees;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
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
  void theModelIsAtMostEightMegabytes() throws IOException {
    assertThat(Files.size(MODEL)).isLessThanOrEqualTo(8_000_000);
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
    copyGrammar(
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
    copyGrammar(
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

  private void copyGrammar(UnaryOperator<String> editAutomata) throws IOException {
    for (String part : List.of("relations", "automata")) {
      Files.createDirectory(folder.resolve(part));
      try (Stream<Path> files = Files.list(Path.of(part))) {
        for (Path file : files.toList()) {
          String text = Files.readString(file);
          Files.writeString(
              folder.resolve(file), part.equals("automata") ? editAutomata.apply(text) : text);
        }
      }
    }
  }
}
