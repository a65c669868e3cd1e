package fi.sukkula.internal.morphology;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.morphology.analysis.Candidate;
import fi.sukkula.internal.morphology.paradigm.Lines;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.testing.Shared;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the morphology with word lists and treebanks that others have made. */
class ReferenceDataTest {
  @Test
  void inflectGivesWiktionarysForms() throws IOException {
    List<Integer> places =
        Files.readAllLines(Shared.file("words/inflections.tsv")).stream()
            .map(UniMorph::parse)
            .flatMap(Optional::stream)
            .map(
                row ->
                    Morphology.finnish()
                        .inflect(row.lemma(), row.wordClass(), row.features())
                        .indexOf(row.form()))
            .toList();
    long found = places.stream().filter(place -> place >= 0 && place < 6).count();
    long first = places.stream().filter(place -> place == 0).count();
    assertThat(report("inflect, among six", found, places.size())).isGreaterThan(98);
    assertThat(report("inflect, first", first, places.size())).isGreaterThan(96);
  }

  @Test
  void classesAgreeWithKotus() throws IOException {
    Map<String, String> kotus = new HashMap<>();
    for (String line : Files.readAllLines(Shared.file("words/kotus.tsv"))) {
      String[] fields = line.split("\t");
      // Classes 50 and 51 only say that the word is a compound.
      if (fields.length > 1 && !fields[1].matches(".*5[01].*")) {
        kotus.merge(fields[0], fields[1], (one, other) -> one + "," + other);
      }
    }
    int compared = 0;
    List<String> differing = new ArrayList<>();
    for (String name : List.of("nouns.txt", "verbs.txt", "adjectives.txt")) {
      for (Lines lines = Lines.ofLexicon(name); lines.next(); ) {
        List<String> fields = lines.fields();
        String theirs = kotus.get(fields.get(0).replace("#", ""));
        if (theirs != null && !fields.contains("+prefix")) {
          compared++;
          if (!List.of(theirs.split(",")).contains(fields.get(2).split(",")[0])) {
            differing.add(fields + " is " + theirs);
          }
        }
      }
    }
    assertThat(report("classes as in Kotus", compared - differing.size(), compared))
        .as(differing.toString())
        .isGreaterThan(99.8);
  }

  @ParameterizedTest
  @CsvSource({"train-*, 96.5", "tune-*, 95"})
  void theTreebanksReadingIsAmongFewCandidates(String glob, double floor) throws IOException {
    List<String> lines = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Shared.file("treebank"), glob)) {
      for (Path file : files) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    List<String[]> words =
        lines.stream()
            .filter(line -> line.matches("\\d+\t.*"))
            .map(line -> line.split("\t"))
            .toList();
    int found = 0;
    int offered = 0;
    for (String[] word : words) {
      List<Candidate> candidates = Morphology.finnish().forms().candidates(word[1]);
      offered += candidates.size();
      found += candidates.stream().anyMatch(candidate -> isGold(candidate.reading(), word)) ? 1 : 0;
    }
    assertThat(report(glob + " recall", found, words.size())).isGreaterThan(floor);
    assertThat(report(glob + " candidates", offered, words.size())).isLessThan(220);
  }

  private static boolean isGold(Reading reading, String[] word) {
    return reading.wordClass().name().equals(word[3])
        && reading.features().equals(Features.parse(word[5]))
        && reading.lemma().replaceAll("[-#]", "").equals(word[2].replaceAll("[-#]", ""));
  }

  private static double report(String what, long count, int total) {
    double percent = 100.0 * count / total;
    System.out.printf("%s: %.1f%% of %d%n", what, percent, total);
    return percent;
  }
}
