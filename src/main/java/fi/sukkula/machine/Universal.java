package fi.sukkula.machine;

import java.util.Locale;

/**
 * The universal part of a UD label. Models hold weights by these ordinals, four to a row, so those
 * that compete with each other stand together and the order is part of the model format.
 */
public enum Universal {
  NSUBJ,
  OBJ,
  OBL,
  ADVMOD,
  NMOD,
  AMOD,
  DET,
  NUMMOD,
  ADVCL,
  CCOMP,
  XCOMP,
  PARATAXIS,
  CONJ,
  APPOS,
  ACL,
  ORPHAN,
  COMPOUND,
  FLAT,
  DISCOURSE,
  VOCATIVE,
  AUX,
  COP,
  CASE,
  MARK,
  PUNCT,
  CC,
  FIXED,
  CSUBJ,
  IOBJ,
  EXPL,
  OTHER,
  DEP;

  /** The part of a label before its colon. */
  public static String withoutSubtype(String label) {
    int colon = label.indexOf(':');
    return colon < 0 ? label : label.substring(0, colon);
  }

  /** The same as a constant. */
  public static Universal of(String label) {
    String name = withoutSubtype(label).toUpperCase(Locale.ROOT);
    for (Universal known : values()) {
      if (known.name().equals(name)) {
        return known;
      }
    }
    return OTHER;
  }

  /** Its bit in a set of labels. */
  public int bit() {
    return 1 << ordinal();
  }
}
