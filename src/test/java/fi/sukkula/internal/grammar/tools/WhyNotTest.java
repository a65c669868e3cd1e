package fi.sukkula.internal.grammar.tools;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.engine.Mode;
import fi.sukkula.internal.grammar.emit.Compilation;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.text.Segmenter;
import fi.sukkula.tree.Word;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhyNotTest {
  /** The explainer and the bytecode are two readings of the rules, and must agree. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRelationOfEveryArcHoldsForItsWords(boolean ranked) {
    Compilation rules = Compilation.of(Path.of("."));
    Language named = Language.of(rules, null, null);
    Language language =
        new Language(named.program(), named.dictionary(), named.meanings(), named.model(), ranked);
    WhyNot whyNot = new WhyNot(rules, language);
    Engine engine =
        Engine.of(language, ranked ? Mode.ACCURATE : Mode.RULE_ORDER, Engine.DEFAULT_BEAM);
    String text =
        "Iso poika ei heittänyt kiekkoa, koska äidin koira nukkui talon takana. Minun täytyy ostaa kaksi kirjaa ja kynä.";
    List<Word> attached = new ArrayList<>();
    for (Iterator<Segment> segments = Segmenter.text(new StringReader(text), unused -> {});
        segments.hasNext(); ) {
      Segment segment = segments.next();
      for (Word word : engine.parse(segment, null).words()) {
        if (word.rule().isPresent()) {
          attached.add(word);
          WhyNot.InSentence answer =
              whyNot.inSentence(word.rule().get().name(), segment, word.headId(), word.id());
          assertThat(answer.chosen().failed()).as(word.form()).isEmpty();
          assertThat(answer.adjacent()).as(word.form()).isTrue();
        }
      }
    }
    assertThat(attached).hasSizeGreaterThan(15);
  }
}
