package fi.sukkula.internal.text;

import fi.sukkula.internal.io.WordLists;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits <i>ettei</i> and its kin into the two words that the treebank gives them. */
final class Contractions {
  /** The two words, and the index in the token where the second starts. */
  record Parts(String conjunction, String negation, int seam) {}

  /** Keyed by the lower-case token. */
  private static final Map<String, Parts> ALL = new HashMap<>();

  private static final Set<String> NAMES;

  /** The first two letters of the contractions, which spare most words the look-up. */
  private static final boolean[] BEGINNINGS = new boolean[1 << 10];

  static {
    WordLists lists = new WordLists("segmentation/contractions.txt");
    NAMES = lists.get("name");
    for (String entry : lists.get("conjunction")) {
      String stem = entry.substring(0, entry.indexOf('='));
      String conjunction = entry.substring(stem.length() + 1);
      BEGINNINGS[beginning(stem)] = true;
      for (String negation : lists.get("negation")) {
        ALL.put(stem + negation, new Parts(conjunction, negation, stem.length()));
        for (String clitic : lists.get("clitic")) {
          ALL.put(
              stem + negation + clitic, new Parts(conjunction, negation + clitic, stem.length()));
        }
      }
    }
  }

  private Contractions() {}

  /** The low five bits of a letter are the same in both cases. */
  private static int beginning(String word) {
    return ((word.charAt(0) & 31) << 5) | (word.charAt(1) & 31);
  }

  /** The two words, in the token's own case, or null if it is one word. */
  static @Nullable Parts split(Piece piece, Piece next, boolean firstWord) {
    String form = piece.form();
    if (form.length() < 2 || !BEGINNINGS[beginning(form)]) {
      return null;
    }
    String lower = piece.lower();
    Parts parts = ALL.get(lower);
    if (parts == null || !piece.startsUpper()) {
      return parts;
    }
    if (piece.isCapitalised() && NAMES.contains(lower) && !(firstWord && mayFollowNegation(next))) {
      return null;
    }
    String upper = parts.conjunction().toUpperCase(Locale.ROOT);
    String conjunction =
        piece.isAllCapitals() ? upper : upper.charAt(0) + parts.conjunction().substring(1);
    return new Parts(conjunction, form.substring(parts.seam()), parts.seam());
  }

  /** <i>Ellen erehdy</i> against <i>Ellen tuli</i>, <i>Ellen asuu</i> and <i>Ellen ja</i>. */
  private static boolean mayFollowNegation(Piece next) {
    String word = next.form();
    if (!next.startsLower() || word.length() < 2 || Cues.isJoiner(next)) {
      return false;
    }
    boolean past = next.last() == 'i' && !word.endsWith("isi");
    boolean present = word.length() > 3 && next.last() == word.charAt(word.length() - 2);
    return !past && !present;
  }
}
