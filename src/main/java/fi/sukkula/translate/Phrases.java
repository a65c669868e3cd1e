package fi.sukkula.translate;

import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Looks at the phrases of a parsed tree. */
final class Phrases {
  private Phrases() {}

  static List<Word> words(Word head) {
    List<Word> words = new ArrayList<>(List.of(head));
    head.dependants().forEach(dependant -> words.addAll(words(dependant)));
    words.sort(Comparator.comparingInt(Word::id));
    return words;
  }

  static String text(Word head) {
    return words(head).stream()
        .filter(word -> word.wordClass() != WordClass.PUNCT)
        .map(Word::form)
        .collect(Collectors.joining(" "));
  }

  /** The dependants with this function. */
  static List<Word> all(Word head, String function) {
    return head.dependants().stream().filter(word -> word.function().equals(function)).toList();
  }

  static @Nullable Word first(Word head, String function) {
    return all(head, function).stream().findFirst().orElse(null);
  }

  /** A feature's value, or nothing. */
  static String value(Word word, String attribute) {
    return word.features().value(attribute).orElse("");
  }

  static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
