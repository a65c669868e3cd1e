package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarCheckTest {
  private static final String SOUND =
      """
      FEATURE:Noun = NOUN
      FEATURE:Verb = VERB
      FEATURE:Genitive = Case=Gen
      FEATURE:Partitive = Case=Par
      FEATURE:Ko = Clitic=Ko
      FEATURE:Han = Clitic=Han
      FEATURE:open
      SET:Objective = <Genitive Partitive>
      FUNCTION:Object = obj
      FUNCTION:Subject = nsubj
      ROLE:Theme
      RELATION:Object (D=Noun Objective) -> (ATTACH Object)
      AUTOMATON:Verb FOR Verb
      STATE:?Verb (FindRegOn LEFT); Object;
      """;

  @TempDir Path folder;

  private Cli check(String more) throws IOException {
    Files.createDirectories(folder.resolve("automata"));
    Files.writeString(folder.resolve("automata/a.rules"), SOUND + more);
    return Cli.run("grammar", "check", folder);
  }

  @Test
  void aFaultHasItsLineAndACaretThatFollowsTabs() throws IOException {
    assertThat(check("\t(D='ä' Partitiv)\r\n"))
        .isEqualTo(
            new Cli(
                1,
                "",
                folder
                    + "/automata/a.rules:15:9: unknown feature Partitiv; did you mean 'Partitive'?\n  \t(D='ä' Partitiv)\n  \t       ^\n"));
  }

  @Test
  void aLongLineIsCutRoundTheCaret() throws IOException {
    List<String> lines =
        check("T ".repeat(500) + "Objcet" + " T".repeat(500)).err().lines().toList();
    assertThat(lines.get(1)).hasSizeLessThan(250).startsWith("  …").endsWith("…");
    assertThat(lines.get(1).indexOf("Objcet")).isEqualTo(lines.get(2).indexOf('^'));
  }

  @ParameterizedTest
  @CsvSource({
    "(D=Objectiv), Objective",
    "Objcet, Object",
    "(C:=?Vreb), ?Verb",
    "(ATTACH Subjet), Subject",
    "AUTOMATON:Noun FOR Noun USES verb, Verb",
    "INTERPRETATION:Roles (ROLE Teme), Theme"
  })
  void aMisspeltNameGetsTheNearest(String rule, String meant) throws IOException {
    assertThat(check(rule).err()).contains("; did you mean '" + meant + "'?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "STATE:Lost? (FindRegOn LEFT)|state Lost? is unreachable",
        "(C:=Trap?) STATE:Trap? (C:=Trap?)|state Trap? has no way out",
        "RELATION:Idle (D=Noun)|relation Idle is never used",
        "FUNCTION:Odd = nsbj|nsbj is unknown; did you mean 'nsubj'?",
        "FEATURE:Odd = Case=Nmo|Case=Nmo is unknown; did you mean 'Case=Nom'?",
        "(D=Genitive Partitive) (D=Noun)|nothing is both Genitive and Partitive",
        "(D=Noun -Noun)|nothing is both Noun and -Noun",
        "(D='on' 'ei')|nothing is both 'on' and 'ei'",
        "(D=Noun) -> (D=Genitive); (D=Verb)|(D=Verb) can never hold",
        "(D=Genitive -Objective)|nothing is both Genitive and -Genitive",
        "(D=Verb) Object|Object can never hold",
        "(L*=edge Noun)|nothing is both edge and Noun",
        "(C=open)|no word has open and no action sets it",
        "(C=HAS:Subject)|no action attaches a dependant as Subject",
        "AUTOMATON:Odd FOR Noun Verb USES Verb|no word can start automaton Odd"
      })
  void warnsOnceAndSucceeds(String rule, String warning) throws IOException {
    Cli result = check(rule);
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("a.rules:15:", ": warning: ", warning).hasLineCount(3);
    assertThat(result.out()).endsWith(": no errors, 1 warning\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(D=Noun) (R=Verb)",
        "(D=Ko Han)",
        "(D='olla' \"on\")",
        "(D=Objective -Genitive)",
        "(D=-Noun -Verb)",
        "(C=Genitive Partitive); (INHERIT Objective)",
        "(C=open); (C:=+open)",
        "(NOT (D=Noun)) (D=Verb)"
      })
  void isSilentAboutWhatCanHold(String rule) throws IOException {
    assertThat(check(rule)).isEqualTo(new Cli(0, folder + ": no errors\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "examples/teaching"})
  void ourOwnGrammarsHaveNoWarnings(String grammar) {
    assertThat(Cli.run("grammar", "check", grammar))
        .isEqualTo(new Cli(0, grammar + ": no errors\n", ""));
  }
}
