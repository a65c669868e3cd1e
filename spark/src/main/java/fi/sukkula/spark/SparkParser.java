package fi.sukkula.spark;

import com.google.common.collect.Iterators;
import fi.sukkula.internal.format.Table;
import fi.sukkula.tree.Sentence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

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
    return rows(documents, textColumn, new Layout.Words());
  }

  /** The same with a row for each named entity. */
  public static Dataset<Row> entities(Dataset<?> documents, String textColumn) {
    return rows(documents, textColumn, new Layout.OfTable(Table.ENTITIES));
  }

  /** The same with a row for each predicate and its arguments. */
  public static Dataset<Row> facts(Dataset<?> documents, String textColumn) {
    return rows(documents, textColumn, new Layout.OfTable(Table.FACTS));
  }

  /**
   * The same with a row for each hit of a {@link fi.sukkula.search.TreePattern}.
   *
   * @throws fi.sukkula.io.InputException at once, if the pattern is faulty
   */
  public static Dataset<Row> search(Dataset<?> documents, String textColumn, String pattern) {
    return rows(documents, textColumn, new Layout.Hits(pattern));
  }

  private static Dataset<Row> rows(Dataset<?> documents, String textColumn, Layout layout) {
    List<StructField> added =
        new ArrayList<>(List.of(Layout.field("sentence_id", DataTypes.IntegerType)));
    added.addAll(layout.fields());
    added.add(Layout.field("parse_error", DataTypes.StringType));
    StructField text = textField(documents.schema(), textColumn);
    List<StructField> fields = new ArrayList<>();
    List<Column> columns = new ArrayList<>();
    for (StructField field : documents.schema().fields()) {
      if (!field.name().equals(text.name())) {
        requireFreeName(field.name(), added);
        fields.add(field);
        columns.add(column(documents, field));
      }
    }
    columns.add(column(documents, text));
    fields.addAll(added);
    int width = fields.size();
    MapPartitionsFunction<Row, Row> parse =
        partition -> {
          Function<Sentence, List<List<@Nullable Object>>> rows = layout.rows();
          return Iterators.concat(
              Iterators.transform(partition, document -> new DocumentRows(document, rows, width)));
        };
    return documents
        .select(columns.toArray(Column[]::new))
        .mapPartitions(parse, Encoders.row(new StructType(fields.toArray(StructField[]::new))));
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

  private static void requireFreeName(String name, List<StructField> added) {
    for (StructField column : added) {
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
