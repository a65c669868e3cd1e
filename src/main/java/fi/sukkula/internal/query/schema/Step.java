package fi.sukkula.internal.query.schema;

/** A foreign key, followed in either direction. */
public record Step(Column from, Column to, boolean toMany) {
  public Step reversed() {
    return new Step(to, from, !toMany);
  }

  /** The column that refers to the other. */
  public Column foreignKey() {
    return toMany ? to : from;
  }
}
