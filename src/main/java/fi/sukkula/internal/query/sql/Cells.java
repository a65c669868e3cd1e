package fi.sukkula.internal.query.sql;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a row of an answer, so that no value depends on the JVM's time zone. */
public final class Cells {
  private Cells() {}

  public static List<@Nullable Object> of(ResultSet row) throws SQLException {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
      Object value = row.getObject(i);
      if (value instanceof java.util.Date && row.getString(i).endsWith("infinity")) {
        value = row.getString(i);
      } else if (value instanceof Timestamp) {
        value = row.getObject(i, LocalDateTime.class);
      } else if (value instanceof java.sql.Time) {
        value = row.getString(i);
      }
      cells.add(value);
    }
    return Collections.unmodifiableList(cells);
  }
}
