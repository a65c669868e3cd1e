package fi.sukkula.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.segment.Contraction;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SegmenterPropertiesTest {
  private static final String WORDS =
      "talo Hän SE ä Ö esim jne ettei Ellen 1 15 000 2020 toukokuuta kysyi www. http:// D x"
          + " . . .. … ! ? , : ; - – ( ) ” \" ' / % @ # * • + _ < ^ ° 😀 ❤";

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
            Arbitraries.of(WORDS.split(" ")),
            Arbitraries.of(WORDS.split(" ")),
            Arbitraries.of(" ", " ", " ", " ", "\n", "\r\n", "\t", "\u00A0", "\u00AD", "\0"))
        .list()
        .ofMaxSize(60)
        .map(parts -> String.join("", parts));
  }

  private static List<Segment> split(String text, int readSize) {
    StringReader in =
        new StringReader(text) {
          @Override
          public int read(char[] target, int offset, int length) throws IOException {
            return super.read(target, offset, Math.min(length, readSize));
          }
        };
    List<Segment> segments = new ArrayList<>();
    Segmenter.text(in, warning -> {}).forEachRemaining(segments::add);
    return segments;
  }

  /** The tokens as written, with each contraction whole. */
  private static List<Token> written(Segment segment) {
    List<Token> tokens = new ArrayList<>(segment.tokens());
    for (int i = segment.contractions().size() - 1; i >= 0; i--) {
      Contraction contraction = segment.contractions().get(i);
      Token last = tokens.remove(contraction.last() - 1);
      int start = tokens.get(contraction.first() - 1).start();
      tokens.set(
          contraction.first() - 1,
          new Token(contraction.form(), start, last.end(), last.spaceAfter()));
    }
    return tokens;
  }

  private static String visible(String text) {
    return Normalizer.normalize(text).replaceAll("\\s", "");
  }

  @Property(seed = "1", tries = 3000)
  void tokensCoverTheTextAtTheirOffsets(@ForAll("texts") String text) {
    int end = 0;
    for (Segment segment : split(text, Integer.MAX_VALUE)) {
      StringBuilder joined = new StringBuilder();
      for (Token token : written(segment)) {
        assertThat(visible(text.substring(end, token.start()))).isEmpty();
        assertThat(visible(text.substring(token.start(), token.end())))
            .isNotEmpty()
            .satisfies(written -> assertSpells(written, token, text));
        joined.append(token.form()).append(token.spaceAfter() ? " " : "");
        end = token.end();
      }
      assertThat(segment.text()).isEqualTo(joined.toString().strip());
    }
    assertThat(visible(text.substring(end))).isEmpty();
  }

  @Property(seed = "2", tries = 300)
  void theSizeOfReadsDoesNotMatter(@ForAll("texts") String text) {
    assertThat(split(text, 1)).isEqualTo(split(text, Integer.MAX_VALUE));
  }

  @Property(seed = "3")
  void invisibleDifferencesDoNotMatter(@ForAll("texts") String text) {
    String saved =
        java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFD)
            .replace(" ", "\u200B\u00A0")
            .replace(".", "\u200B.")
            .replace("a", "a\u00AD");
    assertThat(forms(saved)).isEqualTo(forms(text));
  }

  private static List<List<String>> forms(String text) {
    return split(text, Integer.MAX_VALUE).stream()
        .map(segment -> segment.tokens().stream().map(Token::form).toList())
        .toList();
  }

  @Property(seed = "4")
  void anyCharactersGiveWordsThatFitAColumn(@ForAll String text) {
    assertThat(forms(text + " a").stream().flatMap(List::stream))
        .allMatch(form -> form.matches("\\S+( \\S+)*"));
  }

  /** A word that runs over a line end may lose the hyphen there. */
  private static void assertSpells(String written, Token token, String text) {
    String lost = text.substring(token.start(), token.end()).contains("\n") ? "[ -]" : " ";
    assertThat(written.replaceAll(lost, "")).isEqualTo(token.form().replaceAll(lost, ""));
  }
}
