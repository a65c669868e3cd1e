package fi.sukkula.internal.query.schema;

import java.util.List;

/** Words that tell, in a column's name, what the column holds. */
public interface NameHints {
  /** The {@link Names#key keys} of the words for something, such as "year" or "label". */
  List<String> of(String meaning);
}
