package fi.sukkula.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.tree.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormatTest {
  private static final Sentence SENTENCE =
      Conllu.parsed(
          """
          1 Vanha vanha ADJ A Case=Nom 2 amod _ Function=Old|Gloss=old
          2 linja-auto linja#auto NOUN _ _ 3 nsubj _ _
          3 tuli tulla VERB _ _ 0 root 0:root SpaceAfter=No
          4 :) :) SYM _ _ 3 discourse _ _
          """);

  private static String write(Format format, Sentence sentence, int rank) {
    StringBuilder out = new StringBuilder();
    format.write(sentence, new Position(7, rank), out);
    return out.toString();
  }

  @Test
  void conllu() {
    assertThat(write(Format.CONLLU, SENTENCE, 0))
        .isEqualTo(
            Conllu.tabbed(
                """
                # sent_id = 7
                # text = Vanha linja-auto tuli:)
                1 Vanha vanha ADJ A Case=Nom 2 amod _ Gloss=old|Function=Amod
                2 linja-auto linja#auto NOUN _ _ 3 nsubj _ Function=Nsubj
                3 tuli tulla VERB _ _ 0 root _ Function=Root|SpaceAfter=No
                4 :) :) SYM _ _ 3 discourse _ Function=Discourse

                """));
  }

  @Test
  void conlluKeepsCommentsAndContractions() {
    String given =
        """
        # newdoc id = d
        # sent_id = s
        # text = Miksei?
        # rank = 9
        1-2 Miksei _ _ _ _ _ _ _ SpaceAfter=No
        1 Miksi miksi ADV _ _ 2 advmod _ Function=Advmod
        2 ei ei AUX _ _ 0 root _ Function=Root
        3 ? ? PUNCT _ _ 2 punct _ Function=Punct

        """;
    Sentence sentence = Conllu.parsed(given);
    assertThat(write(Format.CONLLU, sentence, 0)).isEqualTo(Conllu.tabbed(given));
    assertThat(write(Format.CONLLU, sentence, 2))
        .startsWith("# sent_id = s-2\n# text = Miksei?\n# rank = 2\n# score = -1.5000\n1-2\t");
  }

  @Test
  void brackets() {
    String tree = "(((Vanha)Amod linja-auto)Nsubj tuli (:\\))Discourse)\n";
    assertThat(write(Format.BRACKETS, SENTENCE, 0)).isEqualTo(tree);
    assertThat(write(Format.BRACKETS, SENTENCE, 1)).isEqualTo("1\t-1.5000\t" + tree);
  }

  @Test
  void tree() {
    assertThat(write(Format.TREE, SENTENCE, 1))
        .isEqualTo(
            """
            Vanha linja-auto tuli:)
            rank 1, score -1.5000
            tuli           Root       root       tulla                VERB
            ├─ linja-auto  Nsubj      nsubj      linja-auto  a.rel:2  NOUN
            │  └─ Vanha    Amod       amod       vanha       a.rel:1  ADJ Case=Nom
            └─ :)          Discourse  discourse  :)          a.rel:4  SYM

            """);
  }

  @Test
  void json() {
    Sentence quote = Conllu.parsed("1 \"ä\\ 007 X _ Case=Nom 0 root _ _");
    assertThat(write(Format.JSON, quote, 2))
        .isEqualTo(
            """
            {"text":"\\"ä\\\\","rank":2,"score":-1.5000,"words":[{"id":1,"form":"\\"ä\\\\",\
            "lemma":"007","upos":"X","feats":{"Case":"Nom"},"head":0,"deprel":"root",\
            "function":"Root","rule":null,"start":0,"end":3,"role":null,"value":null,\
            "predicate":null,"construction":null}],"clauses":[],\
            "entities":[],"quantities":[],"noun_phrases":[],"facts":[]}
            """);
    assertThat(write(Format.JSON, SENTENCE, 0))
        .contains("\"rule\":\"a.rel:2\"", "\"lemma\":\"linja-auto\"")
        .doesNotContain("rank");
  }

  @ParameterizedTest
  @EnumSource(
      value = Format.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"ENTITIES", "FACTS"})
  void aDeepTreeNeedsNoStackAndLinearSpace(Format format) {
    int size = 20_000;
    StringBuilder chain = new StringBuilder();
    for (int id = 1; id <= size; id++) {
      chain.append(id).append(" w").append(id).append(" _ _ _ _ " + (id - 1) + " dep _ _\n");
    }
    String written = write(format, Conllu.parsed(chain.toString()), 0);
    assertThat(written.contains("w" + size)).isTrue();
    assertThat(written.length()).isLessThan((format == Format.SVG ? 1000 : 250) * size);
  }
}
