package fi.sukkula.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The data, settings and scratch files of one run of the benchmark. */
final class Workspace {
  /** The root of the checkout. */
  static final Path HOME = Path.of(System.getProperty("benchmark.home", ".")).toAbsolutePath();

  private static final int TRIAL_LINES = 30;

  private final Path data;
  private final int repetitions;
  private final boolean trial;

  Workspace(Path data, int repetitions, boolean trial) throws IOException {
    this.data = data.toAbsolutePath();
    this.repetitions = repetitions;
    this.trial = trial;

    Files.createDirectories(folder());
  }

  int repetitions() {
    return repetitions;
  }

  /** Whether to do as little as shows that a part works. */
  boolean isTrial() {
    return trial;
  }

  /** A file or folder of the user's data. */
  Path data(String name) throws IOException {
    Path path = data.resolve(name);
    if (!Files.exists(path)) {
      throw new IOException(path + ": not found");
    }
    return path;
  }

  /** Where scratch files go. They are kept between runs. */
  Path folder() {
    return HOME.resolve("target/benchmark/work");
  }

  Path file(String name) {
    return folder().resolve(name);
  }

  /** The first half of the news, each line a paragraph. */
  Text news() throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(data("text/unlabelled/news.txt.gz")))) {
      List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
      return Text.of(
          this,
          "news",
          String.join("\n\n", lines.subList(0, trial ? TRIAL_LINES : lines.size() / 2)) + "\n\n");
    }
  }

  Text corpus() throws IOException {
    List<String> lines = Files.readAllLines(data("text/corpus.txt"));
    return Text.of(
        this, "corpus", String.join("\n", trial ? lines.subList(0, TRIAL_LINES) : lines) + "\n");
  }

  /** The treebanks that the peers learn from. */
  List<Path> trainingFiles() throws IOException {
    try (Stream<Path> files = Files.list(data("treebank"))) {
      List<Path> found =
          files
              .filter(file -> file.getFileName().toString().matches("train-.*\\.conllu"))
              .sorted()
              .toList();
      if (found.isEmpty()) {
        throw new IOException(data("treebank") + ": has no train-*.conllu");
      }
      return found;
    }
  }

  /** The launcher, once it has built whatever was stale, so that no timed run waits for that. */
  String launcher() throws IOException, InterruptedException {
    String launcher = HOME.resolve("sukkula").toString();
    Job.of("launcher", List.of(launcher, "--version"), file("version.txt")).run();
    return launcher;
  }
}
