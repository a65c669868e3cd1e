package fi.sukkula.internal.query.words;

import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Table;
import java.util.List;

/** Writes a vocabulary file for a schema, with the words left for its owner to fill in. */
public final class VocabularyDraft {
  private static final String HEADING =
      """
      # Finnish words for this database. Write dictionary forms after each colon, with commas between.
      # A line without words does nothing, and a Finnish name needs none. For example:
      #   database: kirjasto
      #   table books: kirja, teos
      #   column books.pages: sivumäärä, sivu
      #   verb books.author_id: kirjoittaa
      #   high books.pages: paksu
      #   low books.pages: ohut
      #   unit books.height: senttimetri
      #   value books.language = fi: suomi, suomenkielinen
      """;

  private VocabularyDraft() {}

  public static String of(Schema schema) {
    StringBuilder draft = new StringBuilder(HEADING);
    for (Table table : schema.tables()) {
      Schema.Layout layout = schema.layout(table);
      draft.append('\n');
      line("table", table.qualifiedName(), draft);
      if (schema.holdsEvents(table)) {
        line("verb", table.qualifiedName(), draft);
      }
      for (Column column : layout.columns()) {
        boolean reference = schema.isForeignKey(column);
        if (reference || !column.equals(layout.key())) {
          List<String> kinds =
              column.isOrdered() ? List.of("column", "verb", "high", "low") : List.of("column");
          for (String kind : reference ? List.of("column", "verb") : kinds) {
            line(kind, column.toString(), draft);
          }
        }
      }
    }
    return draft.toString();
  }

  /** A name that the format cannot hold is left out. */
  private static void line(String kind, String target, StringBuilder draft) {
    if (target.matches("[^:=#\\r\\n]+")) {
      draft.append(kind).append(' ').append(target).append(":\n");
    }
  }
}
