package fi.sukkula.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.Conllu;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.tree.Sentence;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeaningOutputTest {
  private static final String TEXT = "Hänhän otti sateenkin huomioon lähtiessään";
  private static final String BREACH = "Poikakaan lukee";

  @Test
  void theMiscColumnHoldsEachKindOfMeaning() {
    assertThat(misc(conllu(TEXT)))
        .containsExactly(
            "Function=Subject|Role=Experiencer|Topic=Reminder",
            "Function=Root|Predicate=ottaa_huomioon",
            "Function=Object|Role=Theme|Focus=Addition",
            "Function=Adverbial|PartOf=2",
            "Function=Adverbial|Role=Time|Construction=Temporal|RelativeTime=Simultaneous"
                + "|Subject=1|SubjectPerson=3|SubjectNumber=Sing");
    assertThat(misc(conllu(BREACH)).get(0))
        .endsWith("|Topic=Plain|Focus=Addition|Breach=KaanInAffirmative");
  }

  @Test
  void parsingOwnOutputAgainReplacesItsItems() {
    String first = conllu(TEXT);
    Annotated given =
        new ConlluReader(new StringReader(first.replace("Role=Experiencer", "Role=Goal")), "f")
            .next();
    List<Sentence> again = List.of(Engine.finnish().parse(given.segment(), given.readings()));
    assertThat(misc(Conllu.format(again))).isEqualTo(misc(first));
  }

  @Test
  void jsonHoldsEachKindOfMeaning() {
    assertThat(json(TEXT))
        .contains(
            "'role':'Experiencer','value':null,'predicate':null,'construction':null",
            "'predicate':{'lemma':'ottaa huomioon','verb':2,'members':[4]}",
            "'construction':{'kind':'Temporal','time':'Simultaneous','subject':1,'person':'3','number':'Sing'}",
            "'clauses':[{'head':2,'topic':1,'focus':3,'clitics':"
                + "[{'host':1,'effect':'Reminder'},{'host':3,'effect':'Addition'}],'breaches':[]}]");
    assertThat(json(BREACH)).contains("'breaches':[{'host':1,'fault':'KaanInAffirmative'}]");
  }

  private static String conllu(String text) {
    return Conllu.format(List.of(Parsed.sentence(text)));
  }

  private static List<String> misc(String conllu) {
    return conllu
        .lines()
        .filter(line -> line.contains("\t"))
        .map(line -> line.substring(line.lastIndexOf('\t') + 1).replace("|SpaceAfter=No", ""))
        .toList();
  }

  private static String json(String text) {
    StringBuilder out = new StringBuilder();
    Format.JSON.write(Parsed.sentence(text), new Position(1, 0), out);
    return out.toString().replace('"', '\'');
  }
}
