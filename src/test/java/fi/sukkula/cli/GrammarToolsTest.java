package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarToolsTest {
  private static final String TEACHING = "examples/teaching";
  private static final String GOLD =
      """
      # text = Pojat nukkuu
      1\tPojat\t_\t_\t_\t_\t2\tnsubj\t_\t_
      2\tnukkuu\t_\t_\t_\t_\t0\troot\t_\t_

      # text = Poika nukkuu
      1\tPoika\t_\t_\t_\t_\t2\tvocative\t_\t_
      2\tnukkuu\t_\t_\t_\t_\t0\troot\t_\t_

      """;

  @TempDir Path folder;

  private Path teachingWith(String old, String replacement) throws IOException {
    Files.createDirectories(folder.resolve("automata"));
    String rules = Files.readString(Path.of(TEACHING, "automata/verb.rules"));
    Files.writeString(folder.resolve("automata/verb.rules"), rules.replace(old, replacement));
    return folder;
  }

  @Test
  void aFailingExampleNamesTheWordsThatDiffer() throws IOException {
    teachingWith("((kiekko)Object heitettiin)", "(kiekko (heitettiin)Adverbial)");
    assertThat(Cli.run("grammar", "test", folder).out())
        .contains(
            "  1:kiekko: expected the root, got Object of 2:heitettiin\n",
            "  2:heitettiin: expected Adverbial of 1:kiekko, got the root\n");
  }

  @Test
  void aTreebankShowsPrecisionAndWhatChanged() throws IOException {
    Path loose = teachingWith(" ~Number", "");
    Path gold = Files.writeString(folder.resolve("gold.conllu"), GOLD);
    assertThat(Cli.run("grammar", "test", loose, "--treebank", gold, "--against", TEACHING).out())
        .startsWith("Better than " + TEACHING)
        .containsPattern("1 +0  nsubj")
        .contains(
            "LAS 75.00 in rule order",
            "Better by 2, " + gold + ":1: Pojat nukkuu",
            "+ 1:Pojat: was ",
            "1 better, 0 worse");
    assertThat(Cli.run("grammar", "test", loose, "--treebank", gold).out())
        .containsPattern("2 +1 +50.0  Subject \\(automata/verb.rules:38\\)")
        .containsPattern("0 +0 +-  Object");
    assertThat(Cli.run("grammar", "test", TEACHING, "--treebank", gold, "--against", loose).out())
        .contains("Worse by ", "- 1:Pojat: was nsubj of 2:nukkuu", "0 better, 1 worse");
    Files.writeString(gold, GOLD.replace("\t2\tnsubj", "\t_\t_"));
    assertThat(Cli.run("grammar", "test", TEACHING, "--treebank", gold).err())
        .contains("without a head")
        .hasLineCount(1);
  }

  @Test
  void drawsOneAutomatonWithTheStatesThatItBorrows() {
    assertThat(Cli.run("grammar", "draw", "--automaton", "Nominal").out())
        .contains("\"Nominal start\" -> \"Nominal ?N\"", "[label=\"?Clause\", style=filled]")
        .containsOnlyOnce("subgraph");
  }

  @Test
  void whyNotNamesTheSideOnWhichARelationHolds() throws IOException {
    teachingWith("(R=-Subjectless) -> (ATTACH", "(L*=nominal) -> (ATTACH");
    assertThat(Cli.run("grammar", "why-not", folder, "Subject", "nukkuu", "poika").out())
        .startsWith("Subject holds for")
        .contains("D: poika NOUN Case=Nom|Number=Sing, only on the left");
  }

  @Test
  void whyNotListsReadingsThatTheParsePassedOver() throws IOException {
    teachingWith("(D=+adverb)", "(D='kuu')");
    assertThat(
            Cli.run(
                    "grammar",
                    "why-not",
                    folder,
                    "Adverbial",
                    "kasvaa",
                    "kuusi",
                    "--text",
                    "Kuusi kasvaa")
                .out())
        .contains(
            "Adverbial does not hold", "readings that the parse did not choose", "D: kuu NOUN");
  }

  @Test
  void whyNotSaysWhenWordsStandBetween() {
    assertThat(
            Cli.run("grammar", "why-not", TEACHING, "Subject", 3, 1, "--text", "Poika ja nukkuu")
                .out())
        .contains("Subject holds", "never become neighbours");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "why-not examples/teaching Subjet a b|1|has no relation Subjet; did you mean 'Subject'?",
        "why-not examples/teaching Subject 1 5 --text \"a b\"|1|no word 5",
        "why-not examples/teaching Subject 1 1 --text \"a b\"|1|cannot depend on itself",
        "why-not examples/teaching Subject a b --text \"a b a\"|1|positions [1, 3]",
        "why-not examples/teaching Subject a c --text \"a b\"|1|has no word 'c'",
        "why-not examples/teaching Subject a b --text \" \"|2|--text has no words",
        "why-not Subject a|2|expected [DIR] RELATION REGENT DEPENDANT",
        "draw examples/teaching --automaton Vreb|1|did you mean 'Verb'?",
        "test examples/teaching --against .|2|need --treebank",
        "compile examples/teaching -o grammar.txt|2|must end in .jar",
        "check pom.xml|1|pom.xml: is a file"
      })
  void badInputGetsOneLine(String command, int status, String message) {
    Cli result = Cli.run(ManualTest.arguments("$ ./sukkula grammar " + command));
    assertThat(result.err()).contains(message).hasLineCount(1);
    assertThat(result.status()).isEqualTo(status);
  }
}
