package fi.sukkula.machine;

/** Where control goes after a move: the paper's push and pop operations. */
public enum Control {
  STAY(""),
  PUSH_LEFT("BuildPhraseOn LEFT"),
  PUSH_RIGHT("BuildPhraseOn RIGHT"),
  POP_LEFT("FindRegOn LEFT"),
  POP_RIGHT("FindRegOn RIGHT");

  private final String notation;

  Control(String notation) {
    this.notation = notation;
  }

  /** Whether the active constituent becomes a phrase. */
  public boolean completes() {
    return this == POP_LEFT || this == POP_RIGHT;
  }

  Side side() {
    return this == PUSH_LEFT || this == POP_LEFT ? Side.LEFT : Side.RIGHT;
  }

  /** How the rule language writes it. */
  public String notation() {
    return notation;
  }
}
