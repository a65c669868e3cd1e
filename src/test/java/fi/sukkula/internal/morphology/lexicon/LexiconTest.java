package fi.sukkula.internal.morphology.lexicon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.analysis.FormAnalyser;
import fi.sukkula.internal.morphology.analysis.GuessWeights;
import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.internal.morphology.analysis.WordFinder;
import fi.sukkula.internal.morphology.generation.Inflector;
import fi.sukkula.internal.morphology.numeral.Numerals;
import fi.sukkula.internal.morphology.paradigm.Lines;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LexiconTest {
  private static final Features GENITIVE = Features.parse("Case=Gen");

  @TempDir Path folder;

  @Test
  void packingKeepsEveryEntry() throws IOException {
    List<Entry> entries = LexiconFiles.builtIn();
    assertThat(entries.stream().map(Entry::lemma).distinct().count()).isGreaterThan(6_000);
    Lexicon packed = new Lexicon(new PackedLexicon(PackedLexicon.pack(entries)));
    assertThat(packed.entries()).isEqualTo(entries);
    assertThat(entries).allMatch(entry -> packed.find(entry.lemma()).contains(entry));
  }

  @Test
  void binaryFilesOfAnotherVersionAreRefused() throws IOException {
    byte[] lexicon = PackedLexicon.pack(List.of());
    byte[] weights = Lines.resource(GuessWeights.FILE);
    lexicon[7]++;
    weights[7]++;
    assertThatThrownBy(() -> new PackedLexicon(lexicon)).hasMessageContaining("version 2");
    assertThatThrownBy(() -> new GuessWeights(weights)).hasMessageContaining("version 1");
  }

  @Test
  void aUsersWordsComeFirstReplaceOursAndMakeCompounds() throws IOException {
    WordForms morphology =
        WordForms.finnish()
            .withLexicon(write("my.txt", "# mine", "hilppa NOUN 9B +tool", "laki NOUN 7D"));
    Reading reading = morphology.analyze("hilpan").get(0);
    assertThat(reading.lemma()).isEqualTo("hilppa");
    assertThat(morphology.marks(reading)).containsExactly("tool");
    assertThat(morphology.analyze("kalahilpoissa").get(0).parts())
        .containsExactly("kala", "hilppa");
    assertThat(morphology.inflect("laki", WordClass.NOUN, GENITIVE)).containsExactly("laen");
    assertThat(WordForms.finnish().inflect("laki", WordClass.NOUN, GENITIVE)).startsWith("lain");
  }

  @Test
  void everyFaultIsReportedWithItsLine() throws IOException {
    Path file =
        write(
            "my.txt",
            "talo NOUN 1",
            "talo",
            "talo SUBST 1",
            "",
            "talo NOUN 50",
            "talo NOUN 38",
            "talo NOUN 1Z",
            "talo VERB 1",
            "talo NOUN 1 big",
            "talo NOUN 1 Case=Big",
            "talo# NOUN 1");
    assertThatThrownBy(() -> WordForms.finnish().withLexicon(file))
        .isInstanceOfSatisfying(
            InputException.class,
            e ->
                assertThat(e.faults())
                    .map(fault -> fault.substring(file.toString().length()))
                    .containsExactly(
                        ":2: expected a lemma, a word class and an inflection class, as in 'talo NOUN 1'",
                        ":3: unknown word class 'SUBST'; use NOUN, PROPN, VERB, ADJ, ADV or the like",
                        ":5: unknown inflection class '50'; use 1-49 for nominals, 52-78 for verbs or 99",
                        ":6: 'talo' does not fit class 38",
                        ":7: '1Z' has no gradation letter from A to M",
                        ":8: class 1 is for nominals, not VERB",
                        ":9: 'big' is neither a +mark nor Feature=Value",
                        ":10: unknown feature 'Case=Big'",
                        ":11: 'talo#' has an empty compound part"));
  }

  @Test
  void anyLineIsEitherAFaultOrAWordThatCanBeUsed() {
    Random random = new Random(3);
    List<String> lemmas =
        List.of("a", "yö", "talo", "-", "a-#b", "kk", "t", "tie", "X", "ies", "aa#t", "olla");
    List<String> classes =
        List.of(
            "1",
            "1A",
            "5D",
            "19",
            "41D",
            "48D",
            "67C",
            "99",
            "a:9",
            ":",
            ",",
            "cases",
            "cases /",
            "cases a/",
            "join",
            "end",
            "colon",
            "ä:41D",
            "prefix");
    List<String> notes =
        List.of(
            "",
            "+plural",
            "+agreeing",
            "+prefix",
            "+possessive",
            "+counting NumType=Card",
            "Case=Gen|Case=Acc",
            "Number=Sing Number=Plur");
    int accepted = 0;
    for (int i = 0; i < 5_000; i++) {
      String lemma = lemmas.get(random.nextInt(lemmas.size()));
      WordClass wordClass = random.nextBoolean() ? WordClass.NOUN : WordClass.VERB;
      String line =
          lemma
              + " "
              + wordClass
              + " "
              + classes.get(random.nextInt(classes.size()))
              + " "
              + notes.get(random.nextInt(notes.size()));
      LexiconReader reader = new LexiconReader();
      reader.read("my.txt", new Lines(line), 0, false);
      assertThat(reader.entries.size() + reader.faults.size()).as(line).isPositive();
      Lexicon lexicon = new Lexicon(reader.entries);
      WordFinder finder = new WordFinder(lexicon);
      Numerals numerals = new Numerals(lexicon);
      for (Entry entry : reader.entries) {
        accepted++;
        assertThat(new FormAnalyser(lexicon, finder, numerals, null).candidates(entry.lemma()))
            .as(line)
            .isNotEmpty();
        assertThat(
                new Inflector(lexicon, finder, numerals)
                    .inflect(entry.lemma(), wordClass, GENITIVE))
            .as(line)
            .doesNotContain("");
      }
    }
    assertThat(accepted).isGreaterThan(500);
  }

  @Test
  void aCopyOfTheLexiconFolderGivesTheBuiltInReadings() throws IOException {
    WordForms copy = WordForms.finnish().withGrammarLexicon(copyOfLexicon());
    for (String word :
        "kuusi on sinä tuli Turussa kalakeitossa ettei EU:n kaksisataa voi".split(" ")) {
      assertThat(copy.candidates(word)).isEqualTo(WordForms.finnish().candidates(word));
    }
  }

  @Test
  void anEditedCopyStandsInForTheBuiltInWordsAndTheUsersStay() throws IOException {
    List<Path> files = copyOfLexicon();
    write("nouns.txt", "hilppa NOUN 9B", "laki NOUN 5D");
    WordForms morphology =
        WordForms.finnish().withLexicon(write("my.txt", "laki NOUN 7D")).withGrammarLexicon(files);
    assertThat(morphology.candidates("hilpan").get(0).origin()).isEqualTo(Origin.LEXICON);
    assertThat(morphology.candidates("talossa"))
        .noneMatch(candidate -> candidate.origin() == Origin.LEXICON);
    assertThat(morphology.inflect("laki", WordClass.NOUN, GENITIVE)).containsExactly("laen");
  }

  @Test
  void aFolderWithoutParadigmsAddsItsWords() throws IOException {
    WordForms morphology =
        WordForms.finnish().withGrammarLexicon(List.of(write("nouns.txt", "hilppa NOUN 9B")));
    for (String word : List.of("hilpan", "talossa")) {
      assertThat(morphology.candidates(word).get(0).origin()).isEqualTo(Origin.LEXICON);
    }
  }

  @Test
  void editedParadigmsAreRefusedRatherThanIgnored() throws IOException {
    Path file = write("paradigms.txt", "# mine", "gradation A kk g");
    assertThatThrownBy(() -> WordForms.finnish().withGrammarLexicon(List.of(file)))
        .hasMessageStartingWith(file + ":2: differs from the built-in paradigms.txt");
  }

  private List<Path> copyOfLexicon() throws IOException {
    List<Path> copies = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("lexicon"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        copies.add(Files.copy(file, folder.resolve(file.getFileName())));
      }
    }
    return copies;
  }

  private Path write(String name, String... lines) throws IOException {
    return Files.write(folder.resolve(name), List.of(lines));
  }
}
