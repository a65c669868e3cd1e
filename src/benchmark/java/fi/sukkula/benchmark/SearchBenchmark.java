package fi.sukkula.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times {@code sukkula search} on the trees of the news, as a whole process. */
final class SearchBenchmark {
  /**
   * A search keeps nothing from one sentence to the next, so repeating the trees does not help it.
   */
  private static final int PASSES = 5;

  private static final List<List<String>> SEARCHES =
      List.of(
          List.of("L=odottaa >obj Case=Par"),
          List.of("VERB >obj _ !>nsubj _"),
          List.of("VERB >obj _ !>nsubj _", "--threads", "1"),
          List.of("VERB >obj@L _{o}", "--by", "o.lemma"));

  private SearchBenchmark() {}

  static Table table(Workspace workspace) throws IOException, InterruptedException {
    Text news = workspace.news();
    Job parse = Sukkula.with(workspace, "--rules").parse(news);
    parse.run();
    Path trees = workspace.file("searched.conllu");
    try (OutputStream out = Files.newOutputStream(trees)) {
      for (int pass = 0; pass < PASSES; pass++) {
        Files.copy(parse.output(), out);
      }
    }
    List<Job> jobs = new ArrayList<>();
    for (List<String> search : SEARCHES) {
      List<String> command = new ArrayList<>(List.of(workspace.launcher(), "search"));
      command.addAll(search);
      command.add(trees.toString());
      jobs.add(Job.of("`" + String.join(" ", search) + "`", command, workspace.file("hits.txt")));
    }
    Race race = Race.run(jobs, workspace.repetitions());
    Table table =
        new Table(
            "Searching " + Table.count(PASSES * news.words()) + " words of CoNLL-U",
            "Search",
            "Seconds",
            "Words/s");
    jobs.forEach(
        job ->
            table.row(
                job.name(),
                Table.decimal(race.seconds(job)),
                Table.count(PASSES * news.words() / race.seconds(job))));
    return table;
  }
}
