package fi.sukkula.internal.search;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a pattern asks of a word. */
sealed interface Node {
  /** A column, or a feature if that is null. */
  record Has(@Nullable Column column, String feature, Predicate<String> value) implements Node {}

  record Not(Node node) implements Node {}

  /** Of no nodes, it takes any word. */
  record All(List<Node> nodes) implements Node {}

  record Any(List<Node> nodes) implements Node {}

  record Named(int slot, Node node) implements Node {}

  /** The slot is where its verdicts are remembered, since nested ones would repeat them. */
  record Linked(int slot, Node word, List<Restriction> restrictions) implements Node {}

  /** That some word, or none, stands in a relation to this one. */
  record Restriction(boolean absent, Relation relation, Node other) {}
}
