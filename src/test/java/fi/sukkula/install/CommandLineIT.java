package fi.sukkula.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the runnable jar and a fresh clone as a new user would, far from the checkout. */
@DisabledOnOs(OS.WINDOWS)
class CommandLineIT {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void copyTheJar() throws IOException {
    shell = new Shell(folder);
    Files.copy(Path.of("target/sukkula.jar"), folder.resolve("sukkula.jar"));
  }

  @Test
  void theJarAloneParses() throws Exception {
    Files.writeString(folder.resolve("in.txt"), "Tyttö näki järven.");
    assertThat(shell.run("java -jar sukkula.jar parse in.txt --format json"))
        .contains("\"lemma\":\"järvi\"", "\"function\":\"Object\"");
  }

  @Test
  void theJarAloneCompilesAGrammar() throws Exception {
    String script =
        """
        cp -r "$CHECKOUT/examples/teaching" grammar
        java -jar sukkula.jar parse --grammar grammar --text 'Kiekko heitettiin.' --format brackets
        """;
    assertThat(shell.run(script)).startsWith("((Kiekko)Object heitettiin");
  }

  @Test
  void theJarKnowsItsVersionAndShowsExamples() throws Exception {
    assertThat(shell.run("java -jar sukkula.jar --version").strip())
        .isEqualTo("sukkula " + Shell.VERSION);
    assertThat(shell.run("java -jar sukkula.jar --help")).contains("Examples:\n  sukkula parse ");
  }

  @Test
  void bashCompletesCommandsOptionsAndValues() throws Exception {
    String script =
        """
        set +e
        source <(java -jar sukkula.jar completion)
        completer=$(complete -p sukkula | sed -E 's/.*-F ([^ ]+).*/\\1/')
        for COMP_LINE in 'sukkula pa' 'sukkula parse --form' 'sukkula parse --format br'; do
          COMP_WORDS=($COMP_LINE)
          COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
          "$completer"
          echo "${COMPREPLY[@]}"
        done
        """;
    assertThat(shell.run(script).lines()).containsExactly("parse", "--format", "brackets");
  }

  /** A clone holds the last commit, so this also finds a file that was never added. */
  @Test
  void aCloneRunsTheReadmesFirstCommand() throws Exception {
    assumeTrue(Files.exists(Path.of(".git")), "not a git checkout");
    shell.run("git clone --quiet --depth 1 \"file://$CHECKOUT\" 'my clone'");
    Path clone = folder.resolve("my clone");
    Matcher example =
        Pattern.compile("(?s)```console\n\\$ ([^\n]*)\n(.*?)(?:\\$ |```)")
            .matcher(Files.readString(clone.resolve("README.md")));
    assertThat(example.find()).isTrue();
    assertThat(shell.run("cd 'my clone'\n" + example.group(1))).isEqualTo(example.group(2));
    assertThat(clone.resolve("target")).isDirectoryNotContaining("glob:**-{sources,javadoc}.jar");
    assertThat(Files.readString(clone.resolve("sukkula.cmd"))).startsWith("@echo off\r\n");
  }
}
