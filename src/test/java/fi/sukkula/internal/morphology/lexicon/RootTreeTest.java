package fi.sukkula.internal.morphology.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.internal.morphology.paradigm.Paradigm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RootTreeTest {
  private static final Lexicon LEXICON = Lexicon.builtIn();

  /** The entries, with their grades, that a walk along a whole root finds. */
  private static Map<Entry, Integer> walk(Lexicon lexicon, String root) {
    int node = 0;
    for (int at = 0; at < root.length() && node != RootTree.NONE; at++) {
      node = lexicon.roots.after(node, Paradigm.letter(root, at));
    }
    Map<Entry, Integer> found = new HashMap<>();
    int first = node == RootTree.NONE ? node : lexicon.roots.firstRoot(node);
    for (int place = first; place != RootTree.NONE; place = lexicon.roots.nextRoot(place)) {
      found.put(lexicon.ofRoot(place), lexicon.roots.grades(place));
    }
    return found;
  }

  @Test
  void findsEveryRootOfEveryEntryInItsGrades() {
    for (Entry entry : LEXICON.entries()) {
      for (String root : entry.roots()) {
        assertThat(walk(LEXICON, root).get(entry))
            .as(root)
            .isEqualTo(entry.gradesOf(root, 0, root.length()));
      }
    }
  }

  @Test
  void findsNothingHalfWayAlongARootOrPastIt() {
    Entry entry = LEXICON.find("kaupunki").get(0);
    Lexicon one = new Lexicon(List.of(entry));

    assertThat(walk(one, entry.weak())).containsOnlyKeys(entry);
    assertThat(walk(one, "kaup")).isEmpty();
    assertThat(walk(one, entry.weak() + "x")).isEmpty();
    assertThat(walk(new Lexicon(List.of()), "")).isEmpty();
  }

  @Test
  void rareLettersAreToldApartThoughTheyShareABit(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("words.txt"), "zérbo NOUN 1\n");
    WordForms words = WordForms.finnish().withLexicon(file);

    assertThat(words.candidates("zérbossa").get(0).origin()).isEqualTo(Origin.LEXICON);
    assertThat(words.candidates("zèrbossa")).noneMatch(found -> found.origin() == Origin.LEXICON);
  }
}
