package fi.sukkula.internal.query.schema;

/** A table or a column: what a verb may be about, and what a query touches. */
public sealed interface Part permits Table, Column {
  String name();
}
