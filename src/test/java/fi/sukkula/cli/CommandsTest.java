package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void analyzeAndInflectAnswerEachLine() {
    assertThat(Cli.run("analyze", "taloissa").out()).startsWith("talo NOUN Case=Ine|Number=Plur");
    Cli result =
        Cli.runWith(
            "käsi\tNOUN\tCase=Gen|Number=Sing\ntalo\tNONE\t_\nlukea VERB Mood=Ind|Number=Sing|Person=1|Tense=Past|VerbForm=Fin|Voice=Act\n",
            "inflect");
    assertThat(result.out()).isEqualTo("käden\n\nluin\n");
    assertThat(result.err()).startsWith("standard input:2: unknown word class").hasLineCount(1);
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void aUsersLexiconIsUsedOrItsFaultsAreNamed() throws IOException {
    Path lexicon = Files.writeString(folder.resolve("mine.txt"), "mursuta VERB 74 +transitive\n");
    assertThat(Cli.run("parse", "--lexicon", lexicon, "--text", "Hän mursusi kiekon.").out())
        .contains("mursuta\tVERB");
    Files.writeString(lexicon, "\nmursuta VERB\nmursu NOUN 100\n");
    assertThat(Cli.run("analyze", "--lexicon", lexicon, "mursu").err())
        .contains(lexicon + ":2:", lexicon + ":3:");
  }

  @Test
  void evalScoresAParse() throws IOException {
    Path gold =
        Files.writeString(
            folder.resolve("gold.conllu"),
            Cli.run("parse", "--text", "Poika heitti kiekon.").out());
    Path system =
        Files.writeString(
            folder.resolve("system.conllu"), Files.readString(gold).replace("\tobj\t", "\tobl\t"));
    assertThat(Cli.run("eval", gold, system, "--by-label").out())
        .containsPattern("UAS +100.00\nLAS +75.00")
        .contains("taken for obl");
  }

  @Test
  void theCeilingNamesWhatAGrammarCannotReach() throws IOException {
    Path gold =
        Files.writeString(
            folder.resolve("gold.conllu"), Cli.run("parse", "--text", "Iso poika nukkuu.").out());
    assertThat(Cli.run("grammar", "ceiling", "examples/teaching", gold).out())
        .containsPattern("all relations +75.00")
        .contains("amod: ADJ before NOUN");
    assertThat(Cli.run("grammar", "ceiling", gold).out())
        .containsPattern("strict relations +100.00");
  }

  @Test
  void grammarTestReportsEachKindOfFailingExample() throws IOException {
    Files.createDirectory(folder.resolve("automata"));
    String teaching = Files.readString(Path.of("examples/teaching/automata/verb.rules"));
    String wrong =
        "EXAMPLE: ((poika)Object nukkuu)\nALLOW: ((pojat)Subject nukkuu)\nREFUSE: ((poika)* nukkuu)\n";
    Files.writeString(
        folder.resolve("automata/verb.rules"),
        teaching.replace("REFUSE: ((pojat)* nukkuu)\n", wrong));
    Cli result = Cli.run("grammar", "test", folder);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .contains(
            "rule order gives ((poika)Subject nukkuu)",
            "no rule attaches pojat as Subject",
            "Subject accepts poika",
            "4 of 7 examples hold");
  }

  @Test
  void trainingIsReproducibleAndItsModelIsUsed() throws IOException {
    List<String> sentences =
        Arrays.asList(Files.readString(Path.of("treebank/everyday.conllu")).split("\n\n"));
    Path untagged =
        Files.writeString(
            folder.resolve("untagged.conllu"),
            String.join("\n\n", sentences.subList(0, 120)) + "\n\n");
    Path data = folder.resolve("data.conllu");
    Cli.run("parse", "--input", "conllu", untagged, "-o", data);
    Path first = folder.resolve("first.model");
    Path second = folder.resolve("second.model");
    assertThat(Cli.run("train", data, "-o", first).err()).contains("Training: stage 1 of");
    Cli.run("train", data, "-o", second);
    assertThat(first).hasSameBinaryContentAs(second);
    Cli.run("train", data, "--seed", 2, "-o", second);
    assertThat(Files.mismatch(first, second)).isNotNegative();

    Path parsed = folder.resolve("parsed.conllu");
    Cli.run("parse", "--input", "conllu", "--keep-tags", "--model", first, data, "-o", parsed);
    assertThat(Cli.run("eval", data, parsed).out()).containsPattern("\nLAS +(9[5-9]|100)");

    assertThat(Cli.run("train", untagged, "-o", second).err()).contains("no sentence has tags");
    Cli.run("train", data, untagged, "-o", second);
    Cli.run("parse", "--input", "conllu", "--model", second, untagged, "-o", parsed);
    assertThat(Cli.run("eval", untagged, parsed).out()).containsPattern("\nLAS +(9[0-9]|100)");
  }

  @Test
  void trainingRefusesWhatIsNoTree() throws IOException {
    Path data =
        Files.writeString(
            folder.resolve("data.conllu"), "1\tSataa\tsataa\tVERB\t_\t_\t_\t_\t_\t_\n\n");
    assertThat(Cli.run("train", data, "-o", folder.resolve("m.model")).err())
        .startsWith(data + ":1: ")
        .hasLineCount(1);
    assertThat(folder.resolve("m.model")).doesNotExist();
  }

  @Test
  void helpAndCompletionCoverTheCommands() {
    assertThat(Cli.run("--help").out()).contains("parse", "eval", "train", "Examples:");
    assertThat(Cli.run("parse", "--help").out()).contains("--n-best", "Examples:");
    assertThat(Cli.run("completion").out()).contains("--keep-tags", "ceiling");
  }
}
