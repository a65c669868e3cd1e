package fi.sukkula.internal.morphology.paradigm;

import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The treebank's {@code Derivation} feature of a lemma, by the endings and exceptions in {@code
 * lexicon/derivations.txt}. Listed, derived and guessed words all get it here.
 */
public final class Derivations {
  private record Ending(String text, long tags) {}

  private final Map<String, Long> words = new HashMap<>();

  /** The endings by the number of their last letter. */
  private final List<List<Ending>> endings = new ArrayList<>();

  private static final Map<WordClass, Derivations> BY_CLASS = read();

  private Derivations() {
    for (int letter = 0; letter < Paradigm.LETTERS; letter++) {
      endings.add(new ArrayList<>());
    }
  }

  private List<Ending> endingsLike(String word) {
    return endings.get(Paradigm.letter(word, word.length() - 1));
  }

  private static Map<WordClass, Derivations> read() {
    Map<WordClass, Derivations> byClass = new EnumMap<>(WordClass.class);
    Lines lines = Lines.ofLexicon("derivations.txt");
    while (lines.next()) {
      List<String> fields = lines.fields();
      WordClass wordClass = WordClass.valueOf(fields.get(0));
      Derivations rules = byClass.get(wordClass);
      if (rules == null) {
        rules = new Derivations();
        byClass.put(wordClass, rules);
      }
      long tags = fields.get(1).equals("_") ? 0 : Tags.parse("Derivation=" + fields.get(1));
      for (String word : fields.subList(2, fields.size())) {
        if (word.charAt(0) == '-') {
          rules.endingsLike(word).add(new Ending(word.substring(1), tags));
        } else {
          rules.words.put(word, tags);
        }
      }
    }
    return byClass;
  }

  /** The tags for a lemma's last compound part: the word's own, or those of its longest ending. */
  public static long of(WordClass wordClass, String lastPart) {
    Derivations rules = BY_CLASS.get(wordClass);
    if (rules == null || lastPart.isEmpty()) {
      return 0;
    }
    Long listed = rules.words.get(lastPart);
    if (listed != null) {
      return listed;
    }

    long tags = 0;
    int longest = 0;
    for (Ending ending : rules.endingsLike(lastPart)) {
      int length = ending.text().length();
      if (length > longest && lastPart.endsWith(ending.text())) {

        longest = length;
        tags = ending.tags();
      }
    }
    return tags;
  }

  /** A word without the ending of this derivation, as turku of turkulainen; null if it lacks it. */
  public static @Nullable String root(WordClass wordClass, String derivation, String word) {
    Derivations rules = BY_CLASS.get(wordClass);
    if (rules == null || word.isEmpty()) {
      return null;
    }
    long tags = Tags.parse("Derivation=" + derivation);
    for (Ending ending : rules.endingsLike(word)) {
      if (ending.tags() == tags && word.endsWith(ending.text())) {
        return word.substring(0, word.length() - ending.text().length());
      }
    }
    return null;
  }
}
