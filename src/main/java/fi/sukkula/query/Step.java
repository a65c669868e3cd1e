package fi.sukkula.query;

/** A foreign key, followed in either direction. */
record Step(Column from, Column to, boolean toMany) {
  Step reversed() {
    return new Step(to, from, !toMany);
  }

  /** The column that refers to the other. */
  Column foreignKey() {
    return toMany ? to : from;
  }
}
