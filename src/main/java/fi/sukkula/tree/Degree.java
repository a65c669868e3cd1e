package fi.sukkula.tree;

/** The degree of comparison. */
public enum Degree implements Feature {
  POSITIVE("Pos"),
  COMPARATIVE("Cmp"),
  SUPERLATIVE("Sup");

  private final String value;

  Degree(String value) {
    this.value = value;
  }

  @Override
  public String attribute() {
    return "Degree";
  }

  @Override
  public String value() {
    return value;
  }
}
