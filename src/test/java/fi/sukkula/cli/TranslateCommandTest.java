package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TranslateCommandTest {
  @Test
  void aRefusedSentenceLeavesAnEmptyLineAndTheRestGoOn() {
    Cli result = Cli.run("translate", "--to", "fi", "He xylographs.", "John sleeps.");
    assertThat(result.out()).isEqualTo("\nJussi nukkuu.\n");
    assertThat(result.err()).isEqualToIgnoringNewLines("argument 1: unknown word 'xylographs'");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void theTargetLanguageMustBeNamed() {
    assertThat(Cli.run("translate", "John sleeps.").status()).isEqualTo(2);
    assertThat(Cli.run("translate", "--to", "sv", "John sleeps.").err()).hasLineCount(1);
  }

  @Test
  void theEnglishGrammarHasNoFaultsOrWarnings() {
    Cli result = Cli.run("grammar", "check", "english");
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
  }
}
