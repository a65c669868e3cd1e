package fi.sukkula.internal.io;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds what a misspelt name was meant to be. */
public final class Nearest {
  private static final int LONGEST_COMPARED = 80;

  private Nearest() {}

  /** At most {@code count} of the known names, nearest first, none over {@code edits} away. */
  public static List<String> to(String name, Collection<String> known, int count, int edits) {
    String wanted = comparable(name);
    Map<String, Integer> distances = new HashMap<>();
    for (String candidate : known) {
      if (Math.abs(comparable(candidate).length() - wanted.length()) <= edits) {
        distances.put(candidate, distance(wanted, comparable(candidate)));
      }
    }
    return distances.entrySet().stream()
        .filter(entry -> entry.getValue() <= edits)
        .sorted(
            Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .limit(count)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** An addition to a message that names the nearest name, or nothing if none is near. */
  public static String hint(String name, Collection<String> known) {
    return hint(name, known, Math.max(1, name.length() / 3));
  }

  /** The same, for a name at most {@code edits} away. */
  public static String hint(String name, Collection<String> known, int edits) {
    List<String> nearest = to(name, known, 1, edits);
    return nearest.isEmpty() ? "" : "; did you mean '" + nearest.get(0) + "'?";
  }

  private static String comparable(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
  }

  /** Insertions, deletions, substitutions and swaps of neighbours. */
  private static int distance(String one, String other) {
    int[][] edits = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int changed = edits[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(changed, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[one.length()][other.length()];
  }
}
