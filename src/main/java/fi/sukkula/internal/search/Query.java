package fi.sukkula.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled pattern. Immutable. */
public final class Query {
  private final List<Node> nodes;
  private final List<Node> implied;
  private final List<String> names;
  private final List<String> doubts;
  private final int slots;

  /**
   * The first node gives the hits, and the others must match somewhere in the sentence. Each hit
   * must also match the first of the implied nodes, if there are any.
   */
  Query(List<Node> nodes, List<Node> implied, List<String> names, List<String> doubts, int slots) {
    this.nodes = nodes;
    this.implied = implied;
    this.names = List.copyOf(names);
    this.doubts = List.copyOf(doubts);
    this.slots = slots;
  }

  /** Throws {@link InputException} with the cause, the pattern and a caret, a line each. */
  public static Query of(String pattern) {
    return new PatternReader(pattern).read();
  }

  public List<String> names() {
    return names;
  }

  /** What may be misspelt, and would explain why nothing is found. */
  public List<String> doubts() {
    return doubts;
  }

  /** In sentence order. */
  public List<Hit> find(Tree tree) {
    Matching matching = new Matching(tree, slots);
    List<Hit> hits = new ArrayList<>(0);
    for (int word = 0; word < tree.size(); word++) {
      if (matching.matches(nodes.get(0), word)) {
        Hit hit = hit(matching, word);
        if (hit == null) {
          return List.of();
        }
        hits.add(hit);
      }
    }
    return hits;
  }

  private @Nullable Hit hit(Matching matching, int word) {
    int[] named = new int[names.size()];
    Arrays.fill(named, -1);
    for (List<Node> side : List.of(nodes, implied)) {
      for (int at = 0; at < side.size(); at++) {
        int found = at == 0 ? word : matching.first(side.get(at));
        if (found < 0 || !matching.matches(side.get(at), found)) {
          return null;
        }
        if (named.length > 0) {
          matching.bind(side.get(at), found, named);
        }
      }
    }
    return new Hit(word, named);
  }
}
