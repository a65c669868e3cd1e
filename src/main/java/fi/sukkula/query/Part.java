package fi.sukkula.query;

/** A table or a column: what a verb may be about, and what a query touches. */
sealed interface Part permits Table, Column {
  String name();
}
