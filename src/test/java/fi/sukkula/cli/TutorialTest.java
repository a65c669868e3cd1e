package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial from an empty folder: saves each listing and runs each command. */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```");
  private static final String GRAMMAR = "my-grammar";

  @TempDir Path home;

  @Test
  void everyStepPrintsWhatIsShown() throws Exception {
    for (MatchResult block :
        BLOCK.matcher(Files.readString(Path.of("docs/tutorial.md"))).results().toList()) {
      String text = block.group(2);
      if (block.group(1).equals("rules")) {
        Files.writeString(home.resolve(text.substring("# ".length(), text.indexOf('\n'))), text);
      } else if (block.group(1).equals("java")) {
        assertThat(
                ManualTest.run(text.replace("\"my-", "\"" + home + "/my-"), home)
                    .lines()
                    .map(line -> "// " + line))
            .isNotEmpty()
            .containsExactlyElementsOf(
                text.lines().filter(line -> line.startsWith("// ")).toList());
      } else {
        assertThat(block.group(1)).isEqualTo("console");
        for (String step : text.split("(?m)^(?=\\$ )")) {
          String[] parts = step.split("\n", 2);
          assertThat(run(parts[0]).strip()).as(parts[0]).isEqualTo(parts[1].strip());
        }
      }
    }
    assertThat(Cli.run("grammar", "test", home.resolve(GRAMMAR)))
        .isEqualTo(new Cli(0, "4 of 4 examples hold\n", ""));
  }

  private String run(String command) throws IOException {
    Object[] arguments = ManualTest.arguments(command);
    if (command.startsWith("$ mkdir -p ")) {
      for (int i = 1; i < arguments.length; i++) {
        Files.createDirectories(home.resolve(arguments[i].toString()));
      }
      return "";
    }
    assertThat(command).startsWith("$ ./sukkula ");
    Cli result =
        Cli.run(
            Arrays.stream(arguments)
                .map(
                    word ->
                        word.toString().startsWith("my-") ? home.resolve(word.toString()) : word)
                .toArray());
    return (result.err() + result.out()).replace(home + "/", "");
  }
}
