package fi.sukkula.internal.meaning;

import fi.sukkula.tree.Case;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Word;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells whether a word stands in the scope of a negation or a question. */
final class Polarity {
  private static final Set<String> NEGATIVE_WORDS =
      Set.of("tuskin", "ilman", "vailla", "harvoin", "harva");

  private Polarity() {}

  /** A clause above counts too: "En usko, että Jussikaan tulee". */
  static boolean isNonAffirmative(Word word, List<Word> words) {
    if (words.get(words.size() - 1).form().contains("?")) {
      return true;
    }
    for (Optional<Word> at = Optional.of(word); at.isPresent(); at = at.get().head()) {
      Word head = at.get();
      if (negatesOrAsks(head) || head.dependants().stream().anyMatch(Polarity::negatesOrAsks)) {
        return true;
      } else if (Trees.is(head, "conj")
          && head.features().has(VerbForm.FINITE)
          && head.features().value("Connegative").isEmpty()) {
        return false;
      }
    }
    return false;
  }

  private static boolean negatesOrAsks(Word word) {
    Features features = word.features();
    return features.value("Polarity").equals(Optional.of("Neg"))
        || features.value("PronType").equals(Optional.of("Int"))
        || features.has(Case.ABESSIVE)
        || Trees.clitics(word).contains("Ko")
        || NEGATIVE_WORDS.contains(word.lemma());
  }
}
