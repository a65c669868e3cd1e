package fi.sukkula.internal.ranking.encoder;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.primitives.Ints;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.io.WordLists;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.analysis.Candidate;
import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * What the layer for names is told of a word, beyond its {@link Cues}. Changing one calls for new
 * weights.
 */
final class NameCues {
  private static final SetMultimap<String, String> HINTS = hints();
  private static final int MOST_READINGS = 4;
  private static final int LONGEST_ENDING = 5;
  private static final int SHORTEST_STEM = 4;

  private final Set<String> cues = new LinkedHashSet<>();

  private NameCues() {}

  private static SetMultimap<String, String> hints() {
    WordLists lists = new WordLists("meanings/names.txt");
    SetMultimap<String, String> hints = LinkedHashMultimap.create();
    lists.names().stream()
        .sorted()
        .forEach(name -> lists.get(name).forEach(word -> hints.put(word, name)));
    return hints;
  }

  /** The usual cues, and then these. The encoder itself has no rows for them. */
  static int[] ofForm(String form, WordForms words) {
    NameCues own = new NameCues();
    own.add("whole", form, words);
    int hyphen = form.lastIndexOf('-');
    if (hyphen > 0) {
      // Android-puhelin is named by its first part, and Pohjois-Karjala by its last.
      own.add("first", form.substring(0, hyphen), words);
      own.add("last", form.substring(hyphen + 1), words);
    }
    return Ints.concat(
        Cues.ofForm(form, words), own.cues.stream().mapToInt(String::hashCode).toArray());
  }

  private void add(String part, String text, WordForms words) {
    if (text.isEmpty()) {
      return;
    }
    String lower = Normalizer.lowerCase(text).replaceFirst(":.*", "");
    String kind = part + (Character.isUpperCase(text.charAt(0)) ? " capital " : " ");
    boolean named = !Normalizer.lowerCase(text).equals(text);
    HINTS.get(lower).forEach(list -> cues.add(kind + list));
    for (int end = lower.length() - 1;
        named && end >= Math.max(SHORTEST_STEM, lower.length() - LONGEST_ENDING);
        end--) {
      HINTS.get(lower.substring(0, end)).forEach(list -> cues.add(kind + "stem of " + list));
    }
    for (Candidate candidate : Iterables.limit(words.candidates(text), MOST_READINGS)) {
      Reading reading = candidate.reading();
      HINTS.get(Normalizer.lowerCase(reading.lemma())).forEach(list -> cues.add(kind + list));
      HINTS
          .get(Normalizer.lowerCase(reading.lastPart()))
          .forEach(list -> cues.add(kind + "ends in " + list));
      if (reading.wordClass() == WordClass.PROPN && candidate.origin() != Origin.GUESSED) {
        cues.add(part + " name " + reading.lemma());
        cues.add(kind + "marked " + new TreeSet<>(words.marks(candidate)));
      }
    }
    if (!part.equals("whole")) {
      cues.add(part + " shape " + Cues.shape(text));
    }
  }
}
