package fi.sukkula.testing;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.tree.Arc;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.util.List;

/** Ways for tests to look at trees. */
public final class Trees {
  private Trees() {}

  /** The tree as labelled brackets. */
  public static String brackets(Sentence sentence) {
    StringBuilder out = new StringBuilder();
    Format.BRACKETS.write(sentence, new Position(1, 0), out);
    return out.toString().strip();
  }

  /** Asserts that the constituents nest, and that each head lies under the word's holder. */
  public static void assertWellFormed(Sentence sentence) {
    int[] holders = sentence.words().stream().mapToInt(Word::holderId).toArray();
    int[] heads = sentence.words().stream().mapToInt(Word::headId).toArray();
    assertWellFormed(holders);
    for (int id = 1; id <= heads.length; id++) {
      if (!isUnder(heads, id, 0) || !isUnder(heads, id, holders[id - 1])) {
        throw new AssertionError("word " + id + " has left its holder's tree: " + sentence);
      }
    }
  }

  /** Asserts an arc for each word, one root, no cycle and no crossing. */
  public static void assertWellFormed(List<Arc> arcs, int words) {
    assertThat(arcs).hasSize(words).doesNotContainNull();
    assertWellFormed(arcs.stream().mapToInt(Arc::head).toArray());
  }

  private static void assertWellFormed(int[] heads) {
    assertThat(heads).containsOnlyOnce(0);
    for (int id = 1; id <= heads.length; id++) {
      int head = heads[id - 1];
      assertThat(isUnder(heads, id, 0)).as("word %d reaches the root", id).isTrue();
      for (int between = Math.min(id, head) + 1; between < Math.max(id, head); between++) {
        if (!isUnder(heads, between, head)) {
          throw new AssertionError("the arc of word " + id + " is crossed at " + between);
        }
      }
    }
  }

  private static boolean isUnder(int[] heads, int word, int head) {
    int at = word;
    for (int steps = 0; steps <= heads.length && at != head && at != 0; steps++) {
      at = heads[at - 1];
    }
    return at == head;
  }
}
