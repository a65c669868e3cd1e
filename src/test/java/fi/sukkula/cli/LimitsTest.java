package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input of no sensible size is parsed whole, or refused in one line. */
class LimitsTest {
  @TempDir Path folder;

  @Test
  void aRunOnLosesNoWord() {
    Cli result = Cli.runWith("koira näki kissan ja ".repeat(600), "parse");
    assertThat(result.out().lines().filter(line -> line.contains("\t"))).hasSize(2400);
    assertThat(result.err()).contains("cut every 1000 words").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"talo", "TALO", "İΣİΣ"})
  void aHugeWordIsParsedWhole(String unit) {
    String word = unit.repeat(50_000);
    assertThat(Cli.runWith(word, "parse", "--format", "brackets"))
        .isEqualTo(new Cli(0, "(" + word + ")\n", ""));
  }

  @Test
  void anEndlessLineIsRefused() {
    String input = "\n" + "a".repeat(5_000_001);
    String fault = "standard input:2: a line has more than 5000000 characters\n";
    assertThat(Cli.runWith(input, "analyze")).isEqualTo(new Cli(1, "\n", fault));
    assertThat(Cli.runWith(input, "parse", "--input", "conllu")).isEqualTo(new Cli(1, "", fault));
  }

  @Test
  void anEndlessConlluSentenceIsRefused() {
    assertThat(Cli.runWith("# a\n".repeat(200_001), "parse", "--input", "conllu").err())
        .isEqualTo("standard input:200001: a sentence has more than 200000 lines\n");
  }

  @Test
  void aHugeLexiconIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("words.txt"), "#".repeat(20_000_001));
    assertThat(Cli.run("analyze", "--lexicon", file, "talo").err())
        .startsWith(file + ": has more than 20000000 characters");
  }

  @Test
  void theOutputNeverReplacesAGrammarFile() throws IOException {
    Path rules = Files.createDirectory(folder.resolve("automata")).resolve("verb.rules");
    Files.copy(Path.of("examples/teaching/automata/verb.rules"), rules);
    assertThat(Cli.run("parse", "--grammar", folder, "--text", "Sataa", "-o", rules).err())
        .contains("would replace an input");
    assertThat(Cli.run("train", "--grammar", folder, "a.conllu", "-o", rules).err())
        .contains("would replace an input");
  }
}
