package fi.sukkula.internal.morphology.analysis;

import java.util.ArrayList;
import java.util.List;

/**
 * What stands before a word's last compound part.
 *
 * @param text as it is written in the lemma, with any hyphens
 * @param parts its compound parts; none where it is of one piece with what follows (Itä-Ukraina)
 */
public record Prefix(String text, List<String> parts) {
  public static final Prefix NONE = new Prefix("", List.of());

  static Prefix of(String part) {
    return new Prefix(part, List.of(part));
  }

  Prefix followedBy(Prefix next) {
    return next.text.isEmpty() ? this : new Prefix(text + next.text, before(next.parts));
  }

  /** The parts of the whole word, given those that follow. */
  List<String> before(List<String> rest) {
    if (text.isEmpty()) {
      return rest;
    }
    if (parts.isEmpty()) {
      return List.of(text + String.join("", rest));
    }
    List<String> all = new ArrayList<>(parts);
    all.addAll(rest);
    return all;
  }
}
