package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The files in {@code src/test/resources/released} were written or read by release 0.1.0, which
 * also gave the expected outputs. They must never be written again. The one correction to those
 * outputs is that punctuation which no rule joins is labelled {@code punct}.
 */
class ReleasedFilesTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  private static Path file(String name) {
    return RELEASED.resolve(name);
  }

  private static void assertPrints(String expected, Cli run) throws IOException {
    // The release wrote none of the lists that now follow the clauses.
    String out = run.out().replaceAll("(?m),\"entities\":.*}$", "}");
    assertThat(new Cli(run.status(), out, run.err()))
        .isEqualTo(new Cli(0, Files.readString(file(expected)), ""));
  }

  /** Tags are given, so that the outputs do not depend on the built-in model. */
  private static Cli parse(Object... options) {
    Stream<Object> command =
        Stream.of("parse", "--input", "conllu", "--keep-tags", file("tagged.conllu"));
    return Cli.run(Stream.concat(command, Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "grammar, grammar.expected.jsonl",
    "grammar.jar, grammar.expected.jsonl",
    "finnish.jar, finnish.expected.jsonl"
  })
  void aGrammarGivesItsTreesRulesAndRoles(String grammar, String expected) throws IOException {
    assertPrints(expected, parse("--format", "json", "--grammar", file(grammar)));
  }

  @Test
  void aModelRanksAsItDid() throws IOException {
    assertPrints(
        "small.expected.txt",
        parse(
            "--format",
            "brackets",
            "--grammar",
            file("finnish.jar"),
            "--model",
            file("small.model")));
  }

  @Test
  void aLexiconGivesItsWords() throws IOException {
    assertPrints(
        "words.expected.txt",
        Cli.run(
            "analyze", "--lexicon", file("words.txt"), "blarkilla", "zumppasimme", "Qwertylässä"));
  }

  @Test
  void aVocabularyGivesItsAnswers() throws Exception {
    try (TestDatabase company =
        TestDatabase.Product.SQLITE.create("company", Files.readString(file("company.sql")))) {
      assertPrints(
          "company.expected.csv",
          Cli.run(
              "ask",
              "--db",
              company.url(),
              "--vocabulary",
              file("company.vocabulary"),
              "--format",
              "csv",
              "Mikä on kallein hanke?",
              "Montako työntekijää ansaitsee yli 5000 euroa?",
              "Montako aktiivista projektia on?",
              "Kuka on toimitusjohtaja?"));
    }
  }
}
