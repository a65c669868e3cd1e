package fi.sukkula.internal.morphology.numeral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import fi.sukkula.morphology.Morphology;
import fi.sukkula.morphology.Numeral;
import fi.sukkula.testing.Shared;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralsTest {
  private final Morphology finnish = Morphology.finnish();

  @Test
  void theReferenceCasesHoldBothWays() throws IOException {
    List<String> lines = Files.readAllLines(Shared.file("cases/numerals.tsv"));
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      String[] fields = line.split("\t");
      assertUsualBothWays(fields[0], fields[1]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0+Sg+Nom, nolla",
    "0+Pl+Ine, nollissa",
    "0+Ord+Sg+Gen, nollannen",
    "1000000+Sg+Nom, miljoona",
    "1000001+Sg+Gen, miljoonanyhden",
    "1000004+Sg+Nom, miljoonaneljä",
    "2000000+Sg+Nom, kaksimiljoonaa",
    "2000000+Ord+Sg+Ade, kahdennellamiljoonannella",
    "21000+Ord+Sg+Nom, kahdeskymmenesyhdestuhannes",
    "1001000000+Sg+Nom, miljardimiljoona",
    "3000000000+Pl+Par, kolmiamiljardeja",
    "101000000012+Sg+Nom, satayksimiljardiakaksitoista",
    "200+Sg+Abe, kahdettasadatta",
    "13+Pl+Abe, kolmittatoista",
    "25+Pl+Com, kaksinekymmenineviisine",
    "25+Sg+Com, kaksinekymmenineviisine",
    "3+Ord+Pl+Com, kolmansine",
    "2000+Pl+Ins, kaksintuhansin",
    "2+Sg+Ins, kaksin",
    "~20+Sg+Nom, toistakymmentä",
    "~20+Sg+Par, toistakymmentä",
    "~500+Sg+Par, viidettäsataa",
    "~3000+Sg+Nom, kolmattatuhatta",
    "~12000+Sg+Nom, kahdettatoistatuhatta",
    "~500000+Sg+Nom, viidettäsataatuhatta",
    "~20000000+Sg+Par, toistakymmentämiljoonaa"
  })
  void theUsualFormComesFirstAndIsReadBack(String analysis, String word) {
    assertUsualBothWays(analysis, word);
  }

  @ParameterizedTest
  @CsvSource({
    "1900+Sg+Nom, tuhatyhdeksänsataa yhdeksäntoistasataa",
    "1105+Sg+Gen, tuhannensadanviiden yhdentoistasadanviiden",
    "25+Ord+Sg+Gen, kahdennenkymmenennenviidennen kaksikymmentäviidennen",
    "25+Ord+Pl+Nom, kahdennetkymmenennetviidennet",
    "113+Ord+Sg+Nom, sadaskolmastoista satakolmastoista",
    "120+Ord+Sg+Nom, sadaskahdeskymmenes satakahdeskymmenes satakaksikymmenes",
    "102+Ord+Sg+Nom, sadastoinen sadaskahdes satatoinen satakahdes",
    "20+Pl+Gen, kaksienkymmenien kaksienkymmenten"
  })
  void everyVariantIsGiven(String analysis, String words) {
    assertThat(finnish.spellNumeral(Numeral.parse(analysis))).containsExactly(words.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "kahdensadan, 200+Sg+Gen",
    "kymmenen, 10+Sg+Nom 10+Sg+Gen",
    "kaksin, 2+Pl+Ins 2+Sg+Ins",
    "yhdettätoista, 11+Ord+Sg+Par 11+Sg+Abe",
    "toistakymmentä, ~20+Sg+Nom ~20+Sg+Par",
    "viidettä sataatuhatta, ~500000+Sg+Nom ~500000+Sg+Par",
    "kaksi tuhatta ja viisisataayksi, 2501+Sg+Nom",
    "Kaksi Miljoonaa kolmesataa tuhatta, 2300000+Sg+Nom",
    "kahtakosataatuhatta, 200000+Sg+Par",
    "kahtasataakotuhatta, 200000+Sg+Par",
    "kahtasataatuhattako, 200000+Sg+Par",
    "neljäkinkymmentähän, 40+Sg+Nom",
    "neljätoistakaan, 14+Sg+Nom",
    "kakskymmentäviis, 25+Sg+Nom",
    "kymmenientuhanten, 10000+Pl+Gen",
    "29:nsien, 29+Ord+Pl+Gen",
    "2:ssa, 2+Sg+Ine",
    "2:issa, 2+Pl+Ine",
    "5:n, 5+Sg+Gen",
    "10:iä, 10+Pl+Par"
  })
  void everyAnalysisIsGiven(String text, String analyses) {
    assertThat(finnish.readNumeral(text))
        .map(Numeral::toString)
        .containsExactly(analyses.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "29:nsien, kahdensienkymmenensienyhdeksänsien",
    "29, kaksikymmentäyhdeksän",
    "3., kolmas",
    "3:s, kolmas",
    "1:sen, ensimmäisen",
    "21:nnen, kahdennenkymmenennenyhdennen",
    "12:nteen, kahdenteentoista",
    "15:llä, viidellätoista",
    "15:lläkö, ''",
    "15:lläko, viidellätoistako",
    "5:kin, viisikin",
    "20:een, kahteenkymmeneen",
    "100:aa, sataa",
    "95 000:lla, yhdeksälläkymmenelläviidellätuhannella",
    "5:lla, ''",
    "5:xyz, ''",
    "007, ''",
    "1000000000000:n, ''"
  })
  void digitsAreSpelledOut(String digits, String usual) {
    assertThat(finnish.spellDigits(digits).stream().findFirst().orElse("")).isEqualTo(usual);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "talo",
        "kaksisadan",
        "kaksisata",
        "yksisataa",
        "yksituhatta",
        "kymmenenyksi",
        "kymmenentoista",
        "kymmenensataa",
        "kaksikymmentäsataa",
        "tuhattuhatta",
        "kaksituhattayksitoistasataa",
        "satanolla",
        "kahdes",
        "toinenkymmenes",
        "kaksikymmentäviidelle",
        "kaksikymmentäviidennet",
        "kahdeksisatojaviidennen",
        "toistakymmentäyksi",
        "kaksisataatoistakymmentä",
        "toistakymmentätuhattayksi",
        "ensimmäistäsataa",
        "kaksi ja sataa",
        "sata ja",
        "kaksi toista",
        "kahtakosataako",
        "kahtakösataa",
        "parisataa",
        "biljoona"
      })
  void illFormedWordsHaveNoAnalysis(String text) {
    assertThat(finnish.readNumeral(text)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"~25+Sg+Nom", "~10+Sg+Nom", "~0+Sg+Nom", "~20+Sg+Gen", "~20+Pl+Nom"})
  void someApproximativesDoNotExist(String analysis) {
    assertThat(finnish.spellNumeral(Numeral.parse(analysis))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "5",
        "5+Sg",
        "5+Sg+Acc",
        "5+Gen+Sg",
        "5+Sg+Gen+",
        "-5+Sg+Nom",
        "~5+Ord+Sg+Nom"
      })
  void faultyNotationIsRefused(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Numeral.parse(text));
  }

  @Test
  @Timeout(10)
  void longInputEndsQuickly() {
    for (String part : List.of("toista", "yhdeksättäsadatta", "kaksi ", "1")) {
      assertThat(finnish.readNumeral(part.repeat(50_000))).isEmpty();
    }
  }

  @Test
  void everySpellingOfARandomNumberIsReadBack() {
    Random random = new Random(5);
    for (int i = 0; i < 3_000; i++) {
      long value = 0;
      // Zeros and ones make the irregular shapes, so they come often.
      for (int digits = 1 + random.nextInt(12); digits > 0; digits--) {
        value = value * 10 + random.nextInt(random.nextBoolean() ? 10 : 2);
      }
      Numeral.Kind kind = random.nextBoolean() ? Numeral.Kind.CARDINAL : Numeral.Kind.ORDINAL;
      assertRoundTrip(
          numeral(value, kind, Inflection.ALL.get(random.nextInt(Inflection.ALL.size()))));
    }
    for (Inflection inflection : Inflection.ALL) {
      assertRoundTrip(numeral(Numeral.MAX_VALUE, Numeral.Kind.CARDINAL, inflection));
      assertRoundTrip(numeral(Numeral.MAX_VALUE, Numeral.Kind.ORDINAL, inflection));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "kolmannelletoista, kolmastoista, ADJ, Case=All|Number=Sing|NumType=Ord",
    "kaksikymmentäviidennen, kaksikymmentäviides, ADJ, Case=Gen|Number=Sing|NumType=Ord",
    "parillasadalla, parisataa, NUM, Case=Ade|Number=Sing|NumType=Card",
    "kolmetoistakin, kolmetoista, NUM, Case=Nom|Clitic=Kin|Number=Sing|NumType=Card",
    "kahdellesadalleen, kaksisataa, NUM, Case=All|Number=Sing|NumType=Card|Person[psor]=3"
  })
  void analyzeAndInflectKnowLongNumerals(
      String word, String lemma, WordClass wordClass, String features) {
    Reading reading = finnish.analyze(word).get(0);
    assertThat(reading.lemma()).isEqualTo(lemma);
    assertThat(reading.wordClass()).isEqualTo(wordClass);
    assertThat(reading.features()).isEqualTo(Features.parse(features));
    assertThat(finnish.inflect(lemma, wordClass, reading.features())).startsWith(word);
  }

  private void assertUsualBothWays(String analysis, String word) {
    Numeral numeral = Numeral.parse(analysis);
    assertThat(numeral).hasToString(analysis);
    assertThat(finnish.spellNumeral(numeral)).as(analysis).startsWith(word);
    assertThat(finnish.readNumeral(word)).as(word).contains(numeral);
  }

  private void assertRoundTrip(Numeral numeral) {
    List<String> words = finnish.spellNumeral(numeral);
    assertThat(words).as(numeral.toString()).isNotEmpty();
    for (String word : words) {
      assertThat(finnish.readNumeral(word)).as(word).contains(numeral);
    }
  }

  private static Numeral numeral(long value, Numeral.Kind kind, Inflection inflection) {
    return new Numeral(value, kind, inflection.number(), inflection.grammaticalCase());
  }
}
