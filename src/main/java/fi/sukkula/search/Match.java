package fi.sukkula.search;

import com.google.common.collect.ImmutableMap;
import fi.sukkula.tree.Word;
import java.util.Map;

/**
 * A hit of a {@link TreePattern}.
 *
 * @param word what matches the pattern's first node
 * @param nodes the word of each named node, but for those in a branch that did not match
 */
public record Match(Word word, Map<String, Word> nodes) {
  /** Copies the map. */
  public Match {
    nodes = ImmutableMap.copyOf(nodes);
  }
}
