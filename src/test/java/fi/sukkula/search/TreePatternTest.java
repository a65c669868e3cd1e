package fi.sukkula.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Maps;
import fi.sukkula.Conllu;
import fi.sukkula.Parser;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreePatternTest {
  private static final Sentence SENTENCE =
      Conllu.read(
              new StringReader(
                  """
      1 Vanha vanha ADJ _ Case=Nom 3 amod _ Function=Attribute
      2 iso iso ADJ _ Case=Nom 3 amod _ Function=Attribute
      3 Pekka Pekka PROPN _ Case=Nom 4 nsubj _ Function=Subject|Role=Agent
      4 odottaa odottaa VERB _ Clitic=Han,Ko|Tense=Pres 0 root _ _
      5 linja-autoa linja#auto NOUN _ Case=Par 4 obj _ _
      6 ja ja CCONJ _ _ 8 cc _ _
      7 kahvia kahvi NOUN _ Case=Par 8 obj _ _
      8 juo juoda VERB _ Tense=Pres 4 conj _ _
      """
                      .replace(' ', '\t')))
          .findFirst()
          .orElseThrow();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "L=odottaa >obj Case=Par; odottaa",
        "VERB >obj _ !>nsubj _; juo",
        "VERB >obj@L _; juo",
        "_ <obj@L _; linja-autoa",
        "Par&!L=kahvi; linja-autoa",
        "ADJ|PROPN <nsubj _; Pekka",
        "_ >amod _ >amod _; Pekka",
        "_ >amod _ >amod _ >amod _; ''",
        "_ >amod _ >amod L=vanha; Pekka",
        "_ >nsubj (_ >amod iso); odottaa",
        "_ >nsubj|>cc _; odottaa juo",
        "VERB !(>nsubj|>amod) _; juo",
        "PROPN >!amod _; ''",
        "_ <root _; odottaa",
        "_ !< _; odottaa",
        "L=linja-auto; linja-autoa",
        "L=linja#auto; linja-autoa",
        "Clitic=Ko; odottaa",
        "Tense; odottaa juo",
        "/^v/i; Vanha",
        "L=/da$/; juo",
        "_ >Subject Role=Agent; odottaa",
        "Function=Attribute . PROPN; iso",
        "ADJ <lin_2:3 VERB; Vanha iso",
        "PROPN + CCONJ; Pekka",
        "PROPN + ADV; ''",
        "VERB -> _ >obj _; odottaa juo",
        "VERB -> _ >nsubj _; ''",
        "Entity=PER; Pekka",
        "\"VERB\"; ''"
      })
  void findsTheFirstNodesWords(String pattern, String forms) {
    assertThat(
            TreePattern.compile(pattern).find(SENTENCE).stream()
                .map(match -> match.word().form())
                .collect(Collectors.joining(" ")))
        .isEqualTo(forms);
  }

  @Test
  void namesTheWordsOfNodes() {
    Match match =
        TreePattern.compile("VERB >obj _{o} >nsubj (_{s} >amod _{a} >amod Vanha)")
            .find(SENTENCE)
            .get(0);
    assertThat(Maps.transformValues(match.nodes(), Word::form))
        .isEqualTo(Map.of("o", "linja-autoa", "s", "Pekka", "a", "iso"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "VERB >obj; 10; expected a word",
        "VERB NOUN; 6; join tests",
        "(VERB; 1; never closed",
        "L=/[/; 3; regular",
        "Entity=X; 8; PER",
        "_ !>obj _{o}; 10; cannot have a name",
        "''; 1; empty"
      })
  void aFaultGetsACaret(String pattern, int column, String cause) {
    assertThatThrownBy(() -> TreePattern.compile(pattern))
        .isInstanceOfSatisfying(
            InputException.class,
            fault -> {
              assertThat(fault.faults().get(0)).contains("column " + column + ":", cause);
              assertThat(fault.faults().get(2)).isEqualTo(" ".repeat(column + 1) + "^");
            });
  }

  @Test
  void stopsARegularExpressionThatWouldNeverEnd() {
    Sentence sentence = Parser.finnish().parseWords(List.of("a".repeat(60) + "!"));
    assertThatThrownBy(() -> TreePattern.compile("/^(.*a){20}$/").find(sentence))
        .hasMessageContaining("takes too long");
  }
}
