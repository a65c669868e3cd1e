package fi.sukkula.internal.translate.lexicon;

import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Looks at the phrases of a parsed tree. */
public final class Phrases {
  private Phrases() {}

  public static List<Word> words(Word head) {
    List<Word> words = new ArrayList<>(List.of(head));
    head.dependants().forEach(dependant -> words.addAll(words(dependant)));
    words.sort(Comparator.comparingInt(Word::id));
    return words;
  }

  public static String text(Word head) {
    return words(head).stream()
        .filter(word -> word.wordClass() != WordClass.PUNCT)
        .map(Word::form)
        .collect(Collectors.joining(" "));
  }

  /** The dependants with this function. */
  public static List<Word> all(Word head, String function) {
    return head.dependants().stream().filter(word -> word.function().equals(function)).toList();
  }

  public static @Nullable Word first(Word head, String function) {
    return all(head, function).stream().findFirst().orElse(null);
  }

  /** A feature's value, or nothing. */
  public static String value(Word word, String attribute) {
    return word.features().value(attribute).orElse("");
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
