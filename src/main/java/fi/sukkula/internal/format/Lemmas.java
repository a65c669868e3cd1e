package fi.sukkula.internal.format;

import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;

/**
 * Converts between a reading and the treebank's LEMMA column, where {@code #} separates compound
 * parts. A column that is read and then written comes back unchanged.
 */
public final class Lemmas {
  private Lemmas() {}

  public static String column(Reading reading) {
    List<String> parts = reading.parts();
    return parts.size() == 1 ? parts.get(0) : String.join("#", parts);
  }

  /** The same, with an underscore for an empty lemma. */
  static void append(Reading reading, StringBuilder out) {
    List<String> parts = reading.parts();
    out.append(parts.size() == 1 && parts.get(0).isEmpty() ? "_" : parts.get(0));
    for (int i = 1; i < parts.size(); i++) {
      out.append('#').append(parts.get(i));
    }
  }

  /** The plain lemma that a column spells. */
  public static String plain(String column, String form) {
    return column.indexOf('#', 1) < 0
        ? column
        : reading(column, form, WordClass.X, Features.NONE).lemma();
  }

  static Reading reading(String column, String form, WordClass wordClass, Features features) {
    if (column.indexOf('#', 1) < 0) {
      return new Reading(column, wordClass, features);
    }
    List<String> parts = new ArrayList<>();
    int shared = sharedPrefix(column, form);
    int start = 0;
    // A # that the form has in the same place belongs to the word: C#, an address, a hashtag.
    for (int i = Math.max(shared, 1); i < column.length() - 1; i++) {
      if (column.charAt(i) == '#' && i > start && column.charAt(i + 1) != '#') {
        parts.add(column.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(column.substring(start));
    return new Reading(joined(parts, form), parts, wordClass, features);
  }

  private static int sharedPrefix(String column, String form) {
    int length = 0;
    while (column.regionMatches(true, length, form, length, 1)) {
      length++;
    }
    return length;
  }

  /** Joins the parts, with a hyphen where the form has one between them. */
  private static String joined(List<String> parts, String form) {
    StringBuilder lemma = new StringBuilder();
    int at = form.startsWith("-") && !parts.get(0).startsWith("-") ? 1 : 0;
    for (int i = 0; i < parts.size() - 1; i++) {
      String part = parts.get(i);
      lemma.append(part);
      int hyphen = at + part.length();
      if (!form.regionMatches(true, at, part, 0, part.length()) || !form.startsWith("-", hyphen)) {
        hyphen = hyphenAfterInflected(part, parts.get(i + 1), form, at);
      }
      if (hyphen < 0) {
        at += part.length();
      } else {
        at = hyphen + 1;
        if (!part.endsWith("-") && !parts.get(i + 1).startsWith("-")) {
          lemma.append('-');
        }
      }
    }
    return lemma.append(parts.get(parts.size() - 1)).toString();
  }

  /** Finds the hyphen when the form spells the part otherwise: <i>Isossa-Britanniassa</i>. */
  private static int hyphenAfterInflected(String part, String next, String form, int at) {
    int telling = Math.min(next.length(), 2);
    if (form.regionMatches(true, at + part.length(), next, 0, telling)) {
      return -1;
    }
    int hyphen = form.indexOf('-', at + 1);
    return hyphen >= 0 && form.regionMatches(true, hyphen + 1, next, 0, telling) ? hyphen : -1;
  }
}
