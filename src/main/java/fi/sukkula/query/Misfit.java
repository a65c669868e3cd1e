package fi.sukkula.query;

/** A question needs the meaning of a column, and one of its values has none that is sure. */
final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Column column;
  final String value;

  Misfit(Column column, String value) {
    super(null, null, false, false);
    this.column = column;
    this.value = value;
  }
}
