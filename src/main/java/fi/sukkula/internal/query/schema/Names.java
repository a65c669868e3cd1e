package fi.sukkula.internal.query.schema;

import fi.sukkula.internal.io.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares words with the names of tables and columns, however those were typed. */
public final class Names {
  private static final Pattern BOUNDARY =
      Pattern.compile(
          "[_\\s()\\[\\],./\\-]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
  private static final Pattern WATTS = Pattern.compile("(?<!\\p{L})[kMG]Wh?(?!\\p{L})");
  private static final Pattern KEY_MARK = Pattern.compile("(?i)id|fk|key|nro|koodi|code|tunnus");
  private static final int SHORTEST_FIRST_PART = 3;

  private Names() {}

  public static String lower(String text) {
    return Normalizer.normalize(text).toLowerCase(Locale.ROOT);
  }

  /** Without case, dots and separators: both Pinta-ala and pinta_ala are pintaala. */
  public static String key(String name) {
    return String.join("", pieces(name));
  }

  public static List<String> pieces(String name) {
    return BOUNDARY
        .splitAsStream(
            WATTS
                .matcher(Normalizer.normalize(name))
                .replaceAll(unit -> unit.group().toLowerCase(Locale.ROOT)))
        .filter(piece -> !piece.isEmpty())
        .map(
            piece ->
                piece
                    .toLowerCase(Locale.ROOT)
                    .replace('ä', 'a')
                    .replace('ö', 'o')
                    .replace('å', 'a'))
        .toList();
  }

  /** What a foreign key calls its target: esimies for esimies_id. */
  public static String role(String name) {
    List<String> pieces = new ArrayList<>(pieces(name));
    if (pieces.size() > 1) {
      pieces.removeIf(piece -> KEY_MARK.matcher(piece).matches());
    }
    return String.join("", pieces).replaceFirst("(?<=...)id$", "");
  }

  /** Whether one key is a compound that ends in the other. */
  public static boolean endsIn(String compound, String last) {
    return last.length() >= SHORTEST_FIRST_PART
        && compound.length() >= last.length() + SHORTEST_FIRST_PART
        && compound.endsWith(last);
  }

  /** Of two keys. A Finnish plural may change the last letters: asiakas, asiakkaat. */
  static boolean isOrPluralOf(String plural, String name) {
    if (!plural.regionMatches(0, name, 0, Math.min(2, name.length()))) {
      return false;
    }
    int stem = Math.max(SHORTEST_FIRST_PART + 1, name.length() - 2);
    boolean finnish =
        plural.matches(".*[aeiouy]t")
            && plural.length() > name.length()
            && plural.length() <= name.length() + 3
            && (plural.equals(name + "t") || plural.regionMatches(0, name, 0, stem));
    return finnish
        || List.of(name, name + "s", name + "es", name.replaceFirst("y$", "ies")).contains(plural);
  }
}
