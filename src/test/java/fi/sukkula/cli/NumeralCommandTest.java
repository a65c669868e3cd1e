package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralCommandTest {
  @Test
  void eachLineGoesInItsOwnDirection() {
    assertThat(Cli.runWith("1900+Sg+Nom\n\nkymmenen\nsata ja yksi\n5:llä\n", "numeral"))
        .isEqualTo(
            new Cli(
                0,
                """
                tuhatyhdeksänsataa|yhdeksäntoistasataa

                10+Sg+Nom|10+Sg+Gen
                101+Sg+Nom
                viidellä
                """,
                ""));
  }

  @ParameterizedTest
  @CsvSource({
    "1000000000000+Sg+Nom, 1000000000000 is out of range",
    "99999999999999999999+Sg+Nom, 99999999999999999999 is out of range",
    "1 000 000 000 000:n, 1000000000000 is out of range",
    "-3+Sg+Nom, -3 is out of range",
    "5+Sg+Foo, unknown tag 'Foo'",
    "5+Du+Gen, unknown tag 'Du'",
    "5+Sg+Acc, numerals have no accusative",
    "5+Gen, expected a number and a case",
    "viisi+Sg+Gen, expected a whole number",
    "~25+Sg+Nom, ~25+Sg+Nom has no form",
    "5:lla, is not a whole number with an ending that suits it",
    "kaksisadan, is not a well-formed numeral"
  })
  void aBadItemGetsOneLineAndTheRestGoOn(String item, String cause) {
    Cli result = Cli.run("numeral", "--", item, "2+Sg+Gen");
    assertThat(result.out()).isEqualTo("\nkahden\n");
    assertThat(result.err()).startsWith("argument 1: ").contains(cause).hasLineCount(1);
    assertThat(result.status()).isEqualTo(1);
  }
}
