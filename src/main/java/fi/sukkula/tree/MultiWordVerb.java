package fi.sukkula.tree;

import java.util.List;

/**
 * One predicate of several words, which may stand apart and in any order.
 *
 * @param lemma its dictionary form: {@code ottaa huomioon}
 * @param verb the word that inflects and governs the clause
 * @param members its other words
 */
public record MultiWordVerb(String lemma, Word verb, List<Word> members) {
  /** Copies the list. */
  public MultiWordVerb {
    members = List.copyOf(members);
  }
}
