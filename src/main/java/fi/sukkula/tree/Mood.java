package fi.sukkula.tree;

/** The mood of a finite verb. */
public enum Mood implements Feature {
  INDICATIVE("Ind"),
  CONDITIONAL("Cnd"),
  IMPERATIVE("Imp"),
  POTENTIAL("Pot");

  private final String value;

  Mood(String value) {
    this.value = value;
  }

  @Override
  public String attribute() {
    return "Mood";
  }

  @Override
  public String value() {
    return value;
  }
}
