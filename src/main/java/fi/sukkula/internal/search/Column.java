package fi.sukkula.internal.search;

import com.google.common.base.Ascii;
import org.jspecify.annotations.Nullable;

/** What a pattern can ask of a word, beside its features. */
public enum Column {
  FORM,
  LEMMA,
  /** The lemma with {@code #} between its compound parts. */
  PARTS,
  UPOS,
  FEATS,
  DEPREL,
  FUNCTION,
  ROLE,
  ENTITY;

  /** The one that a pattern or a count names so, or null for a feature. */
  static @Nullable Column named(String name) {
    return switch (Ascii.toLowerCase(name)) {
      case "f", "form" -> FORM;
      case "l", "lemma" -> LEMMA;
      case "upos" -> UPOS;
      case "feats" -> FEATS;
      case "deprel" -> DEPREL;
      case "function" -> FUNCTION;
      case "role" -> ROLE;
      case "entity" -> ENTITY;
      default -> null;
    };
  }
}
