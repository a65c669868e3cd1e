package fi.sukkula.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of the launcher through a link in another folder, with stand-ins for its tools. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path home;
  private Path bin;

  @BeforeEach
  void layOutAProject() throws IOException {
    home = folder.toRealPath().resolve("my project");
    for (String part : List.of("src/main", "relations", "automata", "english", "lexicon")) {
      Files.createDirectories(home.resolve(part));
    }
    Files.createFile(home.resolve("pom.xml"));
    Files.copy(Path.of("sukkula"), home.resolve("sukkula"), COPY_ATTRIBUTES);
    bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("link"), Path.of("../my project/sukkula"));
    tool("java", "printf '[%s]' \"$@\"");
    tool("mvn", "echo noise; touch target/sukkula.jar");
  }

  @Test
  void buildsOnlyWhenTheJarIsMissingOrStale() throws Exception {
    Path jar = home.resolve("target/sukkula.jar");
    Cli first = launch();
    assertThat(first.err()).isEqualTo("sukkula: building " + jar + "\n");
    assertThat(first.out()).endsWith("[-jar][" + jar + "][two words]").doesNotContain("noise");
    assertThat(launch()).isEqualTo(new Cli(0, first.out(), ""));
    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    assertThat(launch()).isEqualTo(first);
  }

  @Test
  void aRebuildLeavesAnOpenJarAsItWas() throws Exception {
    tool("mvn", "echo new >target/sukkula.jar");
    Path jar =
        Files.writeString(
            Files.createDirectory(home.resolve("target")).resolve("sukkula.jar"), "old");
    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    try (InputStream open = Files.newInputStream(jar)) {
      launch();
      assertThat(open).hasContent("old");
    }
    assertThat(jar).hasContent("new");
  }

  @Test
  void aFailedBuildShowsTheGrammarsFaults() throws Exception {
    tool("mvn", "echo '[ERROR] noise'; echo 'automata/a.rules:3:5: unknown feature X'; exit 1");
    Cli result = launch();
    assertThat(result.err()).contains("automata/a.rules:3:5: ").doesNotContain("noise");
    assertThat(result.out()).isEmpty();
    assertThat(result.status()).isEqualTo(1);
  }

  private void tool(String name, String script) throws IOException {
    Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private Cli launch() throws Exception {
    ProcessBuilder builder = new ProcessBuilder(bin.resolve("link").toString(), "two words");
    builder.environment().put("PATH", bin + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", folder.toString());
    Process process = builder.directory(folder.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, err);
  }
}
