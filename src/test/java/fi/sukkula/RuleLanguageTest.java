package fi.sukkula;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.io.InputException;
import fi.sukkula.testing.Trees;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each folder is a grammar that shows one feature of the rule language. Its input has a sentence a
 * line, of words {@code form/UPOS/FEATS/lemma}; its result is each tree with its labels and roles,
 * or the faults.
 */
class RuleLanguageTest {
  static List<Path> folders() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/rule-language"))) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("folders")
  void givesTheExpectedResult(Path folder) throws IOException {
    assertThat(resultOf(folder)).isEqualTo(Files.readAllLines(folder.resolve("expected.txt")));
  }

  private static List<String> resultOf(Path folder) throws IOException {
    try {
      Engine engine = Engine.of(Language.load(folder, null, null));
      return Files.readAllLines(folder.resolve("input.txt")).stream()
          .map(line -> parse(engine, line))
          .toList();
    } catch (InputException e) {
      return e.faults().stream()
          .map(fault -> fault.substring(folder.toString().length() + 1))
          .toList();
    }
  }

  private static String parse(Engine engine, String line) {
    List<Token> tokens = new ArrayList<>();
    List<Reading> readings = new ArrayList<>();
    for (String word : line.split(" ")) {
      String[] fields = word.split("/");
      tokens.add(new Token(fields[0], 0, 0, true));
      Features features = Features.parse(fields.length > 2 ? fields[2] : "_");
      readings.add(
          new Reading(fields[fields.length > 3 ? 3 : 0], WordClass.valueOf(fields[1]), features));
    }
    Sentence sentence = engine.parse(new Segment(line, tokens, List.of(), List.of()), readings);
    return Trees.brackets(sentence)
        + " "
        + sentence.words().stream().map(RuleLanguageTest::label).collect(joining(" "));
  }

  private static String label(Word word) {
    return word.label()
        + (word.rule().filter(Rule::lenient).isPresent() ? "?" : "")
        + word.role().map(role -> "=" + role).orElse("");
  }
}
