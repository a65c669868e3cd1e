package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.words.Cue;
import java.util.Set;

/**
 * The place in a clause of what the clause restricts.
 *
 * @param id the head word of that phrase; 0 for a relative pronoun, or if the clause has none
 * @param given what the phrase itself touches
 */
record Gap(int id, Kind kind, Set<Part> given) {
  static final Gap RELATIVE = new Gap(0, Kind.THINGS, Set.of());

  enum Kind {
    THINGS,
    /** A bare kuka or mikä, which is never something that the clause names. */
    UNNAMED,
    /** A value of the very rows that the clause may name: "Paljonko teltta maksaa?" */
    VALUE
  }

  boolean isAt(Node word) {
    return word.id() == id || word.is(Cue.RELATIVE);
  }
}
