package fi.sukkula.internal.meaning;

import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the first constituent of a clause. */
final class Topics {
  /** These stand before the clause proper. */
  private static final Set<String> OPENERS =
      Set.of("punct", "cc", "cc:preconj", "mark", "discourse", "vocative", "parataxis");

  /** These belong to the phrase of a predicative, not to its clause. */
  private static final Set<String> ATTRIBUTES =
      Set.of(
          "amod",
          "det",
          "nummod",
          "nmod:poss",
          "nmod:gobj",
          "nmod:gsubj",
          "compound:nn",
          "case",
          "acl");

  private Topics() {}

  static Word first(Word head) {
    if (head.span().first() < head.id()) {
      for (Word dependant : head.dependants()) {
        if (!OPENERS.contains(dependant.label())) {
          return constituent(dependant, head);
        }
      }
    }
    return head;
  }

  /**
   * The constituent that holds a topic clitic's host, if it is the first. What a comma sets off
   * does not count as standing before it: "Jos sataa, tuletko?"
   */
  static Optional<Word> markedBy(Word host, Word head, List<Word> words) {
    for (Word dependant : head.dependants()) {
      Word constituent = constituent(dependant, head);
      if (constituent.id() == head.id()) {
        break;
      } else if (holds(dependant, host)) {
        return Optional.of(dependant);
      } else if (!OPENERS.contains(dependant.label()) && !isSetOff(dependant, words)) {
        return Optional.empty();
      }
    }
    boolean inOwnPhrase =
        host.id() == head.id() || (host.id() < head.id() && head.wordClass() != WordClass.VERB);
    return inOwnPhrase ? Optional.of(head) : Optional.empty();
  }

  private static Word constituent(Word dependant, Word head) {
    boolean inner =
        head.wordClass() != WordClass.VERB
            && (ATTRIBUTES.contains(dependant.label()) || dependant.function().equals("Modifier"));
    return dependant.id() > head.id() || inner ? head : dependant;
  }

  private static boolean holds(Word phrase, Word word) {
    return phrase.span().first() <= word.id() && word.id() <= phrase.span().last();
  }

  private static boolean isSetOff(Word phrase, List<Word> words) {
    int last = phrase.span().last();
    return words.get(last - 1).form().equals(",") || words.get(last).form().equals(",");
  }
}
