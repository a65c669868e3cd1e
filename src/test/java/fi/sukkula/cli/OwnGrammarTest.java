package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.Parser;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The way from the jar to a grammar, a model and a jar of one's own. */
class OwnGrammarTest {
  private static final String TEXT =
      "Ostin liput konserttiin. Poika näki miehen kiikarilla. Mitä sinä haluat syödä? Kissa nukkuu.";
  private static final String PREFERENCE =
      "PREFER:Ticket (R='lippu') (D=Illative) (ATTACH Modifier)";
  @TempDir Path home;

  private Path extension(String rules) throws IOException {
    Path folder = Files.createTempDirectory(home, "grammar");
    assertThat(Cli.run("grammar", "init", folder, "--extend").status()).isZero();
    Files.writeString(folder.resolve("relations/mine.rules"), rules);
    return folder;
  }

  private static String brackets(Path grammar, String text, String... options) {
    Cli result =
        Cli.run(
            Stream.concat(
                    Stream.of(
                        "parse", "--grammar", grammar, "--format", "brackets", "--text", text),
                    Stream.of(options))
                .toArray());
    return result.err() + result.out();
  }

  @Test
  void initWritesAGrammarThatParsesAlikeAndOverwritesNothing() {
    Path copy = home.resolve("copy");
    assertThat(Cli.run("grammar", "init", copy).status()).isZero();
    assertThat(Cli.run("parse", "--grammar", copy, "--format", "json", "--text", TEXT))
        .isEqualTo(Cli.run("parse", "--format", "json", "--text", TEXT));
    assertThat(Cli.run("grammar", "init", copy))
        .isEqualTo(new Cli(1, "", copy + ": is not empty; name a new folder\n"));
  }

  @Test
  void anExtensionReplacesAndAddsToWhatItInherits() throws IOException {
    Path folder =
        extension(
            """
        FUNCTION:Instrument = obl
        RELATION:Tool (D='kiikari' Adessive) (ATTACH Instrument)
        RELATION:PartitiveObject Tool; INHERITED
        FORBID:Plain (D='kiikari') (ATTACH Adverbial)
        """);
    assertThat(brackets(folder, "Katsoin lintua. Katsoin kiikarilla."))
        .contains("(lintua)Object", "(kiikarilla)Instrument");
    assertThat(Cli.run("grammar", "check", folder))
        .isEqualTo(new Cli(0, folder + ": no errors\n", ""));
  }

  @Test
  void rankingObeysAPreferenceAndLeavesOtherSentencesAlone() throws IOException {
    assertThat(
            Cli.run(
                    "grammar",
                    "test",
                    extension(PREFERENCE),
                    "--against",
                    "finnish",
                    "--text",
                    TEXT)
                .out())
        .startsWith("Other trees than finnish in 1 of 4 sentences.")
        .contains("1  obl to nmod", "3:konserttiin: was obl of 1:Ostin, now nmod of 2:liput");
  }

  @Test
  void aPreferenceKeepsPhrasesAndClausesWhole() throws IOException {
    assertThat(
            brackets(
                extension(PREFERENCE),
                "Ostin liput uuteen konserttiin. Menin konserttiin ja ostin liput."))
        .contains(
            "(liput ((uuteen)Attribute konserttiin)Modifier)",
            "(Menin (konserttiin)Adverbial ((ja)Coordinator ostin (liput)Object)Conjunct");
  }

  @Test
  void aReplacementThatBreaksTheBuiltInRulesIsOneError() throws IOException {
    assertThat(brackets(extension("SET:Local = Noun Verb"), "Hei"))
        .contains("a replacement does not suit")
        .hasLineCount(1);
    assertThat(
            Cli.run("grammar", "check", extension("RELATION:Mine (ATTACH Object)\nPREFER:It Mine"))
                .err())
        .contains("no state calls Mine");
  }

  @Test
  void aForbiddenArcDoesNotComeBackAsAFragment() throws IOException {
    Path folder = extension("FORBID:Binoculars (R='nähdä') (D='kiikari')");
    assertThat(brackets(folder, "Poika näki miehen kiikarilla."))
        .contains("(miehen (kiikarilla)Modifier)");
    assertThat(brackets(folder, "Poika näki miehen kiikarilla.", "--rules"))
        .doesNotContain("Adverbial");
    assertThat(
            Cli.run(
                    "grammar",
                    "why-not",
                    folder,
                    "CaseAdverbial",
                    "2",
                    "4",
                    "--text",
                    "Poika näki miehen kiikarilla.")
                .out())
        .contains("FORBID:Binoculars (relations/mine.rules:1) forbids");
  }

  @ParameterizedTest
  @ValueSource(strings = {"RELATON:", "Relation:", "relation:", "RULE:", "RELATION "})
  void aMisspeltKeywordIsOneError(String keyword) throws IOException {
    Path folder =
        extension(
            "SET:Thing = Noun\n"
                + keyword
                + "Mine\n  (D=Thing) (ATTACH Object)\nEXAMPLE: (syön (kalaa)Object)\nRELATION:PartitiveObject Mine");
    assertThat(brackets(folder, "Hei")).contains("mine.rules:2:1: syntax error").hasLineCount(1);
  }

  @Test
  void adaptingLearnsACorrectionAndKeepsTheRest() throws IOException {
    Path corrected =
        Files.writeString(
            home.resolve("corrected.conllu"),
            Cli.run("parse", "--grammar", extension(PREFERENCE), "--text", TEXT).out());
    Path model = home.resolve("mine.model");
    assertThat(Cli.run("train", "--from", "finnish", corrected, "-o", model).status()).isZero();
    assertThat(Cli.run("parse", "--model", model, "--text", TEXT).out())
        .isEqualTo(Files.readString(corrected))
        .isNotEqualTo(Cli.run("parse", "--text", TEXT).out());
    assertThat(Cli.run("train", "--from", model, corrected, "-o", model).err())
        .contains("would replace an input");
  }

  @Test
  void theLibraryLoadsAGrammarFromInsideAnApplicationsJar() throws IOException {
    Path folder = extension(PREFERENCE);
    Cli.run("grammar", "compile", folder, "-o", home.resolve("mine.jar"));
    Path application = home.resolve("application.jar");
    List<Parser> parsers = new ArrayList<>();
    try (FileSystem inside = FileSystems.newFileSystem(application, Map.of("create", "true"))) {
      Files.writeString(
          Files.createDirectories(inside.getPath("/source/relations")).resolve("mine.rules"),
          "EXTENDS:Finnish\n" + PREFERENCE);
      parsers.add(
          Parser.builder()
              .grammar(Files.copy(home.resolve("mine.jar"), inside.getPath("/mine.jar")))
              .build());
    }
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {application.toUri().toURL()})) {
      Thread.currentThread().setContextClassLoader(loader);
      parsers.add(Parser.builder().grammarResource("mine.jar").build());
      parsers.add(Parser.builder().grammarResource("/source").build());
      assertThatThrownBy(Parser.builder().grammarResource("other.jar")::build)
          .hasMessage("other.jar: not on the class path");
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
    assertThat(parsers)
        .map(parser -> parser.parse(TEXT).get(0).words().get(2).function())
        .containsOnly("Modifier");
  }
}
