package fi.sukkula.machine;

/**
 * What one path through a grammar's interpretation says of an arc's role.
 *
 * @param kind how the role is found
 * @param name the role, the slot or the function, by the kind
 */
public record Casting(Kind kind, String name) {
  /** A path without an action: the arc has no role. */
  public static final Casting NONE = new Casting(Kind.NONE, "");

  /** The ways to a role. */
  public enum Kind {
    NONE,
    /** {@code (ROLE Time)}. */
    ROLE,
    /** {@code (FRAME elative)}: what the regent's frame has in this slot. */
    SLOT,
    /** {@code (FRAME AS:Adposition)}: the slot is the lemma of D's dependant with this function. */
    SLOT_OF_DEPENDANT
  }
}
