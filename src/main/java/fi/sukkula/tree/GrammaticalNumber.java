package fi.sukkula.tree;

/** Singular or plural. */
public enum GrammaticalNumber implements Feature {
  SINGULAR("Sing"),
  PLURAL("Plur");

  private final String value;

  GrammaticalNumber(String value) {
    this.value = value;
  }

  @Override
  public String attribute() {
    return "Number";
  }

  @Override
  public String value() {
    return value;
  }
}
