package fi.sukkula;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.testing.Grammars;
import fi.sukkula.testing.Trees;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the encoder adds to a parse, beyond better scores. */
class EncodedParsesTest {
  private static Word word(Parser parser, String text, String form) {
    Sentence sentence = parser.parse(text).get(0);
    Trees.assertWellFormed(sentence);
    return sentence.words().stream()
        .filter(word -> word.form().equals(form))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Mitä hän yrittää sanoa? | Mitä | sanoa | FrontedMember",
        "Sitä kirjettä en ole uskaltanut avata. | kirjettä | avata | FrontedMember",
        "Sellaisia työntekijöitä haetaan, jotka osaavat ruotsia. | osaavat | työntekijöitä | ExtraposedClause"
      })
  void aCrossingArcNamesItsRule(String text, String form, String head, String rule) {
    Word moved = word(Parser.finnish(), text, form);
    Word regent = moved.head().orElseThrow();

    assertThat(regent.form()).isEqualTo(head);
    assertThat(regent.dependants()).contains(moved);
    assertThat(moved.rule().map(Rule::name)).contains(rule);
    assertThat(moved.id() < regent.span().first() || moved.id() > regent.span().last()).isTrue();
  }

  @Test
  void aLoweredObjectGetsItsRoleFromItsNewHead() {
    assertThat(word(Parser.finnish(), "Mitä hän yrittää ostaa?", "Mitä").role()).contains("Theme");
  }

  @Test
  void aHeadingIsPartedFromTheSentenceThatItRunsInto() {
    String text =
        "Koulun historia Koulu perustettiin vuonna 1950, ettei lasten tarvitsisi kävellä.";
    List<Sentence> sentences = Parser.finnish().parse(text);

    assertThat(sentences)
        .map(Sentence::text)
        .containsExactly("Koulun historia", text.substring("Koulun historia ".length()));
    assertThat(sentences.get(1).words().get(0).start()).isEqualTo(text.indexOf("Koulu "));
    assertThat(Conllu.format(sentences)).contains("6-7\tettei");
    assertThat(Parser.finnish().parse("Koulun rehtori Matti Lehtinen jäi eläkkeelle.")).hasSize(1);
  }

  @Test
  void aRelationThatNoModelHasMetWinsWhereItIsRight(@TempDir Path folder) throws IOException {
    String text = "Näin eilen talon takana kissan.";
    Grammars.copyFinnish(
        folder, rules -> rules.replaceAll("\\b(Loose)?(Post|Ad)position;|; LooseAdposition", ""));
    assertThat(word(Parser.builder().grammar(folder).build(), text, "takana").label())
        .isNotEqualTo("case");

    // It is far too wide, so the encoder must tell where it is right.
    Path nominal = folder.resolve("automata/nominal.rules");
    Files.writeString(
        nominal,
        Files.readString(nominal).replace("STATE:N?\n", "STATE:N?\n  ((D=+phrase) Newcomer);\n")
            + "RELATION:Newcomer (D=-Clause) -> (ATTACH Adposition)\n");
    Sentence sentence = Parser.builder().grammar(folder).build().parse(text).get(0);

    assertThat(sentence.words())
        .filteredOn(word -> word.rule().map(Rule::name).equals(Optional.of("Newcomer")))
        .map(word -> word.form() + " of " + word.head().orElseThrow())
        .containsExactly("takana of talon");
  }
}
