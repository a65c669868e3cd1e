package fi.sukkula.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Parses the documents of a Spark dataset. All the tasks of an executor share one parser.
 *
 * <pre>{@code
 * Dataset<Row> words = SparkParser.parse(spark.read().parquet("news"), "text");
 * }</pre>
 */
public final class SparkParser {
  private SparkParser() {}

  /**
   * A row for each word: the document's other columns, then the word and its arc. A document that
   * is null or cannot be parsed gives a row with the cause in {@code parse_error} instead.
   *
   * @param textColumn a top-level column of strings, or of the bytes of text files
   * @throws IllegalArgumentException if there is no such column, or if another column has the name
   *     of one that this adds
   */
  public static Dataset<Row> parse(Dataset<?> documents, String textColumn) {
    StructField text = textField(documents.schema(), textColumn);
    List<StructField> fields = new ArrayList<>();
    List<Column> columns = new ArrayList<>();
    for (StructField field : documents.schema().fields()) {
      if (!field.name().equals(text.name())) {
        requireFreeName(field.name());
        fields.add(field);
        columns.add(column(documents, field));
      }
    }
    columns.add(column(documents, text));
    fields.addAll(WordColumn.fields());
    FlatMapFunction<Row, Row> parse = DocumentRows::new;
    return documents
        .select(columns.toArray(Column[]::new))
        .flatMap(parse, Encoders.row(new StructType(fields.toArray(StructField[]::new))));
  }

  private static StructField textField(StructType schema, String name) {
    List<StructField> fields = List.of(schema.fields());
    // Spark's own names ignore case unless it is told otherwise.
    StructField field =
        fields.stream()
            .filter(candidate -> candidate.name().equals(name))
            .findFirst()
            .or(() -> fields.stream().filter(f -> f.name().equalsIgnoreCase(name)).findFirst())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "no column '" + name + "' among " + Arrays.toString(schema.fieldNames())));
    DataType type = field.dataType();
    if (!(type instanceof StringType || type instanceof BinaryType)) {
      throw new IllegalArgumentException(
          "column '" + name + "' must be string or binary, not " + type.simpleString());
    }
    return field;
  }

  private static void requireFreeName(String name) {
    for (WordColumn column : WordColumn.values()) {
      if (column.name().equalsIgnoreCase(name)) {
        throw new IllegalArgumentException(
            "the result has its own column '" + name + "': rename or drop yours");
      }
    }
  }

  /** Quotes the name, so that a dot in it is not read as a path. */
  private static Column column(Dataset<?> documents, StructField field) {
    return documents.col("`" + field.name().replace("`", "``") + "`");
  }
}
