package fi.sukkula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text in capitals, without them, or laid out as headings and lists. */
class CapitalsAndLayoutTest {
  private static final int FORM = 1;
  private static final int LEMMA = 2;
  private static final int UPOS = 3;
  private static final int FEATS = 5;
  private static final int HEAD = 6;
  private static final int LABEL = 7;

  private static List<String> column(String text, int index) {
    return Cli.run("parse", "--text", text)
        .out()
        .lines()
        .filter(line -> line.contains("\t"))
        .map(line -> line.split("\t", -1)[index])
        .toList();
  }

  private static List<String> sentences(String text) {
    return Cli.run("parse", "--text", text)
        .out()
        .lines()
        .filter(line -> line.startsWith("# text = "))
        .map(line -> line.substring("# text = ".length()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Pekka Virtanen muutti Suomesta Ruotsiin.",
        "Vanha kissa ei syö kalaa, koska se on kipeä.",
        "Ministeri puhui EU:n budjetista Brysselissä.",
        "Eilen Liisa Zwackberg voitti MM-kisat.",
        "Tapasin Jaakko Tervolan Etelä-Afrikassa."
      })
  void capitalsChangeNothingButTheForms(String text) {
    for (String changed : List.of(text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT))) {
      for (int index : List.of(LEMMA, UPOS, FEATS, HEAD, LABEL)) {
        assertThat(column(changed, index)).as(changed).isEqualTo(column(text, index));
      }
      assertThat(String.join("", column(changed, FORM))).isEqualTo(changed.replace(" ", ""));
    }
  }

  @Test
  void aSmallLetterInOrdinaryTextStillMarksACommonWord() {
    assertThat(column("Hän opiskelee ruotsia.", UPOS).get(2)).isEqualTo("NOUN");
  }

  @Test
  void aScoreEndsASentenceWhateverTheCapitals() {
    assertThat(sentences("KOTIJOUKKUE VOITTI 3–0. YLEISÖ HURRASI.")).hasSize(2);
    assertThat(sentences("kotijoukkue voitti 3–0. yleisö hurrasi.")).hasSize(2);
    assertThat(sentences("koulussa on 1–6. luokat.")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Päivän sää\nHuomenna sataa koko maassa vettä ja tuuli on kovaa.",
        "PÄIVÄN SÄÄ\nHUOMENNA SATAA KOKO MAASSA VETTÄ JA TUULI ON KOVAA.",
        "päivän sää\nhuomenna sataa koko maassa vettä ja tuuli on kovaa."
      })
  void aHeadingIsASentenceOfItsOwn(String text) {
    assertThat(sentences(text)).isEqualTo(text.lines().toList());
  }

  @Test
  void wrappedTextWithoutCapitalsHasNoHeading() {
    assertThat(
            sentences(
                "huomenna sataa koko maassa vettä aamusta\nalkaen ja tuuli on rannikolla melko kovaa."))
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"•", "-", "*", "▪", "●", "➢", "\uF0B7"})
  void aBulletIsPunctuationAndStartsASentence(String bullet) {
    String list = bullet + "\tKoira haukkuu\n" + bullet + "\tKissa nukkuu\n";
    assertThat(column(list, LABEL))
        .containsExactly("punct", "nsubj", "root", "punct", "nsubj", "root");
    assertThat(column(list, FORM)).startsWith(bullet);
  }
}
