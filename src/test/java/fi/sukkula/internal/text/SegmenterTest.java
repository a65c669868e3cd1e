package fi.sukkula.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import fi.sukkula.Parser;
import fi.sukkula.internal.segment.Contraction;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.testing.Shared;
import fi.sukkula.tree.Word;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SegmenterTest {
  private final List<String> warnings = new ArrayList<>();

  private static List<Segment> all(Iterator<Segment> segments) {
    List<Segment> list = new ArrayList<>();
    segments.forEachRemaining(list::add);
    return list;
  }

  private List<Segment> split(String text) {
    return all(Segmenter.text(new StringReader(text), warnings::add));
  }

  private static String show(List<Segment> segments) {
    return segments.stream()
        .map(segment -> segment.tokens().stream().map(Token::form).collect(Collectors.joining("|")))
        .collect(Collectors.joining("¶"));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "examples.tsv", delimiter = '\t', quoteCharacter = '¤')
  void splitsAsTheTreebankDoes(String text, String expected) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertThat(show(split(text.replace("\\n", lineEnd)))).isEqualTo(expected);
    }
  }

  @Test
  void splitsTheSharedCases() throws IOException {
    List<String> cases = Files.readAllLines(Shared.file("cases/segmentation.tsv"));
    assertThat(cases).isNotEmpty();
    for (String line : cases) {
      String[] fields = line.split("\t");
      assertThat(show(split(fields[0]))).isEqualTo(fields[1].replace("ettei", "että|ei"));
    }
  }

  @Test
  void aContractionIsTwoWordsInOneToken() {
    Segment segment = split("No miksei?").get(0);
    assertThat(segment.text()).isEqualTo("No miksei?");
    assertThat(segment.contractions()).containsExactly(new Contraction(2, 3, "miksei", ""));
    assertThat(segment.tokens().subList(1, 3))
        .containsExactly(new Token("miksi", 3, 7, false), new Token("ei", 7, 9, false));
  }

  @Test
  void offsetsPointIntoTheTextAsGiven() {
    Segment segment = split("\uFEFFPa\u0308i\u00ADvä\u200B,\r\n 1\u00A0000\u200B 😀").get(0);
    assertThat(segment.text()).isEqualTo("Päivä, 1 000 😀");
    assertThat(segment.tokens())
        .extracting(Token::form, Token::start, Token::end)
        .containsExactly(
            tuple("Päivä", 1, 8), tuple(",", 9, 10), tuple("1 000", 13, 18), tuple("😀", 20, 22));
  }

  @Test
  void eachLineIsOneSentence() {
    Reader in = new StringReader("Yksi. Kaksi\r\n\r\n \u200B\nklo 5\n100 kertaa");
    assertThat(show(all(Segmenter.lines(in, warnings::add))))
        .isEqualTo("Yksi|.|Kaksi¶klo|5¶100|kertaa");
  }

  @Test
  void onlyAVeryLongSentenceEndsAtASemicolonOrNumberedClause() {
    String clause = "sana ".repeat(40) + "loppu";
    assertThat(split(clause + "; " + clause + ", (2) " + clause)).hasSize(3);
    assertThat(split("Yksi tuli; toinen lähti, (2) kolmas jäi.")).hasSize(1);
  }

  @Test
  void blankTextHasNoSentences() {
    assertThat(split("")).isEmpty();
    assertThat(split(" \n\uFEFF\n\n\t")).isEmpty();
  }

  /** A pipe whose writer has sent this much and is waiting for the answer. */
  private static Reader waitingPipe(String sent) {
    return new StringReader(sent) {
      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        assertThat(count).as("a read that would block").isPositive();
        return count;
      }
    };
  }

  @Test
  void answersAFinishedParagraphOrLineAtOnce() {
    Iterator<Segment> text = Segmenter.text(waitingPipe("Hei. Osta esim.\r\r"), warnings::add);
    assertThat(show(List.of(text.next(), text.next()))).isEqualTo("Hei|.¶Osta|esim|.");
    assertThat(Segmenter.lines(waitingPipe("Sivu 5\n"), warnings::add).next().text())
        .isEqualTo("Sivu 5");
  }

  @Test
  void aRunOnIsCutWithOneWarningAndNoLoss() {
    List<Segment> segments = split("\n\nja " + "ettei ".repeat(50_000));
    assertThat(segments).allMatch(segment -> segment.tokens().size() <= Segmenter.MAX_WORDS);
    assertThat(segments.stream().mapToInt(segment -> segment.tokens().size()).sum())
        .isEqualTo(100_001);
    assertThat(warnings).containsExactly("line 3: a sentence is cut every 1000 words");
  }

  @Test
  void aSentenceOfExactlyTheLimitIsNotCut() {
    assertThat(split("ja ".repeat(Segmenter.MAX_WORDS - 1) + ". Hei.")).hasSize(2);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "a-", "a.", "1,", "İ", "a\u00AD", "\u0301\u0323", "😀"})
  void aHugeWordStaysWhole(String unit) {
    List<Segment> segments = split(unit.repeat(1_000_000 / unit.length()) + " loppu");
    assertThat(segments.stream().mapToInt(segment -> segment.tokens().size()).sum())
        .isBetween(2, 3);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aWordPastTheLimitIsCutWithAWarning() {
    assertThat(split("a".repeat(Segmenter.MAX_CHARACTERS + 5)))
        .extracting(segment -> segment.text().length())
        .containsExactly(Segmenter.MAX_CHARACTERS, 5);
    assertThat(warnings).contains("line 1: a word is cut after 2000000 characters");
  }

  @Test
  void controlsThatStandForWindowsMarksAreThoseMarks() {
    assertThat(Parser.finnish().parse("\u00945\u00966 \u0080\u0094\u0085").get(0).words())
        .map(Word::form)
        .containsExactly("”", "5–6", "€", "”", "…");
  }

  @ParameterizedTest
  @CsvSource({
    "kirjas-,tossa,kirjastossa",
    "linja-,auto,linja-auto",
    "Etelä-,Suomi,Etelä-Suomi",
    "EU-,maa,EU-maa",
    "KIRJAS-,TO,KIRJASTO",
    "kahvi-,ja,kahvi- ja",
    "vai-,kkei,vaikka ei"
  })
  void joinsAWordThatIsHyphenatedAcrossTwoLines(String first, String second, String words) {
    Segment sentence =
        Segmenter.text(new StringReader(first + "\r\n" + second), warning -> {}).next();
    assertThat(sentence.tokens()).extracting(Token::form).containsExactly(words.split(" "));
    assertThat(Segmenter.lines(new StringReader(first + "\n" + second), warning -> {}))
        .toIterable()
        .hasSize(2);
  }
}
