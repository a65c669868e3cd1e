package fi.sukkula.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.Parser;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.tree.Arc;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralValuesTest {
  private final NumeralValues values = new NumeralValues(WordForms.finnish());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Kahdellekymmenelleviidelle pojalle annettiin kirja. | Kahdellekymmenelleviidelle=25
          Hän tuli maaliin kolmantenatoista.                  | kolmantenatoista=13
          Ostitko kaksikin kirjaa?                            | kaksikin=2
          Kaupungissa on 95 000 asukasta.                     | 95 000=95000
          Hinta nousi 2,50 prosenttia.                        | 2,50=2.5
          Lauta on 2.5 metriä pitkä.                          | 2.5=2.5
          Ulkona on -3 astetta.                               | -3=-3
          Hän syntyi 3. toukokuuta 1952.                      | 3.=3 1952=1952
          Luku jaetaan 5:llä.                                 | 5:llä=5
          Tervetuloa 29:nsien olympialaisten avajaisiin.      | 29:nsien=29
          Kaarle XII kuoli Norjassa.                          | XII=12
          Kustaa III:n aikana tuli sataviisi naista.          | III:n=3 sataviisi=105
          Annoin sen kaksikymmentäviidelle lapselle.          | kaksikymmentäviidelle=25
          Siellä oli sata ja yksi koiraa.                     | sata=101 yksi=1
          Pihalla kasvaa korkea kuusi.                        | ''
          Odotin puoli tuntia.                                | puoli=0.5
          Matka kesti puolitoista tuntia.                     | puolitoista=1.5
          Mulla on kaks koiraa ja viis kissaa.                | kaks=2 viis=5
          Tulva tuhosi toistakymmentä kylää.                  | toistakymmentä=20
          Paikalla oli viitisentoista ihmistä.                | viitisentoista=15
          Talo maksoi kaksi tuhatta euroa.                    | kaksi=2 tuhatta=2000
          Talo maksoi 2,5 miljoonaa euroa.                    | 2,5=2.5 miljoonaa=2500000
          Talo maksoi puoli miljoonaa euroa.                  | puoli=0.5 miljoonaa=500000
          Velka kasvoi 16 miljardilla eurolla.                | 16=16 miljardilla=16000000000
          Voitto oli 3 milj. euroa.                           | 3=3 milj.=3000000
          Talo maksoi 2–3 miljoonaa euroa.                    | ''
          He rakastavat toisiaan.                             | ''
          Kokous alkaa 4.5.2010 kello 12.30.                  | ''
          Ottelu päättyi 3–1.                                 | ''
          Direktiivi 95/46/EY kumottiin.                      | ''
          """)
  void aParsedNumeralHasItsValue(String text, String expected) {
    assertThat(valuesIn(Parser.finnish().parse(text).get(0))).isEqualTo(expected);
  }

  /** A word is its form, lemma, class, features, head and label. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kuusi kuusi NOUN Case=Nom 0 root                         | ''
          puolella puoli NOUN Case=Ade 0 root                      | ''
          toinen toinen PRON NumType=Ord 0 root                    | ''
          toinen toinen ADJ NumType=Ord 0 root                     | toinen=2
          miljoonan miljoona NOUN Case=Gen 0 root                  | miljoonan=1000000
          viidenkymmenen viisikymmenen NUM Case=Gen 0 root         | viidenkymmenen=50
          puolentoista puolitoinen NUM Case=Gen 0 root             | puolentoista=1.5
          kakskyt kaksikymmenen NUM _ 0 root                       | kakskyt=20
          5ssä 5 NUM Case=Ine 0 root                               | 5ssä=5
          MCMXC:n MCMXC PROPN NumType=Ord 0 root                   | MCMXC:n=1990
          1½ 1½ NUM _ 0 root                                       | 1½=1.5
          1.000.000 1.000.000 NUM _ 0 root                         | 1.000.000=1000000
          007 007 NUM _ 0 root                                     | ''
          12:30 12:30 NUM _ 0 root                                 | ''
          4.5. 4.5. NUM _ 0 root                                   | ''
          sata sata NUM _ 0 root; ja ja CCONJ _ 3 cc; yksi yksi NUM _ 1 conj | sata=101 yksi=1
          kaksi kaksi NUM _ 0 root; ja ja CCONJ _ 3 cc; kolme kolme NUM _ 1 conj | kaksi=2 kolme=3
          20 20 NUM _ 0 root; ja ja CCONJ _ 3 cc; 5 5 NUM _ 1 conj | 20=20 5=5
          yksi yksi NUM Case=Nom 2 nummod; sadasta sata NUM Case=Ela 0 root | yksi=1 sadasta=100
          yksi yksi NUM _ 2 nummod; miljoona miljoona NOUN _ 0 root | yksi=1 miljoona=1000000
          toinen toinen ADJ NumType=Ord 2 amod; sata sata NUM _ 0 root | toinen=2 sata=100
          2 2 NUM _ 2 compound; mrd. mrd. NUM _ 4 compound; 30 30 NUM _ 4 compound; \
          milj. milj. NUM _ 0 root | 2=2 mrd.=2000000000 30=30 milj.=2030000000
          kaksi kaksi NUM _ 4 compound; ja ja CCONJ _ 3 cc; puoli puoli NUM _ 1 conj; \
          tuhatta tuhat NUM _ 0 root | kaksi=2.5 puoli=0.5 tuhatta=2500
          sata sata NUM _ 0 root; ja ja CCONJ _ 4 cc; kaksi kaksi NUM _ 4 compound; \
          sataa sata NUM _ 1 conj | sata=100 kaksi=2 sataa=200
          """)
  void aGivenTreeHasItsValues(String words, String expected) {
    List<Token> tokens = new ArrayList<>();
    List<Reading> readings = new ArrayList<>();
    List<Arc> arcs = new ArrayList<>();
    for (String word : words.split("; ", -1)) {
      String[] fields = word.split(" ");
      tokens.add(new Token(fields[0], 0, 0, true));
      readings.add(new Reading(fields[1], WordClass.valueOf(fields[2]), Features.parse(fields[3])));
      arcs.add(new Arc(Integer.parseInt(fields[4]), "", fields[5], null));
    }
    Segment segment = new Segment(words, tokens, List.of(), List.of());
    assertThat(valuesIn(new Sentence(segment, readings, arcs, 0))).isEqualTo(expected);
  }

  private String valuesIn(Sentence sentence) {
    StringJoiner found = new StringJoiner(" ");
    for (Word word : sentence.words()) {
      BigDecimal value = values.of(word);
      if (value != null) {
        found.add(word + "=" + value);
      }
    }
    return found.toString();
  }
}
