package fi.sukkula.internal.query.words;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes a vocabulary file for a schema, with the words of the bilingual lexicon for its owner to
 * mend and add to.
 */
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
      #   condition loans.returned IS NULL: lainassa, palauttamaton
      """;

  private static final int MOST_WORDS = 3;

  private final Vocabulary vocabulary;
  private final StringBuilder draft = new StringBuilder(HEADING);

  private VocabularyDraft(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  public static String of(Schema schema, Vocabulary vocabulary) {
    VocabularyDraft file = new VocabularyDraft(vocabulary);
    for (Table table : schema.tables()) {
      Schema.Layout layout = schema.layout(table);
      file.draft.append('\n');
      file.lines(
          schema.holdsEvents(table) ? List.of("table", "verb") : List.of("table"),
          table.qualifiedName(),
          table);
      for (Column column : layout.columns()) {
        if (schema.isForeignKey(column)) {
          file.lines(List.of("column", "verb"), column.toString(), column);
        } else if (!column.equals(layout.key())) {
          file.lines(
              column.isOrdered() ? List.of("column", "verb", "high", "low") : List.of("column"),
              column.toString(),
              column);
        }
      }
    }
    return file.draft.toString();
  }

  /** A name that the format cannot hold is left out. */
  private void lines(List<String> kinds, String target, Part part) {
    for (String kind : target.matches("[^:=#\\r\\n]+") ? kinds : List.<String>of()) {
      String words =
          vocabulary.translations(part).stream()
              .filter(word -> kindOf(word, part).equals(kind))
              .map(Bilingual.Finnish::word)
              .distinct()
              .limit(MOST_WORDS)
              .collect(Collectors.joining(", "));
      draft
          .append(kind)
          .append(' ')
          .append(target)
          .append(words.isEmpty() ? ":" : ": ")
          .append(words)
          .append('\n');
    }
  }

  private static String kindOf(Bilingual.Finnish word, Part part) {
    if (word.sign() != 0) {
      return word.sign() > 0 ? "high" : "low";
    }
    List<Reading> readings =
        WordForms.finnish().analyze(word.word()).stream()
            .filter(reading -> reading.lemma().equalsIgnoreCase(word.word()))
            .toList();
    boolean verb =
        !readings.isEmpty()
            && readings.stream().allMatch(reading -> reading.wordClass() == WordClass.VERB);
    return verb ? "verb" : part instanceof Table ? "table" : "column";
  }
}
