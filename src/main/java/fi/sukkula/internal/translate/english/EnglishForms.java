package fi.sukkula.internal.translate.english;

import fi.sukkula.internal.translate.lexicon.Resources;
import fi.sukkula.tree.Degree;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The inflection of English words: regular endings, and the lists of the English grammar. */
final class EnglishForms {
  private static final Pattern SIBILANT = Pattern.compile(".*(s|x|z|ch|sh)");
  private static final Pattern CONSONANT_Y = Pattern.compile(".*[^aeiou]y");
  private static final Pattern DOUBLING = Pattern.compile("(qu|[^aeiou])*[aeiou][^aeiouwxy]");
  private static final Pattern SHORT_END = Pattern.compile(".*[^aeiou][aeiou][^aeiouwxy]");
  private static final Pattern SHORT_ADJECTIVE =
      Pattern.compile("[^aeiou]*[aeiou]+[^aeiou]*(e|y)?");
  private static final Map<String, String[]> VERBS = byFirst("irregular-verbs");
  private static final Map<String, String[]> NOUNS = byFirst("irregular-nouns");
  private static final Map<String, String[]> ADJECTIVES = byFirst("irregular-adjectives");

  private EnglishForms() {}

  private static Map<String, String[]> byFirst(String list) {
    return Resources.english(list).stream()
        .collect(Collectors.toMap(line -> line[0], line -> line, (first, second) -> first));
  }

  /** Only the last word of a compound inflects. */
  static String plural(String noun) {
    int last = noun.lastIndexOf(' ') + 1;
    String[] listed = NOUNS.get(noun.substring(last));
    return listed == null ? withS(noun) : noun.substring(0, last) + listed[1].split("/")[0];
  }

  static String thirdPerson(String verb) {
    return verb.endsWith("o") ? verb + "es" : withS(verb);
  }

  /** The usual one first. */
  static List<String> past(String verb) {
    return principalPart(verb, 1);
  }

  static List<String> participle(String verb) {
    return principalPart(verb, 2);
  }

  private static List<String> principalPart(String verb, int column) {
    String[] listed = VERBS.get(verb);
    return listed == null ? List.of(before(verb) + "ed") : List.of(listed[column].split("/"));
  }

  static String gerund(String verb) {
    if (verb.endsWith("ie")) {
      return verb.substring(0, verb.length() - 2) + "ying";
    } else if (verb.endsWith("y") || verb.endsWith("ee")) {
      return verb + "ing";
    }
    // A longer verb that ends so is listed only if its last syllable is stressed: admit, begin.
    boolean doubles =
        VERBS.containsKey(verb)
            && SHORT_END.matcher(verb).matches()
            && !past(verb).contains(verb + "ed");
    return (doubles ? verb + verb.charAt(verb.length() - 1) : before(verb)) + "ing";
  }

  /** Null where "more" or "most" is used instead. */
  static @Nullable String compared(String adjective, Degree degree) {
    String[] listed = ADJECTIVES.get(adjective);
    if (degree == Degree.POSITIVE) {
      return adjective;
    } else if (listed != null) {
      return listed[degree == Degree.COMPARATIVE ? 1 : 2].split("/")[0];
    }
    return SHORT_ADJECTIVE.matcher(adjective).matches()
        ? before(adjective) + (degree == Degree.COMPARATIVE ? "er" : "est")
        : null;
  }

  private static String withS(String word) {
    if (CONSONANT_Y.matcher(word).matches()) {
      return word.substring(0, word.length() - 1) + "ies";
    }
    return word + (SIBILANT.matcher(word).matches() ? "es" : "s");
  }

  /** The stem before an ending that begins with a vowel. */
  private static String before(String word) {
    String shorter = word.substring(0, word.length() - 1);
    if (word.endsWith("e")) {
      return shorter;
    } else if (CONSONANT_Y.matcher(word).matches()) {
      return shorter + "i";
    }
    return DOUBLING.matcher(word).matches() ? word + word.charAt(word.length() - 1) : word;
  }
}
