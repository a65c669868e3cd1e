package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The slips of a newcomer. */
class BadInputTest {
  private static final String SOUND = "1\tSataa\t_\t_\t_\t_\t_\t_\t_\t_\n\n";
  private static final String FAULTY = "1\tSataa\n\n";

  @TempDir Path folder;

  @Test
  void eachFaultySentenceIsNamedAndTheOthersAreParsed() {
    Cli result =
        Cli.runWith(
            FAULTY + SOUND + FAULTY + SOUND, "parse", "--input", "conllu", "--format", "brackets");
    assertThat(result.out()).isEqualTo("(Sataa)\n(Sataa)\n");
    assertThat(result.err()).contains("standard input:1: ", "standard input:5: ").hasLineCount(2);
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void readingSaysWhereItGivesUp() {
    assertThat(Cli.runWith(FAULTY.repeat(30), "parse", "--input", "conllu").err())
        .hasLineCount(21)
        .contains("standard input:39: stopped reading after 20 faults");
  }

  @Test
  void textGivenAsConlluIsOneFault() {
    assertThat(Cli.runWith("Sataa.\n\nNukun.\n", "parse", "--input", "conllu").err())
        .hasLineCount(1);
  }

  @Test
  void conlluIsKnownByItsExtensionUnlessTextIsAskedFor() throws IOException {
    Path file = Files.writeString(folder.resolve("a.conllu"), SOUND);
    assertThat(Cli.run("parse", file))
        .isEqualTo(Cli.run("parse", "--input", "conllu", file))
        .isNotEqualTo(Cli.run("parse", "--input", "text", file));
  }

  @Test
  void aDashIsStandardOutput() {
    assertThat(Cli.run("parse", "--text", "Sataa", "--format", "brackets", "-o", "-"))
        .isEqualTo(new Cli(0, "(Sataa)\n", ""));
  }

  @Test
  void evalNamesTheFaultsOfBothFiles() throws IOException {
    Path empty = Files.createFile(folder.resolve("empty.conllu"));
    Path missing = folder.resolve("missing.conllu");
    Cli result = Cli.run("eval", empty, missing);
    assertThat(result.err().lines())
        .containsExactly(empty + ": holds no sentences", missing + ": no such file");
    assertThat(result.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "pars | unknown command 'pars'; expected one of parse, search, eval",
        "grammar | no command; expected one of",
        "grammar chek | unknown command 'chek'",
        "eval a b c | unexpected argument 'c'",
        "parse --formt tree | unknown option '--formt'",
        "parse --format xml | --format must be one of conllu, brackets, tree, json",
        "parse --beam wide | --beam must be a whole number, not 'wide'",
        "parse --encoding finnish | --encoding must be an encoding such as UTF-8"
      })
  void badUsageIsOnePlainLine(String arguments, String cause) {
    Cli result = Cli.run((Object[]) arguments.split(" "));
    assertThat(result.err()).contains(cause).hasLineCount(1);
    assertThat(result.status()).isEqualTo(2);
  }
}
