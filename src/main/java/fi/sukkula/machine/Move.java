package fi.sukkula.machine;

import org.jspecify.annotations.Nullable;

/**
 * All the actions along one path through a state's productions. The compiler folds them into one
 * record, so the compiled code only has to say which paths match.
 *
 * @param link how D is attached, or null if it is left alone
 * @param change what happens to the features of C
 * @param nextState the index of the next state's name, or {@link #SAME_STATE}
 * @param side the side to look at next, or null for the next state's own
 * @param control where control goes
 * @param place the production's {@code file:line}
 */
public record Move(
    @Nullable Link link,
    Change change,
    int nextState,
    @Nullable Side side,
    Control control,
    String place) {
  public static final int SAME_STATE = -1;

  /** The machine's own move, for where no production applies. */
  static Move fallback(@Nullable Link link, Control control) {
    return new Move(link, Change.NONE, SAME_STATE, null, control, "no rule");
  }

  /** The features that a move clears, then sets, and those that it takes over from D. */
  public record Change(Bits cleared, Bits set, Bits inherited) {
    public static final Change NONE = new Change(Bits.NONE, Bits.NONE, Bits.NONE);

    /** Both changes together. */
    public Change and(Change other) {
      return new Change(
          cleared.or(other.cleared), set.or(other.set), inherited.or(other.inherited));
    }
  }
}
