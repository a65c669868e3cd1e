package fi.sukkula.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;

/** The files under a path. Spark's own listing passes over those whose names start with _. */
record InputFiles(List<String> names, SerializableConfiguration settings) implements Serializable {
  private static final int TASKS_A_CORE = 4;

  /** Hidden files, whose names start with a dot, are left out. */
  static InputFiles under(SparkSession spark, String path) throws IOException {
    Configuration settings = spark.sessionState().newHadoopConf();
    Path pattern = new Path(path);
    FileSystem system = pattern.getFileSystem(settings);
    FileStatus[] matches = system.globStatus(pattern);
    List<String> names = new ArrayList<>();
    Deque<FileStatus> pending = new ArrayDeque<>(matches == null ? List.of() : List.of(matches));
    while (!pending.isEmpty()) {
      FileStatus next = pending.remove();
      if (next.isDirectory()) {
        pending.addAll(
            List.of(system.listStatus(next.getPath(), file -> !file.getName().startsWith("."))));
      } else if (next.getLen() > 0) {
        names.add(next.getPath().toString());
      }
    }
    if (names.isEmpty()) {
      throw new FileNotFoundException(path + ": holds no files");
    }
    Collections.sort(names);
    return new InputFiles(names, new SerializableConfiguration(settings));
  }

  /** The names, spread over the cluster. */
  Dataset<String> spread(SparkSession spark) {
    int tasks = Math.min(names.size(), TASKS_A_CORE * spark.sparkContext().defaultParallelism());
    return spark.createDataset(names, Encoders.STRING()).repartition(tasks);
  }

  /** What tasks need to open a file, without the list of all the others. */
  Opener opener() {
    return new Opener(settings);
  }

  /** Opens a file, and unpacks it if its name says so. */
  record Opener(SerializableConfiguration settings) implements Serializable {
    InputStream open(String name) throws IOException {
      Path file = new Path(name);
      InputStream in = file.getFileSystem(settings.value()).open(file);
      CompressionCodec codec = new CompressionCodecFactory(settings.value()).getCodec(file);
      return codec == null ? in : codec.createInputStream(in);
    }
  }

  /** A row of {@code path} and {@code content} for each file. */
  Dataset<Row> whole(SparkSession spark) {
    Opener opener = opener();
    MapFunction<String, Row> read =
        name -> {
          try (InputStream in = opener.open(name)) {
            return RowFactory.create(name, in.readAllBytes());
          }
        };
    return spread(spark).map(read, Encoders.row(StructType.fromDDL("path string, content binary")));
  }
}
