package fi.sukkula.internal.query.sql;

import fi.sukkula.internal.query.schema.Column;

/** A question needs the meaning of a column, and one of its values has none that is sure. */
public final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final transient Column column;
  public final String value;

  Misfit(Column column, String value) {
    super(null, null, false, false);
    this.column = column;
    this.value = value;
  }
}
