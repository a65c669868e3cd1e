package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.google.common.base.Enums;
import fi.sukkula.Conllu;
import fi.sukkula.Parser;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarJarTest {
  private static final String TEXT =
      "Nuorena poika heitti kiekkoa. Pojat pitävät isosta blarkista.";

  @TempDir Path folder;

  private Path compile(Object grammar) {
    Path jar = folder.resolve("grammar.jar");
    assertThat(Cli.run("grammar", "compile", grammar, "-o", jar).status()).isZero();
    return jar;
  }

  private static Cli parse(Object grammar) {
    return Cli.run("parse", "--grammar", grammar, "--format", "json", "--text", TEXT);
  }

  @Test
  void holdsTheLexiconFramesAndModel() throws IOException {
    Path source = folder.resolve("source");
    for (String part : List.of("relations", "automata")) {
      Files.createDirectories(source.resolve(part));
      try (Stream<Path> files = Files.list(Path.of(part))) {
        for (Path file : files.toList()) {
          Files.copy(file, source.resolve(file));
        }
      }
    }
    Files.createDirectories(source.resolve("lexicon/frames"));
    Files.writeString(
        source.resolve("lexicon/frames/own.txt"), "pitää subject=Time elative=Time\n");
    Files.copy(
        Path.of("src/main/resources/fi/sukkula/internal/ranking/weights/finnish.model"),
        source.resolve("own.model"));
    Files.writeString(source.resolve("lexicon/own.txt"), "blarkki NOUN 5A +animal\n");
    Path jar = compile(source);
    assertThat(parse(jar)).isEqualTo(parse(source));
    assertThat(parse(jar).out())
        .contains("relations/subject.rules:", "\"lemma\":\"blarkki\"")
        .isNotEqualTo(Cli.run("parse", "--format", "json", "--text", TEXT).out());
    assertThat(Cli.run("parse", "--grammar", jar, "--n-best", 2, "--text", TEXT).status()).isZero();
    assertThat(parse(compile(".")))
        .isEqualTo(parse("."))
        .isEqualTo(Cli.run("parse", "--format", "json", "--text", TEXT));
    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      assertThat(inside.getPath("lexicon/nouns.txt")).exists();
    }
  }

  @Test
  void loadsWithoutAntlrAndAsm() throws Exception {
    Path jar = compile("examples/teaching");
    List<URL> path = new ArrayList<>();
    for (Class<?> needed : List.of(Parser.class, Enums.class, JsonFactory.class)) {
      path.add(needed.getProtectionDomain().getCodeSource().getLocation());
    }
    try (URLClassLoader bare =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      assertThat(bare.getResource("org/objectweb/asm/Type.class")).isNull();
      assertThat(bare.getResource("org/antlr/v4/runtime/Token.class")).isNull();
      Object builder = bare.loadClass(Parser.class.getName()).getMethod("builder").invoke(null);
      builder.getClass().getMethod("grammar", Path.class).invoke(builder, jar);
      Object parser = builder.getClass().getMethod("build").invoke(builder);
      Object trees = parser.getClass().getMethod("parse", String.class).invoke(parser, TEXT);
      assertThat(
              bare.loadClass(Conllu.class.getName())
                  .getMethod("format", List.class)
                  .invoke(null, trees))
          .isEqualTo(Cli.run("parse", "--grammar", "examples/teaching", "--text", TEXT).out());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "META-INF/MANIFEST.MF, Sukkula-Grammar-Format: 2, 'has format 2, which is newer'",
    "META-INF/MANIFEST.MF, Manifest-Version: 1.0, not a grammar",
    "fi/sukkula/compiled/UserGrammar.tables, other, damaged"
  })
  void refusesAChangedJar(String entry, String content, String message) throws IOException {
    Path jar = compile("examples/teaching");
    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      Files.writeString(inside.getPath(entry), content + "\n");
    }
    assertRefused(jar, message);
  }

  @Test
  void refusesWhatIsCutShortMissingOrNoJar() throws IOException {
    Path jar = compile("examples/teaching");
    assertRefused(Files.write(jar, Arrays.copyOf(Files.readAllBytes(jar), 900)), "cut short");
    assertRefused(Files.writeString(jar, "text"), "not a grammar");
    assertRefused(folder.resolve("absent.jar"), "no such file");
  }

  @Test
  void theJarOutlivesAFailedCompilationAndIsNoOutput() throws IOException {
    Path jar = compile("examples/teaching");
    byte[] before = Files.readAllBytes(jar);
    assertThat(
            Cli.run(
                    "grammar",
                    "compile",
                    "src/test/resources/rule-language/faults-of-frames",
                    "-o",
                    jar)
                .status())
        .isEqualTo(1);
    assertThat(Cli.run("parse", "--grammar", jar, "--text", TEXT, "-o", jar).status()).isEqualTo(1);
    assertThat(jar).hasBinaryContent(before);
  }

  private static void assertRefused(Path jar, String message) {
    Cli result = parse(jar);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith(jar + ": ").contains(message).hasLineCount(1);
  }
}
