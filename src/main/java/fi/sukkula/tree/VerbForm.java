package fi.sukkula.tree;

/** Whether a verb is finite, an infinitive or a participle. */
public enum VerbForm implements Feature {
  FINITE("Fin"),
  INFINITIVE("Inf"),
  PARTICIPLE("Part");

  private final String value;

  VerbForm(String value) {
    this.value = value;
  }

  @Override
  public String attribute() {
    return "VerbForm";
  }

  @Override
  public String value() {
    return value;
  }
}
