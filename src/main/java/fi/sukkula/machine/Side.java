package fi.sukkula.machine;

/** A direction on the tape. */
public enum Side {
  LEFT,
  RIGHT;

  Side opposite() {
    return this == LEFT ? RIGHT : LEFT;
  }
}
