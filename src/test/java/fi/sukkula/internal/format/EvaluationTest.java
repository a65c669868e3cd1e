package fi.sukkula.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fi.sukkula.io.InputException;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  private static final String GOLD =
      """
      1 Kissa kissa NOUN _ Case=Nom 3 nsubj _ _
      2 on olla AUX _ _ 3 aux _ _
      3 syönyt syödä VERB _ _ 0 root _ _
      4 ym. ym. ADV _ _ 3 advmod _ _
      """;

  private static Evaluation against(String system) {
    return Evaluation.of(Conllu.read(GOLD), Conllu.read(system));
  }

  @Test
  void ignoresSubtypesAndFeaturesOfOneLanguage() {
    Evaluation evaluation =
        against(GOLD.replace("nsubj", "nsubj:cop").replace("Case=Nom", "Case=Nom|Clitic=Kin"));
    assertThat(Metric.values()).allMatch(metric -> evaluation.score(metric) == 100);
  }

  @Test
  void eachMetricCountsItsOwnErrors() {
    String system =
        """
        1 Kissa kissa NOUN _ Case=Nom 3 obj _ _
        2 on olla VERB _ _ 3 aux _ _
        3 syönyt syödä VERB _ _ 0 root _ _
        4 ym. y ADV _ _ 3 advmod _ _
        """;
    assertThat(against(system).report())
        .isEqualTo(
            """
            Tokens    100.00
            Sentences 100.00
            Words     100.00
            UPOS       75.00
            UFeats    100.00
            Lemmas     75.00
            UAS       100.00
            LAS        75.00
            CLAS       66.67
            MLAS       33.33
            BLEX       33.33
            """);
    assertThat(against(system).reportByLabel().lines())
        .contains(
            "aux              1     100.00  100.00  100.00",
            "nsubj            1       0.00    0.00    0.00  taken for obj (1)");
  }

  @Test
  void alignsWordsThatAreSplitDifferently() {
    Evaluation evaluation = against(GOLD.replace("ym.", "ym") + "\n1 . . PUNCT _ _ 0 root _ _");
    assertThat(evaluation.score(Metric.SENTENCES)).isZero();
    assertThat(evaluation.score(Metric.LAS)).isCloseTo(200.0 * 3 / 9, within(1e-9));
  }

  @Test
  void namesThePlaceWhereTheTextsPart() {
    assertThatThrownBy(() -> against("\n" + GOLD.replace("syönyt", "juonut")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f:2: the text differs")
        .hasMessageContainingAll("juonut", "syönyt", "at f:1");
    assertThatThrownBy(() -> against("")).hasMessageContaining("the system file ends before");
  }
}
