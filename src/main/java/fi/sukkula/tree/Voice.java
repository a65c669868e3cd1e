package fi.sukkula.tree;

/** Active or passive. */
public enum Voice implements Feature {
  ACTIVE("Act"),
  PASSIVE("Pass");

  private final String value;

  Voice(String value) {
    this.value = value;
  }

  @Override
  public String attribute() {
    return "Voice";
  }

  @Override
  public String value() {
    return value;
  }
}
