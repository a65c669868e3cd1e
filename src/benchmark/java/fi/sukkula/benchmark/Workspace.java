package fi.sukkula.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The data, settings and scratch files of one run of the benchmark. */
final class Workspace {
  /** The root of the checkout. */
  static final Path HOME = Path.of(System.getProperty("benchmark.home", ".")).toAbsolutePath();

  private static final int TRIAL_LINES = 30;

  private final Path data;
  private final int repetitions;
  private final boolean trial;
  private final String text;
  private final int words;

  Workspace(Path data, int repetitions, boolean trial) throws IOException {
    this.data = data;
    this.repetitions = repetitions;
    this.trial = trial;
    this.text =
        Files.readString(data("text/corpus.txt"))
            .lines()
            .limit(trial ? TRIAL_LINES : Long.MAX_VALUE)
            .collect(Collectors.joining("\n", "", "\n\n"));
    this.words = Corpus.words(Corpus.split(text));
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

  String text() {
    return text;
  }

  /** The words in one pass over the corpus, punctuation included. */
  int words() {
    return words;
  }

  /** Writes the corpus so many times over. */
  Path corpus(int passes) throws IOException {
    return Files.writeString(file("corpus-" + passes + ".txt"), text.repeat(passes));
  }

  /** The launcher, once it has built whatever was stale, so that no timed run waits for that. */
  String launcher() throws IOException, InterruptedException {
    String launcher = HOME.resolve("sukkula").toString();
    Job.of("launcher", List.of(launcher, "--version"), file("version.txt")).run();
    return launcher;
  }
}
