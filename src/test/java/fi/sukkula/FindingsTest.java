package fi.sukkula;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.tree.Fact;
import fi.sukkula.tree.NamedEntity;
import fi.sukkula.tree.Phrase;
import fi.sukkula.tree.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {
  private static Sentence parse(String text) {
    return Parser.finnish().parseSentence(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Hän opiskeli Turun yliopistossa.|ORG|Turun yliopisto",
        "Tapasin eilen Jussi Ahokkaan.|PER|Jussi Ahokas",
        "Hän työskentelee Punaisessa Ristissä.|ORG|Punainen Risti",
        "Hän asuu Yhdysvalloissa.|LOC|Yhdysvallat",
        "Suomi liittyi EU:hun.|ORG|EU",
        "Talo valmistui maaliskuussa 2021.|DATE|maaliskuu 2021",
        "Talo valmistui 15. maaliskuuta 2021.|DATE|15. maaliskuuta 2021"
      })
  void namesGetTheirDictionaryForms(String text, NamedEntity.Type type, String lemma) {
    NamedEntity last = Iterables.getLast(parse(text).entities());
    assertThat(last.lemma()).isEqualTo(lemma);
    assertThat(last.type()).isEqualTo(type);
    assertThat(text).endsWith(last.text() + ".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Se tapahtui 15. maaliskuuta 2021.|2021-03-15 day",
        "Se tapahtui maaliskuun 15. päivänä.|--03-15 day",
        "Se tapahtui ensimmäinen toukokuuta.|--05-01 day",
        "Näyttely oli auki 1.-3.5.2020 museossa.|2020-05-01 2020-05-03 day",
        "Loma kesti 30.12.–2.1.2021 asti.|2020-12-30 2021-01-02 day",
        "Sota käytiin vuosina 1939–45.|1939 1945 year",
        "Hän eli 1800-luvulla.|1800 century",
        "Tulen klo 12.30.|12:30 minute",
        "Kauppa on auki kello 9–17.|09:00 17:00 hour",
        "Se maksoi 5–6 miljoonaa euroa.|5000000 6000000 euro",
        "Se maksoi 500 000–1 miljoonaa euroa.|500000 1000000 euro",
        "Se maksoi 2000 €.|2000 euro",
        "Hinta nousi 2,5 %.|2.5 prosentti",
        "Paikalle tuli kaksi ja puoli tuhatta ihmistä.|2500 ihminen",
        "Kala painoi 5kg.|5 kilogramma",
        "Suomi voitti 6-1.|''",
        "Ottelu päättyi 2:10.|''",
        "Rooma perustettiin vuonna 753 eaa.|''",
        "Kauppa maksoi 5 M€.|5000000 euro",
        "Pakkasta oli miinus 20 astetta.|-20 aste",
        "Juna lähtee klo 8 illalla.|20:00 hour",
        "Tulos kasvoi huhti-kesäkuussa 2021.|2021-04 2021-06 month",
        "Tulos kasvoi tammi–maaliskuussa.|--01 --03 month",
        "Matka kestää 2 tai 3 tuntia.|2 3 tunti",
        "Lisää 1 1/2 dl maitoa.|1.5 desilitra",
        "Se tapahtui vuosina 1998–02.|1998 2002 year",
        "Lasku erääntyy 31.2.2021.|''"
      })
  void quantitiesGetValuesAndUnits(String text, String expected) {
    assertThat(
            parse(text).quantities().stream()
                .map(
                    found ->
                        found.value()
                            + found.upTo().map(end -> " " + end).orElse("")
                            + " "
                            + found.unit())
                .collect(Collectors.joining("; ")))
        .isEqualTo(expected);
  }

  @Test
  void aScoreIsNoTime() {
    assertThat(parse("Suomi voitti Ruotsin 6-1.").words().get(3).role())
        .isNotEqualTo(Optional.of("Time"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Liisa osti talon ja myi auton.|Liisa ostaa talon; Liisa myydä auton",
        "Liisa ei halunnut ostaa taloa.|Liisa not haluta -; Liisa ostaa taloa",
        "Opettaja pyysi oppilasta lukemaan kirjan.|Opettaja pyytää oppilasta; oppilasta lukea kirjan",
        "Näin miehen, joka osti talon.|minä nähdä miehen; miehen ostaa talon",
        "Kirja, jonka Pekka kirjoitti, katosi.|Pekka kirjoittaa Kirja; Kirja kadota -",
        "Hän ei syönyt eikä juonut.|Hän not syödä -; Hän not juoda -",
        "Hän ei ostanut taloa vaan vuokrasi sen.|Hän not ostaa taloa; Hän vuokrata sen",
        "Pekka ei ole lääkäri eikä opettaja.|Pekka not olla -",
        "Mies ja nainen, jotka ostivat talon, lähtivät.|Mies ja nainen ostaa talon; Mies ja nainen lähteä -",
        "Pekka tuli ja talo maalattiin.|Pekka tulla -; - maalata talo",
        "Pekka tuli ja söin kalan.|Pekka tulla -; minä syödä kalan",
        "Hallitus otti asian huomioon.|Hallitus ottaa huomioon asian"
      })
  void factsTellWhoDidWhat(String text, String expected) {
    assertThat(
            parse(text).facts().stream()
                .map(
                    fact ->
                        fact.subject().map(Phrase::text).or(fact::impliedSubject).orElse("-")
                            + (fact.negated() ? " not " : " ")
                            + fact.predicate()
                            + " "
                            + fact.object().map(Phrase::text).orElse("-"))
                .collect(Collectors.joining("; ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "Pekka osti talon., true",
    "Ostiko Pekka talon?, false",
    "Pekka olisi ostanut talon., false",
    "Osta talo!, false",
    "Yhtiön on maksettava sakko., false"
  })
  void onlyAPlainStatementIsAsserted(String text, boolean asserted) {
    assertThat(parse(text).facts()).map(Fact::isAsserted).containsExactly(asserted);
  }

  @Test
  void phrasesLeaveOutWhatJoinsThem() {
    Sentence sentence = parse("Kissa, vanha koira ja iso hevonen ovat hyviä ystäviä.");
    assertThat(sentence.nounPhrases())
        .map(Phrase::text)
        .containsExactly("Kissa", "vanha koira", "iso hevonen", "hyviä ystäviä");
    assertThat(sentence.root().dependants("nsubj").get(0).subtree().text())
        .isEqualTo("Kissa, vanha koira ja iso hevonen");
    assertThat(parse("Hän sanoi, ettei tule.").root().subtree().text())
        .isEqualTo("Hän sanoi, ettei tule.");
  }

  @Test
  void anyRowOfWordsHasFindings() {
    List<String> words =
        List.of(
            "5",
            "–",
            "6",
            "0.0.",
            "klo",
            "12.30",
            "ja",
            ",",
            "”",
            "(",
            "joka",
            "ettei",
            "ostanut",
            "on",
            "Turun",
            "maaliskuuta",
            "€",
            "miljoonaa",
            "1990-luvulla",
            "ei",
            "vuonna",
            "2021",
            "0-0",
            "ostaa");
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      Sentence sentence =
          parse(
              random
                  .ints(1 + random.nextInt(10), 0, words.size())
                  .mapToObj(words::get)
                  .collect(Collectors.joining(" ")));
      assertThat(sentence.quantities()).allMatch(found -> sentence.text().contains(found.text()));
      assertThat(sentence.entities()).allMatch(name -> !name.lemma().isBlank());
      assertThat(sentence.nounPhrases()).allMatch(phrase -> phrase.words().contains(phrase.head()));
      assertThat(sentence.facts())
          .allMatch(
              fact ->
                  fact.arguments().stream()
                      .noneMatch(argument -> argument.phrase().text().isEmpty()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "kansanedustaja, kansa edustaja",
    "naislääkäri, nainen lääkäri",
    "suurkaupunki, suuri kaupunki",
    "lastenkirja, lapsi kirja",
    "mielipide, ''",
    "reumaatikko, ''",
    "talo, ''"
  })
  void compoundsSplitIntoDictionaryForms(String word, String parts) {
    assertThat(
            String.join(
                " ",
                Morphology.finnish().compoundParts(Parser.finnish().tag(word).get(0).reading())))
        .isEqualTo(parts);
  }
}
