package fi.sukkula.internal.meaning;

import fi.sukkula.machine.Universal;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.List;
import java.util.Optional;

/** Questions about a word's place in its tree, by UD labels, so they hold for any grammar. */
final class Trees {
  private Trees() {}

  /** Whether the word has this label, with any subtype. */
  static boolean is(Word word, String label) {
    String own = word.label();
    int length = label.length();
    return own.length() > length
        ? own.charAt(length) == ':' && own.startsWith(label)
        : own.length() == length && own.equals(label);
  }

  static boolean isAuxiliary(Word word) {
    return is(word, "aux") || is(word, "cop");
  }

  /** Whether it heads a clause, an infinitive or a participle phrase. */
  static boolean isPredicate(Word word) {
    if (word.wordClass() == WordClass.VERB) {
      return true;
    }
    for (Word dependant : word.dependants()) {
      if (isAuxiliary(dependant)) {
        return true;
      }
    }
    return false;
  }

  static Optional<Word> dependant(Word head, String label) {
    for (Word dependant : head.dependants()) {
      if (is(dependant, label)) {
        return Optional.of(dependant);
      }
    }
    return Optional.empty();
  }

  /** The UD names of its clitics: {@code Han}, {@code Kin}. */
  static List<String> clitics(Word word) {
    Optional<String> names = word.features().value("Clitic");
    return names.isEmpty() ? List.of() : List.of(names.get().split(","));
  }

  /** The label without its subtype. */
  static String mainLabel(Word word) {
    return Universal.withoutSubtype(word.label());
  }

  /** Whether it is a predicate with a verb of its own, and not just <i>eikä</i> before a noun. */
  static boolean hasVerb(Word word) {
    return word.wordClass() == WordClass.VERB
        || word.dependants().stream()
            .anyMatch(verb -> isAuxiliary(verb) && verb.features().value("Polarity").isEmpty());
  }
}
