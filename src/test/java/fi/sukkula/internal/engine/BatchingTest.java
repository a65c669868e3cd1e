package fi.sukkula.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import fi.sukkula.Parser;
import fi.sukkula.internal.text.Segmenter;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchingTest {
  private static final String TEXT =
      "Poika heitti kiekkoa. Mitä sinä haluat syödä? Hallitus kertoi eilen, että silta rakennetaan ensi kesänä. Kaapo Kakko, 17, teki maalin. ";

  private static List<Task> tasks(String text) {
    List<Task> tasks = new ArrayList<>();
    Segmenter.text(new StringReader(text), warning -> {})
        .forEachRemaining(segment -> tasks.add(Task.inText(segment)));
    return tasks;
  }

  private static String arcs(Sentence sentence) {
    return sentence.words().stream()
        .map(word -> word.lemma() + " " + word.headId() + " " + word.label())
        .toList()
        .toString();
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aSentenceGetsTheSameTreeInABatchAsAlone(Mode mode) {
    Engine engine = Engine.of(Language.load(null, null, null), mode, Engine.DEFAULT_BEAM);
    List<Task> tasks = tasks(TEXT.repeat(100));
    List<String> batched = new ArrayList<>();
    engine.parse(tasks, 1).forEachRemaining(trees -> batched.add(arcs(trees.get(0))));

    assertThat(batched).hasSize(400);
    for (int i = 0; i < batched.size(); i++) {
      assertThat(batched.get(i)).isEqualTo(arcs(engine.parse(tasks.get(i % 4).segment(), null)));
    }
  }

  @Test
  void doesNotWaitForATaskThatIsNotReady() {
    PeekingIterator<Task> tasks = Iterators.peekingIterator(tasks(TEXT).iterator());

    assertThat(Engine.finnish().parse(tasks, 1, () -> false).next().get(0).root().lemma())
        .isEqualTo("heittää");
    assertThat(tasks.peek().segment().text()).startsWith("Mitä");
  }

  @Test
  void theFastParserNamesItsRulesToo() {
    Sentence sentence =
        Parser.builder().fast().build().parse("Nuorena poika heitti kiekkoa.").get(0);

    assertThat(sentence.words()).extracting(Word::headId).containsExactly(3, 3, 0, 3, 3);
    assertThat(sentence.words().get(3).label()).isEqualTo("obj");
    assertThat(sentence.words().get(3).rule()).isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Suosittua Laulaa kuorojen kanssa -ohjelmaa on seurattu jo vuosia.",
        "Maalivahdin paluu SM-liigajäille oli lupaava.",
        "Nuorille Leijonille voiton ratkaissut hyökkääjä palasi harjoituksiin."
      })
  void aNameMadeOfCommonWordsStartsNoSentence(String text) {
    assertThat(Parser.finnish().parse(text)).hasSize(1);
  }

  @Test
  void aCrossingArcDoesNotLeadTheFullStopAstray() {
    List<Word> words =
        Parser.builder()
            .build()
            .parse("Opettaja kertoo, mitä kokeessa saa käyttää.")
            .get(0)
            .words();

    assertThat(words.get(3).headId()).isEqualTo(7);
    assertThat(words.get(7).headId()).isEqualTo(2);
  }
}
