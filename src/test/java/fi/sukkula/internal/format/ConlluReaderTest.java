package fi.sukkula.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.internal.segment.Contraction;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.io.InputException;
import fi.sukkula.testing.Shared;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConlluReaderTest {
  private static final String SENTENCE =
      """
      1-2 Miksei _ _ _ _ _ _ _ Note=x
      1 Miksi miksi ADV Adv _ 3 advmod 3:advmod _
      2 ei ei AUX _ Polarity=Neg 3 aux _ _
      2.1 _ _ _ _ _ _ _ 3:conj _
      3 näy näkyä VERB _ _ 0 root _ SpaceAfter=No|Gloss=show
      4 ? _ _ _ _ _ _ _ _
      """;

  @Test
  void readsEveryColumn() {
    Annotated sentence = Conllu.read("\n# a note\n\n" + SENTENCE).get(0);
    assertThat(sentence.segment().text()).isEqualTo("Miksei näy?");
    assertThat(sentence.segment().comments()).containsExactly("# a note");
    assertThat(sentence.segment().contractions())
        .containsExactly(new Contraction(1, 2, "Miksei", "Note=x"));
    assertThat(sentence.segment().tokens())
        .containsExactly(
            new Token("Miksi", 0, 4, false, "Adv", ""),
            new Token("ei", 4, 6, true),
            new Token("näy", 7, 10, false, "", "Gloss=show"),
            new Token("?", 10, 11, true));
    assertThat(sentence.heads()).containsExactly(3, 3, 0, -1);
    assertThat(sentence.labels()).containsExactly("advmod", "aux", "root", "_");
    assertThat(sentence.readings().get(3)).isEqualTo(new Reading("_", WordClass.X, Features.NONE));
    assertThat(sentence.place()).isEqualTo("f:2");
  }

  @Test
  void takesTheTextCommentOnlyIfItSpellsTheWords() {
    Annotated wide = Conllu.read("# text = Miksei   näy?\n" + SENTENCE).get(0);
    assertThat(wide.segment().tokens().get(2).start()).isEqualTo(9);
    Annotated other = Conllu.read("# text = Jotain muuta\n" + SENTENCE).get(0);
    assertThat(other.segment().text()).isEqualTo("Miksei näy?");
  }

  @Test
  void readsAFileAsWindowsSavesIt(@TempDir Path folder) throws IOException {
    String text = Conllu.tabbed(SENTENCE).replace("\n", "\t\r\n").replace("ä", "a\u0308");
    Path file = Files.writeString(folder.resolve("f"), text, StandardCharsets.UTF_16);
    assertThat(ConlluReader.readAll(file))
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("segment.placement.source")
        .isEqualTo(Conllu.read(SENTENCE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 b | expected 10 columns",
        "2 b _ _ _ _ _ _ _ _ x | expected 10 columns",
        "2 b _ _ _ _  _ _ _ | the HEAD column is empty",
        "1 b _ _ _ _ _ _ _ _ | expected word 2, found 1; a blank line",
        "x b _ _ _ _ _ _ _ _ | ID 'x'",
        "2 b _ Noun _ _ _ _ _ _ | UPOS 'Noun'",
        "2 b _ _ _ Gen _ _ _ _ | FEATS 'Gen'",
        "2 b _ _ _ _ 99999999999 _ _ _ | HEAD '9",
        "2 b _ _ _ _ 3 _ _ _ | HEAD 3 is past",
        "2-3 b _ _ _ _ _ _ _ _ | the multi-word token's end 3 is past",
        "2-1 b _ _ _ _ _ _ _ _ | multi-word token 2-1 must end after",
        "1-2 b _ _ _ _ _ _ _ _ | multi-word token 1-2 must stand just before word 1"
      })
  void refusesAFaultyLine(String line, String cause) {
    assertThatThrownBy(() -> Conllu.read("1 a _ _ _ _ _ _ _ _\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f:2: " + cause);
  }

  @Test
  void reportsEachFaultySentenceOnce(@TempDir Path folder) throws IOException {
    String text = Conllu.tabbed(SENTENCE + "\n1 a\n2 b\n\n" + SENTENCE + "\n# text = a\n");
    Path file = Files.writeString(folder.resolve("f"), text);
    assertThatThrownBy(() -> ConlluReader.readAll(file))
        .hasMessage(
            "%s:8: expected 10 columns separated by tabs, found 2\n"
                + "%s:18: a sentence starts here but has no words",
            file, file);
  }

  @ParameterizedTest
  @CsvSource({
    "kesä#loma, kesälomalla, kesäloma, 2",
    "ilta#aurinko, Ilta-auringon, ilta-aurinko, 2",
    "linja-#auto, linja-autot, linja-auto, 2",
    "linja#auto#asema, linja-autoasemalla, linja-autoasema, 3",
    "maa#talous#alue, maatalous-alueet, maatalous-alue, 3",
    "Iso#Britannia, Isossa-Britanniassa, Iso-Britannia, 2",
    "elo#kuva, -elokuvassa, elokuva, 2",
    "'#', '#', '#', 1",
    "'#kesä', '#kesällä', '#kesä', 1",
    "C#, C#:lla, C#, 1",
    "C##kieli, C#-kielen, C#-kieli, 2",
    "a.fi/b#c, a.fi/b#c, a.fi/b#c, 1"
  })
  void findsThePlainLemma(String column, String form, String lemma, int parts) {
    Reading reading = Lemmas.reading(column, form, WordClass.NOUN, Features.NONE);
    assertThat(reading.lemma()).isEqualTo(lemma);
    assertThat(reading.parts()).hasSize(parts);
  }

  @Property(seed = "1")
  void aLemmaIsWrittenBackAsGiven(
      @ForAll @Chars({'a', 'b', '#', '-'}) @StringLength(min = 1, max = 9) String column,
      @ForAll @Chars({'a', 'b', '#', '-'}) @StringLength(min = 1, max = 9) String form) {
    Reading reading = Lemmas.reading(column, form, WordClass.X, Features.NONE);
    assertThat(Lemmas.column(reading)).isEqualTo(column);
  }

  @Test
  void loadsTheValidCasesOfTheUdTools() {
    File[] files = Shared.file("conllu-cases/valid").toFile().listFiles();
    assertThat(files).isNotEmpty();
    for (File file : files) {
      assertThat(ConlluReader.readAll(file.toPath()).isEmpty()).isEqualTo(file.length() == 0);
    }
  }

  @Test
  void readsOrPlacesTheMalformedCasesOfTheUdTools() {
    File[] files = Shared.file("conllu-cases/invalid-level1").toFile().listFiles();
    assertThat(files).isNotEmpty();
    for (File file : files) {
      try {
        assertThat(ConlluReader.readAll(file.toPath())).isNotEmpty();
      } catch (InputException e) {
        assertThat(e.faults()).allMatch(fault -> fault.matches(".*\\.conllu:\\d+: \\w.*"));
      }
    }
  }
}
