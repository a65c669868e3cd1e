package fi.sukkula.tree;

import fi.sukkula.internal.Internal;
import java.util.List;

/** Reads off a tree what only some callers ask for. For many threads. */
@Internal
public interface Findings {
  /** For trees that no parser stands behind. */
  Findings NONE = new Findings() {};

  default List<NamedEntity> entities(Sentence sentence) {
    return List.of();
  }

  default List<Quantity> quantities(Sentence sentence) {
    return List.of();
  }

  default List<Phrase> nounPhrases(Sentence sentence) {
    return List.of();
  }

  default List<Fact> facts(Sentence sentence) {
    return List.of();
  }
}
