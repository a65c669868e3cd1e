package fi.sukkula.internal.query.words;

import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import fi.sukkula.internal.query.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The English words that tables, columns and values are named with, and the Finnish for each. */
final class Bilingual {
  private static final List<String> FILES =
      List.of(
          "general",
          "business",
          "government",
          "education",
          "health",
          "sport",
          "culture",
          "transport",
          "science",
          "places");

  /** Later words of a line are too loose to make synonyms of each other. */
  private static final int EXACT_WORDS = 2;

  private static final int SHORTEST_GLUED = 3;
  private static final List<List<String>> PLURALS =
      List.of(List.of("s", ""), List.of("es", ""), List.of("ies", "y"));

  static final Bilingual WORDS = new Bilingual();

  /**
   * A Finnish word for some English one.
   *
   * @param rank its place in its line, from 0
   * @param sign 1 or -1 for an adjective of large or of small values; otherwise 0
   */
  record Finnish(String word, int rank, int sign) {}

  /** The right sides of lines, which are taken apart when they are needed. */
  private final ListMultimap<String, String> byEnglish = ArrayListMultimap.create();

  private final ListMultimap<String, String> byFinnish = ArrayListMultimap.create();

  /** Codes of countries and the like, which are no words of a name. */
  private final ListMultimap<String, String> ofValuesOnly = ArrayListMultimap.create();

  private Bilingual() {
    for (String file : FILES) {
      for (String line : WordList.resource("names/" + file + ".txt").split("\n")) {
        int colon = line.indexOf(':');
        if (colon > 0 && line.charAt(0) != '#') {
          add(line.substring(0, colon), line.substring(colon + 1), file.equals("places"));
        }
      }
    }
  }

  private void add(String english, String finnish, boolean ofPlaces) {
    for (String word : Splitter.on(',').trimResults().split(english)) {
      (ofPlaces && word.length() <= SHORTEST_GLUED ? ofValuesOnly : byEnglish)
          .put(word.replace('-', ' '), finnish);
    }
    for (String word :
        Iterables.limit(Splitter.on(',').trimResults().split(finnish), EXACT_WORDS)) {
      byFinnish.put(undotted(word), finnish);
    }
  }

  /** Names are often typed without the dots of ä and ö. */
  static String undotted(String word) {
    return word.toLowerCase(Locale.ROOT).replace('ä', 'a').replace('ö', 'o').replace("-", "");
  }

  private static List<Finnish> words(List<String> lines) {
    List<Finnish> words = new ArrayList<>();
    for (String line : lines) {
      int rank = 0;
      for (String word : Splitter.on(',').trimResults().omitEmptyStrings().split(line)) {
        int sign = word.charAt(0) == '+' ? 1 : word.charAt(0) == '-' ? -1 : 0;
        words.add(
            new Finnish(word.substring(Math.abs(sign)).toLowerCase(Locale.ROOT), rank++, sign));
      }
    }
    return words;
  }

  /** The word as it is listed, which may be its singular; otherwise as it is. */
  String listed(String english) {
    for (List<String> plural : byEnglish.containsKey(english) ? List.<List<String>>of() : PLURALS) {
      String singular =
          english.endsWith(plural.get(0))
              ? english.substring(0, english.length() - plural.get(0).length()) + plural.get(1)
              : "";
      if (singular.length() > 1 && byEnglish.containsKey(singular)) {
        return singular;
      }
    }
    return english;
  }

  /** Of a word or phrase in small letters, in the singular or the plural. */
  List<Finnish> ofEnglish(String english) {
    String singular =
        english.length() > SHORTEST_GLUED && english.endsWith("s")
            ? english.substring(0, english.length() - 1)
            : "";
    return words(
        Stream.of(listed(english), singular)
            .distinct()
            .flatMap(word -> byEnglish.get(word).stream())
            .toList());
  }

  /** The words that share a line with a Finnish one. */
  List<Finnish> synonyms(String finnish) {
    return words(byFinnish.get(undotted(finnish)));
  }

  /** The Finnish for a stored text, or the other words for a Finnish name such as Yhdysvallat. */
  List<Finnish> ofValue(String value, boolean isProperName) {
    String lower = value.toLowerCase(Locale.ROOT).strip().replace('_', ' ').replace('-', ' ');
    List<String> named =
        byFinnish.get(undotted(value)).stream()
            .filter(
                line -> line.strip().startsWith(value) && Character.isUpperCase(value.charAt(0)))
            .toList();
    // The town of Sale has nothing to do with myynti.
    List<Finnish> translated =
        isProperName
            ? words(
                byEnglish.get(lower).stream()
                    .filter(line -> Character.isUpperCase(line.strip().charAt(0)))
                    .toList())
            : ofEnglish(lower);
    return Schema.joined(translated, words(Schema.joined(ofValuesOnly.get(lower), named)));
  }

  /** The listed words that are glued together in a name such as countrycode; otherwise itself. */
  List<String> unglued(String piece) {
    if (byEnglish.containsKey(listed(piece)) || byFinnish.containsKey(piece)) {
      return List.of(piece);
    }
    for (int cut = piece.length() - 2; cut >= SHORTEST_GLUED; cut--) {
      if (byEnglish.containsKey(piece.substring(0, cut))) {
        List<String> rest = unglued(piece.substring(cut));
        if (byEnglish.containsKey(listed(rest.get(0)))
            && (rest.get(0).length() >= SHORTEST_GLUED || rest.get(0).matches("id|no"))) {
          return Schema.joined(List.of(piece.substring(0, cut)), rest);
        }
      }
    }
    // As in sname, the first letter may be an initial.
    boolean initialled =
        piece.length() > SHORTEST_GLUED + 1 && byEnglish.containsKey(piece.substring(1));
    return initialled ? List.of(piece.substring(1)) : List.of(piece);
  }
}
