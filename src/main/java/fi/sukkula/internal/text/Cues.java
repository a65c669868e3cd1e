package fi.sukkula.internal.text;

import fi.sukkula.internal.io.WordLists;
import java.util.Set;

/** What single words tell about sentence boundaries, as {@code cues.txt} lists it. */
final class Cues {
  private static final WordLists LISTS = new WordLists("segmentation/cues.txt");
  private static final Set<String> OPENERS = LISTS.get("opener");
  private static final String[] OPENER_ENDINGS = LISTS.get("opener-ending").toArray(new String[0]);
  private static final Set<String> TITLE_NOUNS = LISTS.get("title-noun");
  private static final Set<String> JOINERS = LISTS.get("joiner");
  private static final Set<String> REPORTING = LISTS.get("reporting");
  private static final Set<String> MONTHS = LISTS.get("month");
  private static final Set<String> SECTIONS = LISTS.get("section");
  private static final Set<String> EVENTS = LISTS.get("event");
  private static final int SHORTEST_STEM = 3;

  private Cues() {}

  /** Whether the word has a capital that only the start of a sentence explains. */
  static boolean opensSentence(Piece word) {
    if (!word.startsUpper()) {
      return false;
    }
    String lower = word.lower();
    if (OPENERS.contains(lower)) {
      return true;
    }
    for (String ending : OPENER_ENDINGS) {
      if (lower.endsWith(ending) && lower.length() >= ending.length() + SHORTEST_STEM) {
        return true;
      }
    }
    return false;
  }

  static boolean mayPrecedeTitle(Piece word) {
    return holdsAny(word, TITLE_NOUNS);
  }

  static boolean isEvent(Piece word) {
    return holdsAny(word, EVENTS);
  }

  private static boolean holdsAny(Piece word, Set<String> nouns) {
    String lower = word.lower();
    for (String noun : nouns) {
      if (lower.contains(noun)) {
        return true;
      }
    }
    return false;
  }

  static boolean isJoiner(Piece word) {
    return JOINERS.contains(word.lower());
  }

  static boolean isSection(Piece word) {
    return SECTIONS.contains(word.lower());
  }

  static boolean isReporting(Piece word) {
    return REPORTING.contains(word.lower());
  }

  /** Whether the word may follow the day in a date; <i>Toukokuussa</i> may not. */
  static boolean isMonth(Piece word) {
    String lower = word.lower();
    for (String month : MONTHS) {
      if (lower.startsWith(month)) {
        return !OPENERS.contains(lower);
      }
    }
    return false;
  }
}
