package fi.sukkula.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times the launcher as a user runs it: from the start of the process to its end. */
final class WholeProcesses {
  private static final String SENTENCE = "Nuorena poika heitti kiekkoa.\n";
  private static final Pattern WORD_LINE = Pattern.compile("\\d+\t");
  private static final int PASSES = 3;
  private static final int STREAMED_PASSES = 10;

  /** A cold start is short and noisy, so it gets this many runs for each repetition. */
  private static final int COLD_STARTS = 3;

  private WholeProcesses() {}

  static Table besideMalt(Workspace workspace) throws IOException, InterruptedException {
    Table table = table("Whole processes, one thread", "Speed against Malt");
    Malt malt = Malt.trained(workspace);
    for (int passes : List.of(PASSES, 1)) {
      Path text = workspace.corpus(passes);
      String size = passes(passes) + ", ";
      List<Job> jobs =
          List.of(
              malt.parse(size + "MaltParser", workspace.text(), passes),
              parse(workspace, size + "default", text, 1),
              parse(workspace, size + "`--beam 1`", text, 1, "--beam", "1"),
              parse(workspace, size + "`--rules`", text, 1, "--rules"));
      compare(table, jobs, workspace.repetitions(), (long) passes * workspace.words());
    }
    return table;
  }

  static Table coldStart(Workspace workspace) throws IOException, InterruptedException {
    Path text = Files.writeString(workspace.file("sentence.txt"), SENTENCE);
    Job malt = Malt.trained(workspace).parse("MaltParser", SENTENCE, 1);
    List<Job> jobs = List.of(malt, parse(workspace, "Sukkula", text, 1));
    Race race = Race.run(jobs, workspace.repetitions() * COLD_STARTS);
    Table table =
        new Table(
            "One sentence from a cold start", "Run", "Seconds", "Speed against Malt", "Peak MB");
    for (Job job : jobs) {
      requireWords(job, Corpus.words(Corpus.split(SENTENCE)));
      table.row(
          job.name(),
          Table.decimal(race.seconds(job)),
          Table.decimal(race.seconds(malt) / race.seconds(job)),
          Table.count(race.megabytes(job)));
    }
    return table;
  }

  static Table threads(Workspace workspace) throws IOException, InterruptedException {
    Path text = workspace.corpus(PASSES);
    Job one = parse(workspace, "`--threads 1`", text, 1);
    Job two = parse(workspace, "`--threads 2`", text, 2);
    Table table = table("Threads, " + passes(PASSES), "Speed against one thread");
    compare(table, List.of(one, two), workspace.repetitions(), (long) PASSES * workspace.words());
    long difference = Files.mismatch(one.output(), two.output());
    if (difference >= 0) {
      throw new IOException(one.output() + " and " + two.output() + " differ at " + difference);
    }
    return table;
  }

  static Table streaming(Workspace workspace) throws IOException, InterruptedException {
    Job once = inSmallHeap(workspace, 1);
    Job often = inSmallHeap(workspace, STREAMED_PASSES);
    Race race = Race.run(List.of(once, often), workspace.repetitions());
    Table table = table("Streaming in 256 MB of heap, one thread", "Time against one pass");
    row(table, race, once, workspace.words(), 1);
    long words = (long) STREAMED_PASSES * workspace.words();
    row(table, race, often, words, race.seconds(often) / race.seconds(once));
    return table;
  }

  private static Job inSmallHeap(Workspace workspace, int passes)
      throws IOException, InterruptedException {
    return parse(workspace, passes(passes), workspace.corpus(passes), 1).withJavaOption("-Xmx256m");
  }

  private static Job parse(
      Workspace workspace, String name, Path text, int threads, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(workspace.launcher(), "parse"));
    command.addAll(List.of("--threads", Integer.toString(threads)));
    command.addAll(List.of(options));
    command.add(text.toString());
    return Job.of(name, command, workspace.file(name.replaceAll("\\W", "") + ".conllu"));
  }

  private static String passes(int passes) {
    return passes == 1 ? "1 pass" : passes + " passes";
  }

  private static Table table(String title, String ratio) {
    return new Table(title, "Run", "Seconds", "Words/s", ratio, "Peak MB");
  }

  /** Races jobs that parse the same words, and gives each one's speed against the first. */
  private static void compare(Table table, List<Job> jobs, int rounds, long words)
      throws IOException, InterruptedException {
    Race race = Race.run(jobs, rounds);
    for (Job job : jobs) {
      row(table, race, job, words, race.seconds(jobs.get(0)) / race.seconds(job));
    }
  }

  private static void row(Table table, Race race, Job job, long words, double ratio)
      throws IOException {
    requireWords(job, words);
    table.row(
        job.name(),
        Table.decimal(race.seconds(job)),
        Table.count(words / race.seconds(job)),
        Table.decimal(ratio),
        Table.count(race.megabytes(job)));
  }

  /** A run that lost words must not pass for a fast one. */
  private static void requireWords(Job job, long expected) throws IOException {
    try (Stream<String> lines = Files.lines(job.output())) {
      long found = lines.filter(line -> WORD_LINE.matcher(line).lookingAt()).count();
      if (found != expected) {
        throw new IOException(job.output() + ": " + found + " words instead of " + expected);
      }
    }
  }
}
