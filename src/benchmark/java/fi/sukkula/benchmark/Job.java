package fi.sukkula.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A process to be timed. It runs in the folder of its output.
 *
 * @param name what a table calls it
 * @param command the program and its arguments
 * @param environment variables to add
 * @param output where its standard output goes
 */
record Job(String name, List<String> command, Map<String, String> environment, Path output) {
  /** The wall-clock time of a process and its peak resident memory. */
  record Cost(double seconds, double megabytes) {}

  static Job of(String name, List<String> command, Path output) {
    return new Job(name, command, Map.of(), output);
  }

  /** The same with one more option for the launcher's JVM. */
  Job withJavaOption(String option) {
    String options = System.getenv().getOrDefault("JAVA_OPTS", "") + " " + option;
    return new Job(name, command, Map.of("JAVA_OPTS", options), output);
  }

  /** Runs it once under GNU time, since Java cannot ask for a child's peak memory. */
  Cost run() throws IOException, InterruptedException {
    Path memory = output.resolveSibling("memory.txt");
    Path errors = output.resolveSibling("errors.txt");
    List<String> timed = new ArrayList<>(List.of("time", "-f", "%M", "-o", memory.toString()));
    timed.addAll(command);
    ProcessBuilder process =
        new ProcessBuilder(timed)
            .directory(output.getParent().toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    process.environment().putAll(environment);
    // Truncating the last run's output would be charged to this one.
    Files.deleteIfExists(output);
    long start = System.nanoTime();
    int status = process.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IOException(name + " ended with status " + status + "; see " + errors);
    }
    return new Cost(seconds, Long.parseLong(Files.readString(memory).strip()) / 1024.0);
  }
}
