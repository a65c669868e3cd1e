package fi.sukkula.spark;

import com.google.common.collect.AbstractIterator;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Reads CSV as spreadsheets save it: in any encoding, with quoted line breaks, and perhaps with
 * semicolons.
 */
final class CsvTable {
  private CsvTable() {}

  /** The first file's header names the columns. */
  static Dataset<Row> read(SparkSession spark, InputFiles files, String textColumn)
      throws IOException {
    InputFiles.Opener opener = files.opener();
    Records first = Records.of(opener, files.names().get(0), textColumn);
    first.parser.stopParsing();
    List<String> header = first.header;
    StructType schema = new StructType();
    for (String name : header) {
      schema = schema.add(name, DataTypes.StringType);
    }
    FlatMapFunction<String, Row> read =
        name -> {
          Records records = Records.of(opener, name, textColumn);
          if (!records.header.equals(header)) {
            throw new InputException(
                name + ": has the columns " + records.header + ", not " + header);
          }
          return records;
        };
    return files
        .spread(spark)
        .flatMap(read, Encoders.row(schema))
        .repartition(Math.max(files.names().size(), spark.sparkContext().defaultParallelism()));
  }

  private static final class Records extends AbstractIterator<Row> {
    private final String name;
    private final CsvParser parser;
    private final List<String> header = new ArrayList<>();

    private Records(String name, Reader text, char separator) {
      this.name = name;
      CsvParserSettings settings = new CsvParserSettings();
      settings.getFormat().setDelimiter(separator);
      settings.setLineSeparatorDetectionEnabled(true);
      settings.setCommentProcessingEnabled(false);
      settings.setNormalizeLineEndingsWithinQuotes(false);
      settings.setReadInputOnSeparateThread(false);
      settings.setMaxCharsPerColumn(-1);
      settings.setEmptyValue("");
      settings.trimValues(false);
      parser = new CsvParser(settings);
      parser.beginParsing(text);
      for (String heading : Objects.requireNonNullElse(parser.parseNext(), new String[0])) {
        header.add(heading == null ? "_c" + header.size() : heading.strip());
      }
    }

    /** With the separator that makes the text column one of the header's. */
    static Records of(InputFiles.Opener opener, String name, String textColumn) throws IOException {
      for (char separator : ",;\t".toCharArray()) {
        Records records =
            new Records(name, TextFiles.open(opener.open(name), name, null), separator);
        if (records.header.stream().anyMatch(textColumn::equalsIgnoreCase)) {
          return records;
        }
        records.parser.stopParsing();
      }
      throw new InputException(name + ":1: the header has no column '" + textColumn + "'");
    }

    @Override
    protected @Nullable Row computeNext() {
      String[] fields = parser.parseNext();
      if (fields == null) {
        return endOfData();
      }
      if (Arrays.stream(fields).skip(header.size()).anyMatch(Objects::nonNull)) {
        throw new InputException(
            name
                + ":"
                + parser.getContext().currentLine()
                + ": more fields than the header has; is a quotation mark missing?");
      }
      return RowFactory.create(Arrays.copyOf(fields, header.size(), Object[].class));
    }
  }
}
