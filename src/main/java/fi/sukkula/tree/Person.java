package fi.sukkula.tree;

/** The person of a verb or pronoun. Zero is the generic third person without a subject. */
public enum Person implements Feature {
  ZERO("0"),
  FIRST("1"),
  SECOND("2"),
  THIRD("3");

  private final String value;

  Person(String value) {
    this.value = value;
  }

  @Override
  public String attribute() {
    return "Person";
  }

  @Override
  public String value() {
    return value;
  }
}
