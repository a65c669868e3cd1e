package fi.sukkula.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Checks the library's jars, and builds a user's Maven project against them. */
class LibraryIT {
  /** All that a user may inherit. The last four come with Guava. */
  private static final List<String> INHERITED =
      List.of(
          "sukkula",
          "antlr4-runtime",
          "asm",
          "jspecify",
          "juniversalchardet",
          "guava",
          "jackson-core",
          "fastcsv",
          "failureaccess",
          "listenablefuture",
          "error_prone_annotations",
          "j2objc-annotations");

  /** Installs into a repository of its own. The real one is only read, to save downloads. */
  private static final String BUILD =
      """
      cp -r "$CHECKOUT/src/test/resources/library-user/." .
      maven() {
        mvn --batch-mode --quiet -Dmaven.repo.local="$PWD/repository" -Dcache="$(cat cache)" \\
          -Dsukkula.version="$VERSION" "$@"
      }
      maven install:install-file -DpomFile="$CHECKOUT/pom.xml" \\
        -Dfile="$CHECKOUT/target/sukkula-$VERSION.jar"
      maven compile
      """;

  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aUsersProjectParsesAndInheritsOnlyTheParsersOwnLibraries() throws Exception {
    Shell shell = new Shell(folder);
    Path cache = Path.of(System.getProperty("maven.repository"));
    Files.writeString(folder.resolve("cache"), cache.toUri().toString());
    Files.writeString(folder.resolve("in.txt"), "Hän sanoi, ettei tule.\n\nKiekko heitettiin.\n");
    shell.run(BUILD);

    List<String> artifacts =
        List.of(Files.readString(folder.resolve("classpath")).strip().split(":")).stream()
            .map(jar -> Path.of(jar).getParent().getParent().getFileName().toString())
            .toList();
    assertThat(artifacts).contains("sukkula").isSubsetOf(INHERITED);

    String user = "java -cp \"target/classes:$(cat classpath)\" User in.txt";
    String command = "java -jar \"$CHECKOUT/target/sukkula.jar\" parse in.txt";
    String grammar = " \"$CHECKOUT/examples/teaching\"";
    assertThat(shell.run(user)).contains("\tsanoa\tVERB\t").isEqualTo(shell.run(command));
    assertThat(shell.run(user + grammar)).isEqualTo(shell.run(command + " --grammar" + grammar));

    String modular =
        "java -p \"$(cat classpath)\" --add-modules fi.sukkula -cp target/classes User in.txt";
    assertThat(shell.run(modular)).isEqualTo(shell.run(user));
    assertThat(shell.run(modular + grammar)).isEqualTo(shell.run(user + grammar));
  }

  @Test
  void theLibraryJarHoldsNoOtherLibrary() throws IOException {
    try (ZipFile jar = open("")) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("fi/sukkula/Parser.class", "META-INF/LICENSE")
          .allMatch(
              name ->
                  name.equals("module-info.class")
                      || name.startsWith("fi/")
                      || name.startsWith("META-INF/"));
    }
  }

  @Test
  void theSourcesAreInAJar() throws IOException {
    try (ZipFile jar = open("-sources")) {
      assertThat(jar.stream().map(ZipEntry::getName)).contains("fi/sukkula/Parser.java");
    }
  }

  @Test
  void theJavadocShowsTheSupportedApiAndNothingElse() throws IOException {
    String manual = Files.readString(Path.of("docs/library.md"));
    try (ZipFile jar = open("-javadoc")) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("fi.sukkula/fi/sukkula/Parser.html", "fi.sukkula/fi/sukkula/tree/Word.html");
      for (ZipEntry page : Collections.list(jar.entries())) {
        if (page.getName().matches("fi[a-z./]+/[A-Z][\\w.]*\\.html")) {
          String type = page.getName().replaceAll(".*/|\\.html", "");
          assertThat(manual.contains(type + "`")).as("the manual lists " + type).isTrue();
          String html = new String(jar.getInputStream(page).readAllBytes(), UTF_8);
          assertThat(html.contains("@Internal")).as(type + " shows something internal").isFalse();
        }
      }
    }
  }

  private static ZipFile open(String classifier) throws IOException {
    return new ZipFile("target/sukkula-" + Shell.VERSION + classifier + ".jar");
  }
}
