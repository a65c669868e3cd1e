package fi.sukkula.spark;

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
  public static void main(String[] args) {
    if (args.length != 2 && args.length != 4) {
      System.err.println("usage: spark-submit sukkula-spark.jar INPUT OUTPUT [FORMAT COLUMN]");
      System.exit(BAD_USAGE);
    }
    SparkSession spark = SparkSession.builder().appName("Sukkula").getOrCreate();
    try {
      Dataset<Row> words =
          args.length == 2
              ? SparkParser.parse(files(spark, args[0]), "content")
              : SparkParser.parse(table(spark, args[0], args[2]), args[3]);
      words.write().parquet(args[1]);
    } finally {
      spark.stop();
    }
  }

  private static Dataset<Row> files(SparkSession spark, String path) {
    return spark
        .read()
        .format("binaryFile")
        .option("recursiveFileLookup", true)
        .load(path)
        .select("path", "content");
  }

  /** The header names the columns of CSV; other formats ignore the option. */
  private static Dataset<Row> table(SparkSession spark, String path, String format) {
    return spark.read().format(format).option("header", true).load(path);
  }
}
