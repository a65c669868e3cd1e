package fi.sukkula.internal.search;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tries a pattern's nodes on the words of one tree, in time polynomial in both. */
final class Matching {
  private static final byte YES = 1;
  private static final byte NO = 2;

  private final Tree tree;
  private final byte[] @Nullable [] verdicts;

  Matching(Tree tree, int slots) {
    this.tree = tree;
    this.verdicts = new byte[slots][];
  }

  /** What is above the root, at -1, matches only {@code _}. */
  boolean matches(Node node, int word) {
    if (node instanceof Node.All all) {
      for (Node each : all.nodes()) {
        if (!matches(each, word)) {
          return false;
        }
      }
      return true;
    } else if (node instanceof Node.Named named) {
      return matches(named.node(), word);
    } else if (word < 0) {
      return false;
    } else if (node instanceof Node.Has has) {
      return has.value().test(tree.value(word, has.column(), has.feature()));
    } else if (node instanceof Node.Not not) {
      return !matches(not.node(), word);
    } else if (node instanceof Node.Any any) {
      return firstThatMatches(any, word) != null;
    }
    Node.Linked linked = (Node.Linked) node;
    byte[] known = verdicts[linked.slot()];
    if (known == null) {
      known = new byte[tree.size()];
      verdicts[linked.slot()] = known;
    }
    if (known[word] == 0) {
      known[word] = matches(linked.word(), word) && partners(linked, word) != null ? YES : NO;
    }
    return known[word] == YES;
  }

  private @Nullable Node firstThatMatches(Node.Any any, int word) {
    for (Node each : any.nodes()) {
      if (matches(each, word)) {
        return each;
      }
    }
    return null;
  }

  /** A word for each restriction, and no dependant twice; null if there is no such choice. */
  private int @Nullable [] partners(Node.Linked node, int word) {
    List<Node.Restriction> restrictions = node.restrictions();
    int[] chosen = new int[restrictions.size()];
    Arrays.fill(chosen, Integer.MIN_VALUE);
    for (int at = 0; at < chosen.length; at++) {
      Node.Restriction restriction = restrictions.get(at);
      if (restriction.absent()
          ? next(restriction, word, -1) < tree.size()
          : !choose(restrictions, at, word, chosen, new BitSet())) {
        return null;
      }
    }
    return chosen;
  }

  /** Kuhn's algorithm: a restriction that has taken the dependant may move on to another. */
  private boolean choose(
      List<Node.Restriction> restrictions, int at, int word, int[] chosen, BitSet tried) {
    Node.Restriction restriction = restrictions.get(at);
    for (int other = next(restriction, word, -1);
        other < tree.size();
        other = next(restriction, word, other + 1)) {
      if (other >= 0 && tree.head(other) == word) {
        if (tried.get(other)) {
          continue;
        }
        tried.set(other);
        int rival = Ints.indexOf(chosen, other);
        if (rival >= 0 && !choose(restrictions, rival, word, chosen, tried)) {
          continue;
        }
      }
      chosen[at] = other;
      return true;
    }
    return false;
  }

  private int next(Node.Restriction restriction, int word, int from) {
    int other = from;
    while (other < tree.size()
        && !(restriction.relation().holds(tree, word, other)
            && matches(restriction.other(), other))) {
      other++;
    }
    return other;
  }

  /** Notes the words of the named nodes in a match. */
  void bind(Node node, int word, int[] named) {
    if (node instanceof Node.Named name) {
      named[name.slot()] = word;
      bind(name.node(), word, named);
    } else if (node instanceof Node.All all) {
      all.nodes().forEach(each -> bind(each, word, named));
    } else if (node instanceof Node.Any any) {
      bind(Objects.requireNonNull(firstThatMatches(any, word)), word, named);
    } else if (node instanceof Node.Linked linked) {
      bind(linked.word(), word, named);
      int[] chosen = Objects.requireNonNull(partners(linked, word));
      for (int at = 0; at < chosen.length; at++) {
        if (chosen[at] >= 0) {
          bind(linked.restrictions().get(at).other(), chosen[at], named);
        }
      }
    }
  }

  /** The first word that matches, or -1. */
  int first(Node node) {
    for (int word = 0; word < tree.size(); word++) {
      if (matches(node, word)) {
        return word;
      }
    }
    return -1;
  }
}
