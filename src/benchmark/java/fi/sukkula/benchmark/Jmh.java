package fi.sukkula.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH methods of one class, each in JVMs of its own. */
final class Jmh {
  private static final int WARM_UPS = 4;
  private static final int MEASUREMENTS = 2;

  private final Workspace workspace;
  private final Class<?> benchmark;
  private final Path corpus;

  Jmh(Workspace workspace, Class<?> benchmark) throws IOException {
    this.workspace = workspace;
    this.benchmark = benchmark;
    this.corpus = workspace.corpus().file();
  }

  /** The median of the method's {@link Work} per second. Parameters come as name, value, ... */
  double rate(String method, String... parameters) throws IOException {
    System.err.println("JMH: " + method + " " + String.join(" ", parameters));
    Path log = workspace.file("jmh.log");
    boolean trial = workspace.isTrial();
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
            .forks(workspace.repetitions())
            .warmupIterations(trial ? 0 : WARM_UPS)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(trial ? 1 : MEASUREMENTS)
            .measurementTime(TimeValue.milliseconds(trial ? 100 : 1000))
            .syncIterations(false)
            .jvmArgs(
                "-XX:+UseSerialGC",
                "-Xms1g",
                "-Xmx1g",
                "-Dbenchmark.home=" + Workspace.HOME,
                "-D" + Corpus.PROPERTY + "=" + corpus)
            .shouldFailOnError(true)
            .output(log.toString());
    for (int i = 0; i < parameters.length; i += 2) {
      options.param(parameters[i], parameters[i + 1]);
    }
    try {
      return new Runner(options.build())
          .runSingle()
          .getSecondaryResults()
          .get("items")
          .getStatistics()
          .getPercentile(50);
    } catch (RunnerException e) {
      throw new IOException(method + ": " + e.getMessage() + "; see " + log, e);
    }
  }
}
