package fi.sukkula.tree;

/** The tense of a single verb form. The perfect is an auxiliary with a participle. */
public enum Tense implements Feature {
  PRESENT("Pres"),
  PAST("Past");

  private final String value;

  Tense(String value) {
    this.value = value;
  }

  @Override
  public String attribute() {
    return "Tense";
  }

  @Override
  public String value() {
    return value;
  }
}
