package fi.sukkula.benchmark;

import com.google.common.math.Quantiles;
import fi.sukkula.internal.query.output.DatabaseOpener;
import fi.sukkula.query.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Times warm questions to the example database, and first answers from a large one. */
final class AskBenchmark {
  private static final int ROWS = 1_000_000;
  private static final int TRIAL_ROWS = 6_000;
  private static final int WARM_UP_ROUNDS = 20;
  private static final int ROUNDS = 5;
  private static final List<String> FIRST_NAMES =
      List.of("Aino", "Eero", "Helmi", "Juho", "Sanna", "Olli", "Riitta", "Leo", "Väinö", "Päivi");
  private static final List<String> STARTS =
      List.of(
          "Koivu", "Kivi", "Mänty", "Hauta", "Ranta", "Kylä", "Metsä", "Järvi", "Kallio", "Haapa",
          "Suo", "Ala", "Yli", "Uusi", "Vanha", "Peura", "Lehti", "Palo");
  private static final List<String> ENDS =
      List.of(
          "lahti", "mäki", "niemi", "koski", "salo", "oja", "aho", "maa", "vaara", "saari", "harju",
          "korpi", "pelto", "joki", "lampi", "virta", "ranta", "kangas");
  private static final List<String> TOWNS =
      List.of("Turku", "Oulu", "Espoo", "Kotka", "Pori", "Vaasa", "Kuopio");

  private AskBenchmark() {}

  static Table table(Workspace workspace) throws IOException, InterruptedException {
    Table table = new Table("Asking a database", "Run", "Milliseconds", "Peak MB");
    try {
      warm(workspace, table);
      first(workspace, table);
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
    return table;
  }

  /** The database's own time is included; on so few rows it is next to nothing. */
  private static void warm(Workspace workspace, Table table) throws IOException, SQLException {
    List<String> lines =
        Files.readAllLines(Workspace.HOME.resolve("src/test/resources/questions/kirjasto.tsv"));
    List<String> questions = lines.stream().skip(1).map(line -> line.split("\t")[0]).toList();
    List<Double> medians = new ArrayList<>();
    try (Connection connection =
        new DatabaseOpener(List.of(Workspace.HOME.resolve("examples/kirjasto.db").toString()), null)
            .open()) {
      Database database = Database.on(connection);
      for (int round = workspace.isTrial() ? 0 : WARM_UP_ROUNDS; round > 0; round--) {
        for (String question : questions) {
          database.ask(question);
        }
      }
      for (String question : questions) {
        List<Double> times = new ArrayList<>();
        while (times.size() < ROUNDS * workspace.repetitions()) {
          long start = System.nanoTime();
          database.ask(question);
          times.add((System.nanoTime() - start) / 1e6);
        }
        medians.add(Quantiles.median().compute(times));
      }
    }
    table.row(
        "warm, the median of " + questions.size() + " questions",
        Table.decimal(Quantiles.median().compute(medians)),
        "");
    table.row("warm, the slowest of them", Table.decimal(Collections.max(medians)), "");
  }

  private static void first(Workspace workspace, Table table)
      throws IOException, InterruptedException, SQLException {
    int rows = workspace.isTrial() ? TRIAL_ROWS : ROWS;
    Path file = workspace.file("million.db");
    fill(file, rows);
    List<String> questions =
        List.of(
            "Montako jäsentä on Hangossa?",
            "Kuka on vanhin jäsen?",
            "Mikä on Aino Koivulahden ikä?");
    List<String> answers = List.of("[[1]]", "[[\"Aino Koivulahti\"", "[[104]]");
    List<Job> jobs = new ArrayList<>();
    for (String question : questions) {
      // Arguments would be encoded by the locale.
      Path input = Files.writeString(workspace.file("question-" + jobs.size() + ".txt"), question);
      List<String> command =
          List.of(
              "sh",
              "-c",
              "exec \"$0\" ask --format json --db \"$1\" <\"$2\"",
              workspace.launcher(),
              file.toString(),
              input.toString());
      jobs.add(
          Job.of(question, command, workspace.file("answer-" + jobs.size() + ".json"))
              .withJavaOption("-Xmx256m"));
    }
    Race race = Race.run(jobs, workspace.repetitions());
    for (Job job : jobs) {
      if (!Files.readString(job.output()).contains(answers.get(jobs.indexOf(job)))) {
        throw new IOException(job.output() + ": a wrong answer");
      }
      table.row(
          "first answer, " + Table.count(rows) + " rows: *" + job.name() + "*",
          Table.count(race.seconds(job) * 1_000),
          Table.count(race.megabytes(job)));
    }
  }

  /** No name repeats, thousands begin like the one asked for, and that one comes last. */
  private static void fill(Path file, int rows) throws IOException, SQLException {
    List<String> surnames =
        STARTS.stream().flatMap(start -> ENDS.stream().map(start::concat)).toList();
    Files.deleteIfExists(file);
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      statement.execute(
          "CREATE TABLE jäsen (id INTEGER PRIMARY KEY, nimi TEXT, sähköposti TEXT, kaupunki TEXT, ikä INTEGER)");
      try (PreparedStatement insert =
          connection.prepareStatement("INSERT INTO jäsen VALUES (NULL, ?, ?, ?, ?)")) {
        for (int i = 1; i < rows; i++) {
          int family = i / FIRST_NAMES.size();
          String surname =
              surnames.get(family % surnames.size()) + "-" + surnames.get(family / surnames.size());
          insert.setString(1, FIRST_NAMES.get(i % FIRST_NAMES.size()) + " " + surname);
          insert.setString(2, "j" + i + "@example.org");
          insert.setString(3, TOWNS.get(i % TOWNS.size()));
          insert.setInt(4, 18 + i % 71);
          insert.executeUpdate();
        }
      }
      statement.execute("INSERT INTO jäsen VALUES (NULL, 'Aino Koivulahti', NULL, 'Hanko', 104)");
      connection.commit();
    }
  }
}
