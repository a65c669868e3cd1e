package fi.sukkula.translate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Lexicon;
import fi.sukkula.io.InputException;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.testing.Shared;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Tense;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Voice;
import fi.sukkula.tree.WordClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranslatorTest {
  private static final Translator TRANSLATOR = Translator.builtIn();

  @Test
  void theCliticPapersPairsInBothDirections() throws IOException {
    for (String[] pair : rows(Shared.file("cases/clitics.tsv"))) {
      assertThat(TRANSLATOR.toFinnish(pair[0]).text()).isEqualTo(pair[1]);
      assertThat(TRANSLATOR.toEnglish(pair[1]).text()).isEqualTo(pair[0]);
    }
  }

  @Test
  void theReportsExamples() throws IOException {
    for (String[] row : rows(Shared.file("cases/translation.tsv"))) {
      assertThat(TRANSLATOR.toFinnish(row[0]).text()).isIn(List.of(row[1].split("\\|")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"first", "second", "third", "fourth"})
  void theSameConstructionsWithOtherWords(String name) throws IOException {
    List<String> missed = new ArrayList<>();
    List<String[]> rows = rows(Path.of("src/test/resources/translation", name + ".tsv"));
    for (String[] row : rows) {
      try {
        String text =
            (row[0].equals("fi") ? TRANSLATOR.toFinnish(row[1]) : TRANSLATOR.toEnglish(row[1]))
                .text();
        missed.addAll(
            List.of(row[2].split("\\|")).contains(text)
                ? List.of()
                : List.of(row[1] + "\t" + text));
      } catch (InputException e) {
        missed.add(row[1] + "\tREFUSED");
      }
    }
    assertThat(missed)
        .containsExactlyElementsOf(
            rows(Path.of("src/test/resources/translation/known-misses.tsv")).stream()
                .filter(row -> row[0].equals(name))
                .map(row -> row[1] + "\t" + row[2])
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          As we know, John actually doesn't drink milk either. | Eihän Jussi juo maitoakaan.
          I wonder, does John drink milk?                      | Juokohan Jussi maitoa?
          Is it John that drinks milk?                         | Jussiko maitoa juo?
          Didn't the boys read books?                          | Eivätkö pojat lukeneet kirjoja?
          What does Mary drink?                                | Mitä Marja juo?
          We haven't bought the car.                           | Me emme ole ostaneet autoa.
          He was seen.                                         | Hänet nähtiin.
          Don't open the door.                                 | Älä avaa ovea.
          I must buy the car.                                  | Minun täytyy ostaa auto.
          He has two old dogs.                                 | Hänellä on kaksi vanhaa koiraa.
          He sold his book.                                    | Hän myi kirjansa.
          John reads and doesn't write.                        | Jussi lukee eikä kirjoita.
          He said that Mary lives in Tampere.                  | Hän sanoi, että Marja asuu Tampereella.
          We stay at home.                                     | Me pysymme kotona.
          He goes to work.                                     | Hän menee töihin.
          The boys played yesterday.                           | Pojat leikkivät eilen.
          Today it rains.                                      | Tänään sataa.
          Pekka loves Zorblat.                                 | Pekka rakastaa Zorblatia.
          """)
  void bothWays(String english, String finnish) {
    assertThat(TRANSLATOR.toFinnish(english).text()).isEqualTo(finnish);
    assertThat(TRANSLATOR.toEnglish(finnish).text()).isEqualTo(english);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          He took the profit home.                         | Hän kotiutti voiton.
          He took the book home.                           | Hän vei kirjan kotiin.
          He took the root.                                | Hän otti juuren.
          She ran into the house.                          | Hän juoksi taloon.
          He turned the light off.                         | Hän sammutti valon.
          He turned off the light.                         | Hän sammutti valon.
          He took the book and she went home.              | Hän otti kirjan ja hän meni kotiin.
          They are interested in music.                    | He ovat kiinnostuneita musiikista.
          The old man, while reading the book, drank wine. | Vanha mies lukiessaan kirjaa joi viiniä.
          When seeing the dog, I stopped.                  | Nähdessäni koiran minä pysähdyin.
          He is going to buy twenty-one cars.              | Hän aikoo ostaa kaksikymmentäyksi autoa.
          Who are they?                                    | Keitä he ovat?
          He cut the bread with a knife.                   | Hän leikkasi leivän veitsellä.
          She read them. It rains.                         | Hän luki ne. Sataa.
          """)
  void toFinnish(String english, String finnish) {
    assertThat(TRANSLATOR.toFinnish(english).text()).isEqualTo(finnish);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fi | He reads the xylograph.         | unknown word 'xylograph'
          fi | The man who sleeps is old.      | a relative clause
          fi | There is a dog in the house.    | unknown construction
          fi | He drink milk.                  | no rule joins 'He'
          fi | ?                               | unknown construction
          en | Jussi juo ksylitolia.           | unknown word 'ksylitolia'
          en | Jussi joisi maitoa.             | the conditional
          en | Jussi juo maitoahan.            | a clitic out of place
          en | Talossa on koira.               | unknown construction
          en | Vuonna 1946 sairaala sai nykyiset tilansa. | unknown construction
          en | Hän osti 1,000 kirjaa.          | this numeral
          en | Mihin sinä menit?               | unknown construction
          en | Heidän täytyi pysähtyä.         | would not be English
          en | Hän on ystävällinen koiralle.   | adjective
          fi | He bought a house with a garden. | this use of 'with'
          fi | I am cold.                      | 'cold' of such a noun
          fi | He reads the book in two hours. | a year or a duration
          """)
  void whatIsOutsideIsNamed(String target, String sentence, String reason) {
    Function<String, Translation> translate =
        target.equals("fi") ? TRANSLATOR::toFinnish : TRANSLATOR::toEnglish;
    assertThatThrownBy(() -> translate.apply(sentence))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aUsersEntriesComeFirstAndTheirFaultsAreGivenByLine(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("own.txt"), "noun lamp = lamppu\nverb zap out = sammuttaa object:Acc\n");
    Translation translation = TRANSLATOR.withLexicon(file).toFinnish("He zapped the lamp out.");
    assertThat(translation.text()).isEqualTo("Hän sammutti lampun.");
    assertThat(translation.entries()).contains("noun lamp = lamppu [" + file + ":1]");
    Files.writeString(file, "nuon lamp = lamppu\n\nverb zap = sammuttaa object:Accusative\nlamp\n");
    assertThatThrownBy(() -> TRANSLATOR.withLexicon(file))
        .hasMessageContainingAll(
            ":1: unknown kind 'nuon'; did you mean 'noun'?",
            ":3: 'Accusative' is no case",
            ":4: expected");
    Files.writeString(file, "verb eat = syödä objekt:Par\nverb zop = talo object:Par\n");
    assertThatThrownBy(() -> TRANSLATOR.withLexicon(file))
        .hasMessageContainingAll(
            ":1: unknown attribute or preposition 'objekt'; did you mean 'object'?",
            ":2: 'talo' does not inflect");
  }

  @Test
  void theLexiconIsLargeAndEveryVerbAndNounInflects() {
    List<Entry> entries = Lexicon.builtIn().entries();
    assertThat(entries).hasSizeGreaterThan(800);
    assertThat(entries)
        .filteredOn(entry -> entry.kind() == Entry.Kind.VERB && entry.english().size() > 1)
        .hasSizeGreaterThan(200);
    for (Entry entry : entries) {
      boolean verb = entry.kind() == Entry.Kind.VERB;
      if (verb || entry.kind() == Entry.Kind.NOUN) {
        Features features =
            verb
                ? Features.of(Tense.PAST, Voice.PASSIVE, VerbForm.FINITE)
                : Features.of(Case.PARTITIVE, GrammaticalNumber.PLURAL);
        assertThat(
                Morphology.finnish()
                    .inflect(
                        entry.finnish().get(0), verb ? WordClass.VERB : WordClass.NOUN, features))
            .as(entry.source())
            .isNotEmpty();
      }
    }
  }

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t"))
        .toList();
  }
}
