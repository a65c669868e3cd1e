package fi.sukkula.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code benchmark/run} starts. Tables go to standard output, progress to standard error. */
@Command(name = "benchmark/run", description = "Measures speed and memory as Markdown tables.")
public final class Main implements Callable<Integer> {
  @Parameters(paramLabel = "DATA", description = "A folder with text/ and treebank/.")
  private Path data = Path.of("");

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "PART",
      description = "Run only these: ${COMPLETION-CANDIDATES}.")
  private List<Part> parts = new ArrayList<>();

  @Option(
      names = "--repetitions",
      paramLabel = "N",
      description = "Report the median of N runs; default 3, or 1 in a trial.")
  private int repetitions;

  @Option(names = "--trial", description = "Only show that it works, on a tiny sample.")
  private boolean trial;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  private Main() {}

  /** Runs the chosen parts, or all. */
  public static void main(String[] args) {
    CommandLine commandLine = new CommandLine(new Main());
    commandLine.setExecutionExceptionHandler(
        (fault, command, parsed) -> {
          if (!(fault instanceof IOException)) {
            throw fault;
          }
          System.err.println("benchmark: " + fault.getMessage());
          return 1;
        });
    System.exit(commandLine.execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    int usual = trial ? 1 : 3;
    Workspace workspace = new Workspace(data, repetitions > 0 ? repetitions : usual, trial);
    System.out.printf(
        "%sJava %s, %s %s, %d cores;  repetitions: %d.%n",
        trial ? "A trial, whose figures mean nothing. " : "",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        workspace.repetitions());
    for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
      System.out.print("\n" + part.measure(workspace));
    }
    return 0;
  }
}
