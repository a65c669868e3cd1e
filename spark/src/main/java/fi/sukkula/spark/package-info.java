/** Sukkula on Apache Spark. Start from {@link fi.sukkula.spark.SparkParser}. */
package fi.sukkula.spark;
