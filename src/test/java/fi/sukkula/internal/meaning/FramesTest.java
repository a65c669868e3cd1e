package fi.sukkula.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.io.InputException;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FramesTest {
  private static final Frames BUILT_IN = Frames.with(List.of(), List.of());

  @TempDir Path folder;

  @Test
  void theLexiconsVerbsHaveEnoughFrames() throws IOException {
    List<Frame> frames =
        firstFields("lexicon/verbs.txt")
            .flatMap(lemma -> BUILT_IN.of(verb(lemma)).stream())
            .toList();
    assertThat(
            frames.stream().filter(frame -> frame.members().isEmpty()).map(Frame::lemma).distinct())
        .hasSizeGreaterThanOrEqualTo(400);
    assertThat(
            frames.stream()
                .filter(frame -> !frame.members().isEmpty())
                .map(Frame::lemma)
                .distinct())
        .hasSizeGreaterThanOrEqualTo(150);
  }

  @Test
  void everyVerbWithAFrameIsInTheLexicon() throws IOException {
    List<String> listed =
        Stream.concat(firstFields("lexicon/verbs.txt"), firstFields("lexicon/auxiliaries.txt"))
            .toList();
    assertThat(firstFields("lexicon/frames/verbs.txt")).isSubsetOf(listed);
    assertThat(firstFields("lexicon/frames/multi-word-verbs.txt")).isSubsetOf(listed);
  }

  @Test
  void theBuiltInFramesNameOnlyDeclaredRoles() throws IOException {
    List<String> declared =
        firstFields("relations/roles.rules")
            .filter(field -> field.startsWith("ROLE:"))
            .map(field -> field.substring("ROLE:".length()))
            .toList();
    List<Path> files =
        List.of(
            Path.of("lexicon/frames/verbs.txt"), Path.of("lexicon/frames/multi-word-verbs.txt"));
    assertThat(Frames.with(files, declared).of(verb("antaa"))).isNotEmpty();
  }

  @Test
  void ownFramesComeBeforeTheBuiltInOnes() throws IOException {
    Path file = Files.writeString(folder.resolve("own.txt"), "antaa subject=Giver\n");
    List<Frame> frames = Frames.with(List.of(file), List.of("Giver")).of(verb("antaa"));
    assertThat(frames.get(0).roles()).isEqualTo(Map.of("subject", "Giver"));
    assertThat(frames.subList(1, frames.size())).isEqualTo(BUILT_IN.of(verb("antaa")));
  }

  @Test
  void everyFaultIsReportedWithItsLine() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("own.txt"),
            """
        # A comment counts as a line.
        subject=Agent
        antaa subject=Agent pois
        antaa subject=Giver
        antaa subject=Agent
        antaa subject=Agent subject=Agent
        pitää huolta(huoli subject=Agent
        """);
    assertThatThrownBy(() -> Frames.with(List.of(file), List.of("Agent")))
        .isInstanceOfSatisfying(
            InputException.class,
            e ->
                assertThat(e.faults())
                    .containsExactly(
                        file
                            + ":2: a frame starts with its verb, as in: pitää subject=Experiencer elative=Theme",
                        file + ":3: expected slot=Role, found 'pois'",
                        file + ":4: the grammar declares no role 'Giver'",
                        file + ":6: the slot subject is given twice",
                        file + ":7: expected form(lemma), found 'huolta(huoli'"));
  }

  private static Reading verb(String lemma) {
    return new Reading(lemma, WordClass.VERB, Features.NONE);
  }

  private static Stream<String> firstFields(String file) throws IOException {
    return Files.readAllLines(Path.of(file)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split("\\s", 2)[0].replace("#", ""));
  }
}
