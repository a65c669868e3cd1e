package fi.sukkula.internal.input;

import com.google.common.base.Ascii;
import fi.sukkula.internal.io.Normalizer;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a record has its text and its id.
 *
 * @param chosenId null unless the user named one, which must then be there
 */
public record Fields(String text, @Nullable String chosenId) {
  public static final Fields USUAL = new Fields("text", null);
  private static final int MOST_NAMED = 30;

  String id() {
    return chosenId == null ? "id" : chosenId;
  }

  /** Words the lack of a field. */
  static String lack(String wanted, Collection<String> present) {
    List<String> names =
        present.stream()
            .limit(MOST_NAMED)
            .map(name -> "'" + Ascii.truncate(oneLine(name), 40, "...") + "'")
            .toList();
    return "no field '"
        + wanted
        + "'; it has "
        + (names.isEmpty() ? "none" : String.join(", ", names));
  }

  static String oneLine(String text) {
    return Normalizer.normalize(text).replaceAll("[\n\t]", " ").strip();
  }
}
