package fi.sukkula.spark;

import fi.sukkula.internal.format.Table;
import fi.sukkula.search.Match;
import fi.sukkula.search.TreePattern;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** The rows that a sentence gives, between its number and the column for errors. */
sealed interface Layout extends Serializable {
  List<StructField> fields();

  /** Made on the executor. */
  Function<Sentence, List<List<@Nullable Object>>> rows();

  static StructField field(String name, DataType type) {
    return DataTypes.createStructField(name, type, true);
  }

  private static List<@Nullable Object> cells(Word word) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (WordColumn column : WordColumn.values()) {
      cells.add(column.value(word));
    }
    return cells;
  }

  /** A row for each word. */
  record Words() implements Layout {
    @Override
    public List<StructField> fields() {
      return WordColumn.fields();
    }

    @Override
    public Function<Sentence, List<List<@Nullable Object>>> rows() {
      return sentence -> sentence.words().stream().map(Layout::cells).toList();
    }
  }

  /** The columns of one of the command line's tables. */
  record OfTable(Table table) implements Layout {
    @Override
    public List<StructField> fields() {
      return table.headings().stream()
          .map(
              heading ->
                  field(
                      heading.name(),
                      heading.type() == Integer.class
                          ? DataTypes.IntegerType
                          : heading.type() == Boolean.class
                              ? DataTypes.BooleanType
                              : DataTypes.StringType))
          .toList();
    }

    @Override
    public Function<Sentence, List<List<@Nullable Object>>> rows() {
      return table::rows;
    }
  }

  /** A row for each hit: its word, its sentence, and a struct for each named node. */
  record Hits(String pattern) implements Layout {
    @Override
    public List<StructField> fields() {
      List<StructField> fields = new ArrayList<>(WordColumn.fields());
      fields.add(field("sentence_text", DataTypes.StringType));
      for (String name : TreePattern.compile(pattern).names()) {
        fields.add(field(name, DataTypes.createStructType(WordColumn.fields())));
      }
      return fields;
    }

    @Override
    public Function<Sentence, List<List<@Nullable Object>>> rows() {
      TreePattern compiled = TreePattern.compile(pattern);
      return sentence ->
          compiled.find(sentence).stream()
              .map(match -> row(match, sentence, compiled.names()))
              .toList();
    }

    private static List<@Nullable Object> row(Match match, Sentence sentence, List<String> names) {
      List<@Nullable Object> row = cells(match.word());
      row.add(sentence.text());
      for (String name : names) {
        Word word = match.nodes().get(name);
        row.add(word == null ? null : RowFactory.create(cells(word).toArray()));
      }
      return row;
    }
  }
}
