package fi.sukkula.benchmark;

import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.format.Evaluation;
import fi.sukkula.internal.format.Metric;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times parsers as a user runs them: from the start of the process to its end. */
final class WholeProcesses {
  private static final String SENTENCE = "Nuorena poika heitti kiekkoa.\n";
  private static final String TUNING = "treebank/tune-tdt.conllu";
  private static final Pattern WORD_LINE = Pattern.compile("\\d+\t");
  private static final int STREAMED_PASSES = 10;
  private static final int UDPIPE_PART = 10;

  /** A peer that splits the words itself may find this share more or fewer. */
  private static final double OTHER_SPLITS = 0.03;

  /** A cold start is short and noisy, so it gets this many runs for each repetition. */
  private static final int COLD_STARTS = 3;

  private WholeProcesses() {}

  /**
   * Also draws the plot. UDPipe would take a quarter of an hour, and gets a part of the text once.
   */
  static Table peers(Workspace workspace) throws IOException, InterruptedException {
    Text news = workspace.news();
    List<Contestant> contestants = new ArrayList<>(besideMalt(workspace));
    Race race = race(contestants, news, workspace.repetitions());
    Udpipe udpipe = Udpipe.trained(workspace);
    Text part = news.part(workspace, UDPIPE_PART);
    race.add(udpipe.parse(part));
    contestants.add(udpipe);
    List<Annotated> gold = ConlluReader.readAll(workspace.data(TUNING));
    Text tuning =
        Text.of(
            workspace,
            "tuning",
            gold.stream().map(each -> each.segment().text()).collect(Collectors.joining(" ")));
    Table table =
        new Table(
            Table.count(news.words()) + " words of news, one thread",
            "Parser",
            "LAS",
            "Seconds",
            "Words/s",
            "Speed against Malt",
            "Peak MB");
    List<Plot.Point> points = new ArrayList<>();
    for (int i = 0; i < contestants.size(); i++) {
      Contestant parser = contestants.get(i);
      parser.parse(tuning).run();
      double las = Evaluation.of(gold, parser.trees(tuning)).score(Metric.LAS);
      Job job = race.jobs().get(i);
      Text text = parser instanceof Udpipe ? part : news;
      List<String> cells = new ArrayList<>(cells(race, job, text, news));
      cells.add(1, Table.decimal(las));
      table.row(cells.toArray(String[]::new));
      points.add(
          new Plot.Point(
              parser.name(), text.words() / race.seconds(job), las, parser instanceof Sukkula));
    }
    Files.writeString(workspace.file("speed.svg"), Plot.of(points));
    return table;
  }

  static Table corpus(Workspace workspace) throws IOException, InterruptedException {
    Text corpus = workspace.corpus();
    return table(
        Table.count(corpus.words()) + " words of the corpus, one thread",
        "Malt",
        race(besideMalt(workspace), corpus, workspace.repetitions()),
        corpus);
  }

  static Table coldStart(Workspace workspace) throws IOException, InterruptedException {
    Text sentence = Text.of(workspace, "sentence", SENTENCE);
    return table(
        "One sentence from a cold start",
        "Malt",
        race(besideMalt(workspace), sentence, workspace.repetitions() * COLD_STARTS),
        sentence);
  }

  static Table threads(Workspace workspace) throws IOException, InterruptedException {
    Text news = workspace.news();
    List<Contestant> runs =
        Stream.of("1", "2")
            .<Contestant>map(
                count -> new Sukkula(workspace, "--threads " + count, List.of("--threads", count)))
            .toList();
    Race race = race(runs, news, workspace.repetitions());
    long difference = Files.mismatch(race.jobs().get(0).output(), race.jobs().get(1).output());
    if (difference >= 0) {
      throw new IOException("the outputs of one and two threads differ at byte " + difference);
    }
    return table("Threads, on the news", "one", race, news);
  }

  static Table streaming(Workspace workspace) throws IOException, InterruptedException {
    Table table =
        new Table(
            "Streaming in 256 MB of heap, two threads", "Words", "Seconds", "Words/s", "Peak MB");
    for (Text text : List.of(workspace.news(), workspace.news().repeated(STREAMED_PASSES))) {
      Job job =
          new Sukkula(workspace, "streaming", List.of("--threads", "2"))
              .parse(text)
              .withJavaOption("-Xmx256m");
      Job.Cost cost = job.run();
      requireWords(job, text);
      Files.delete(job.output());
      table.row(
          Table.count(text.words()),
          Table.decimal(cost.seconds()),
          Table.count(text.words() / cost.seconds()),
          Table.count(cost.megabytes()));
    }
    return table;
  }

  static Table maltAccuracy(Workspace workspace) throws IOException, InterruptedException {
    Table table = new Table("On `tune-tdt`, tags given", "Parser", "LAS");
    table.row(
        "MaltParser", Table.decimal(Malt.trained(workspace).withGivenTags(workspace.data(TUNING))));
    return table;
  }

  private static List<Contestant> besideMalt(Workspace workspace)
      throws IOException, InterruptedException {
    return List.of(
        Malt.trained(workspace),
        Sukkula.usual(workspace),
        Sukkula.with(workspace, "--fast"),
        Sukkula.with(workspace, "--rules"));
  }

  private static Race race(List<Contestant> contestants, Text text, int rounds)
      throws IOException, InterruptedException {
    List<Job> jobs = new ArrayList<>();
    for (Contestant contestant : contestants) {
      jobs.add(contestant.parse(text));
    }
    return Race.run(jobs, rounds);
  }

  private static Table table(String title, String first, Race race, Text text) throws IOException {
    Table table =
        new Table(title, "Run", "Seconds", "Words/s", "Speed against " + first, "Peak MB");
    for (Job job : race.jobs()) {
      table.row(cells(race, job, text, text).toArray(String[]::new));
    }
    return table;
  }

  private static List<String> cells(Race race, Job job, Text text, Text ofFirst)
      throws IOException {
    requireWords(job, text);
    double seconds = race.seconds(job);
    return List.of(
        job.name(),
        Table.decimal(seconds),
        Table.count(text.words() / seconds),
        Table.decimal(
            text.words() / seconds / (ofFirst.words() / race.seconds(race.jobs().get(0)))),
        Table.count(race.megabytes(job)));
  }

  /** A run that lost words must not pass for a fast one. */
  private static void requireWords(Job job, Text text) throws IOException {
    try (Stream<String> lines = Files.lines(job.output())) {
      long found = lines.filter(line -> WORD_LINE.matcher(line).lookingAt()).count();
      if (Math.abs(found - text.words())
          > (job.name().startsWith("UDPipe") ? OTHER_SPLITS * text.words() : 0)) {
        throw new IOException(job.output() + ": " + found + " words instead of " + text.words());
      }
    }
  }
}
