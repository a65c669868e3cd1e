package fi.sukkula.spark;

import fi.sukkula.io.InputException;
import java.io.IOException;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The job that {@code spark-submit} runs: documents in, words out as Parquet. */
public final class ParseCorpus {
  private static final int BAD_USAGE = 2;

  private ParseCorpus() {}

  /**
   * Takes {@code INPUT OUTPUT} for text files, or {@code INPUT OUTPUT FORMAT COLUMN} for a table.
   */
  public static void main(String[] args) throws IOException {
    if (args.length != 2 && args.length != 4) {
      System.err.println("usage: spark-submit sukkula-spark.jar INPUT OUTPUT [FORMAT COLUMN]");
      System.exit(BAD_USAGE);
    }
    SparkSession spark = SparkSession.builder().appName("Sukkula").getOrCreate();
    try {
      InputFiles files = InputFiles.under(spark, args[0]);
      Dataset<Row> words =
          args.length == 2
              ? SparkParser.parse(files.whole(spark), "content")
              : SparkParser.parse(
                  args[2].equalsIgnoreCase("csv")
                      ? CsvTable.read(spark, files, args[3])
                      : table(spark, files, args[0], args[2]),
                  args[3]);
      words.write().parquet(args[1]);
    } finally {
      spark.stop();
    }
  }

  /** Spark reads the other formats, and cannot be made to take a part whose name starts with _. */
  private static Dataset<Row> table(
      SparkSession spark, InputFiles files, String path, String format) {
    String extension = format.equalsIgnoreCase("text") ? "txt" : Pattern.quote(format);
    for (String name : files.names()) {
      if (name.matches("(?i).*/_[^/]*\\." + extension + "[^/]*")) {
        throw new InputException(
            name + ": Spark would skip this part of the table; take the _ off its name");
      }
    }
    return spark.read().format(format).load(path);
  }
}
