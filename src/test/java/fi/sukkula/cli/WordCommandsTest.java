package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordCommandsTest {
  @Test
  void aMisspeltFeatureIsNamedAndTheOtherLinesAreAnswered() {
    Cli result = Cli.runWith("talo NOUN Csae=Gen\ntalo\tNOUN\tCase=Gen|Typo=Yes\n", "inflect");
    assertThat(result.out().lines()).containsExactly("", "talon");
    assertThat(result.err()).contains(":1: unknown feature 'Csae=Gen'").hasLineCount(1);
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void aSentenceIsNoWordButASpacedNumberIs() {
    Cli result = Cli.run("analyze", "kaksi sanaa", "95 000");
    assertThat(result.out().lines()).containsExactly("", "95 000 NUM NumType=Card");
    assertThat(result.err()).startsWith("argument 1: expected one word").hasLineCount(1);
  }

  @Test
  void thisRepositoryServesAsAGrammarFolder() {
    String text = "Poika heitti kuusi kiekkoa Turussa.";
    Cli result = Cli.run("parse", "--rules", "--grammar", ".", "--text", text);
    assertThat(result.status()).isZero();
    assertThat(result.out()).isEqualTo(Cli.run("parse", "--rules", "--text", text).out());
  }
}
