package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which model ranks a grammar of one's own. */
class GrammarModelTest {
  private static final String TEXT =
      "Hallitus päätti eilen, että uuden lain valmistelua jatketaan ensi syksynä. Oltuaan kotona hän lepäsi.";
  private static final Path TAGGED = Path.of("src/test/resources/released/tagged.conllu");

  @TempDir Path folder;

  private Path copyOfFinnish(String name) throws IOException {
    Path copy = folder.resolve(name);
    for (String part : List.of("relations", "automata")) {
      Files.createDirectories(copy.resolve(part));
      try (Stream<Path> files = Files.list(Path.of(part))) {
        for (Path file : files.toList()) {
          Files.copy(file, copy.resolve(file));
        }
      }
    }
    return copy;
  }

  private static Cli parse(Object... options) {
    return Cli.run(
        Stream.concat(Stream.of("parse", "--format", "json", "--text", TEXT), Stream.of(options))
            .toArray());
  }

  private Path treebank() throws IOException {
    return Files.writeString(
        folder.resolve("trees.conllu"),
        Cli.run("parse", "--input", "conllu", "--keep-tags", TAGGED).out()
            + Cli.run("parse", "--text", TEXT).out());
  }

  @Test
  void aCopyAndItsJarGiveTheBuiltInTreesAndWithoutAModelRuleOrder() throws IOException {
    Path copy = copyOfFinnish("copy");
    Path jar = folder.resolve("copy.jar");
    Cli.run("grammar", "compile", copy, "-o", jar);
    assertThat(parse("--grammar", copy)).isEqualTo(parse("--grammar", jar)).isEqualTo(parse());
    Files.delete(copy.resolve("relations/model.rules"));
    assertThat(parse("--grammar", copy)).isEqualTo(parse("--rules")).isNotEqualTo(parse());
  }

  @Test
  void bothGrammarsAreComparedUnderOneControl() throws IOException {
    Path ranked = copyOfFinnish("ranked");
    Path plain = copyOfFinnish("plain");
    Files.delete(plain.resolve("relations/model.rules"));
    Path trees = treebank();
    for (List<Path> pair : List.of(List.of(ranked, plain), List.of(plain, ranked))) {
      assertThat(
              Cli.run("grammar", "test", pair.get(0), "--treebank", trees, "--against", pair.get(1))
                  .out())
          .startsWith("As good as")
          .contains("with ranking, was 100.00. Sentences: 0 better, 0 worse");
    }
    assertThat(
            Cli.run(
                    "grammar",
                    "test",
                    ranked,
                    "--treebank",
                    trees,
                    "--against",
                    "examples/teaching")
                .out())
        .doesNotContain("with ranking");
  }

  @Test
  void aModelOfAnotherGrammarIsRefusedAndOneOfItsOwnIsFoundByName() throws IOException {
    Path own = folder.resolve("own");
    Files.copy(
        Path.of("examples/teaching/automata/verb.rules"),
        Files.createDirectories(own.resolve("automata")).resolve("verb.rules"));
    Path named = Files.writeString(own.resolve("automata/model.rules"), "MODEL:Finnish");
    assertThat(parse("--grammar", own).err())
        .contains("trained for a different grammar")
        .hasLineCount(1);
    Path model = Files.createDirectory(own.resolve("models")).resolve("a.model");
    assertThat(Cli.run("train", "--grammar", own, treebank(), "-o", model).status()).isZero();
    assertThat(parse("--model", model).err())
        .startsWith(model + ": trained for a different grammar");
    Files.writeString(named, "MODEL:\"models/a.model\"");
    assertThat(parse("--grammar", own, "--n-best", 2).status()).isZero();
    Files.writeString(named, "MODEL:Swedish");
    assertThat(parse("--grammar", own).err()).contains("model.rules:1:7: unknown model Swedish");
  }
}
