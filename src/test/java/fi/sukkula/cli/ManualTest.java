package fi.sukkula.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the manual's examples, and compares what they print with what the manual shows. */
class ManualTest {
  private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|\\S+");

  /** The example's own {@code System} hides Java's, so that its output can be read. */
  private static final String PROGRAM =
      """
      import fi.sukkula.*;
      import fi.sukkula.morphology.*;
      import fi.sukkula.query.*;
      import fi.sukkula.search.*;
      import fi.sukkula.translate.*;
      import fi.sukkula.tree.*;
      import java.nio.file.*;
      import java.sql.*;
      import java.util.*;
      import java.util.stream.*;

      public class Example {
        static class System {
          static java.io.PrintStream out;
        }

        public static void run(java.io.PrintStream out) throws Exception {
          System.out = out;
          %s
        }
      }
      """;

  @TempDir Path folder;

  /** A {@code console} block is commands after {@code $}, each with its output. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/ask.md",
        "docs/clitics.md",
        "docs/command-line.md",
        "docs/facts.md",
        "docs/formats.md",
        "docs/search.md",
        "docs/grammar-tools.md",
        "docs/morphology.md",
        "docs/numerals.md",
        "docs/roles.md",
        "docs/rule-language.md",
        "docs/translation.md",
        "docs/verb-constructions.md"
      })
  void commandsPrintWhatIsShown(String page) throws IOException {
    List<String> blocks = blocks(page, "console");
    assertThat(blocks).isNotEmpty();
    for (String block : blocks) {
      for (String example : block.split("(?m)^(?=\\$ )")) {
        String[] parts = example.split("\n", 2);
        assertThat(parts[0]).startsWith("$ ./sukkula ");
        Cli result = Cli.run(arguments(parts[0]));
        assertThat((result.err() + result.out()).strip())
            .as(page + ": " + parts[0])
            .isEqualToNormalizingNewlines(parts[1].strip());
      }
    }
  }

  /** A {@code java} block prints its lines that start with {@code //}. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/ask.md",
        "docs/clitics.md",
        "docs/facts.md",
        "docs/library.md",
        "docs/search.md",
        "docs/numerals.md",
        "docs/roles.md",
        "docs/verb-constructions.md"
      })
  void javaCompilesAndPrintsWhatIsShown(String page) throws Exception {
    List<String> blocks = blocks(page, "java");
    assertThat(blocks).isNotEmpty();
    for (String code : blocks) {
      List<String> shown =
          code.lines()
              .filter(line -> line.startsWith("// "))
              .map(line -> line.substring(3))
              .toList();
      assertThat(run(code, folder).lines()).as(code).isNotEmpty().containsExactlyElementsOf(shown);
    }
  }

  @Test
  void theReferencesGrammarPassesItsExamples() throws IOException {
    Files.createDirectory(folder.resolve("automata"));
    Files.writeString(
        folder.resolve("automata/verb.rules"), blocks("docs/rule-language.md", "rules").get(0));
    assertThat(Cli.run("grammar", "test", folder))
        .isEqualTo(new Cli(0, "2 of 2 examples hold\n", ""));
  }

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(Files.readString(Path.of(page)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  static Object[] arguments(String command) {
    return ARGUMENT.matcher(command).results().skip(2).map(ManualTest::unquoted).toArray();
  }

  private static String unquoted(MatchResult argument) {
    return argument.group(1) == null ? argument.group() : argument.group(1);
  }

  static String run(String code, Path folder) throws Exception {
    Path source = Files.writeString(folder.resolve("Example.java"), PROGRAM.formatted(code));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, output, "-proc:none", "-encoding", "UTF-8", source.toString());
    assertThat(status).as(output.toString(UTF_8)).isZero();
    output.reset();
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, ManualTest.class.getClassLoader())) {
      loader
          .loadClass("Example")
          .getMethod("run", PrintStream.class)
          .invoke(null, new PrintStream(output, true, UTF_8));
    }
    return output.toString(UTF_8);
  }
}
