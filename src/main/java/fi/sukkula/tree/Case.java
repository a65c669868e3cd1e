package fi.sukkula.tree;

/** The case of a nominal, participle or infinitive. Only personal pronouns have an accusative. */
public enum Case implements Feature {
  NOMINATIVE("Nom"),
  GENITIVE("Gen"),
  ACCUSATIVE("Acc"),
  PARTITIVE("Par"),
  ESSIVE("Ess"),
  TRANSLATIVE("Tra"),
  INESSIVE("Ine"),
  ELATIVE("Ela"),
  ILLATIVE("Ill"),
  ADESSIVE("Ade"),
  ABLATIVE("Abl"),
  ALLATIVE("All"),
  ABESSIVE("Abe"),
  COMITATIVE("Com"),
  INSTRUCTIVE("Ins");

  private final String value;

  Case(String value) {
    this.value = value;
  }

  @Override
  public String attribute() {
    return "Case";
  }

  @Override
  public String value() {
    return value;
  }
}
