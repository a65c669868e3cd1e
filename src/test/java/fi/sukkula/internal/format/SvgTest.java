package fi.sukkula.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.Parser;
import fi.sukkula.tree.Sentence;
import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class SvgTest {
  @Test
  void severalSentencesMakeOneDocumentInWhichMarkupIsText() throws Exception {
    StringBuilder drawings = new StringBuilder();
    for (Sentence sentence :
        Parser.finnish().parse("Poika heitti kiekkoa. Näin <script>a & \"b\" \uffff eilen.")) {
      Format.SVG.write(sentence, new Position(1, 0), drawings);
    }
    Document sheet =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(SvgSheet.of(drawings.toString()))));
    assertThat(sheet.getElementsByTagName("svg").getLength()).isEqualTo(3);
    assertThat(sheet.getElementsByTagName("script").getLength()).isZero();
    assertThat(sheet.getDocumentElement().getTextContent())
        .contains("<script>a & \"b\"", "Subject", "relations/object.rules:");
  }
}
