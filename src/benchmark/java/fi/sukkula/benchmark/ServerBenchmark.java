package fi.sukkula.benchmark;

import fi.sukkula.internal.segment.Segment;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/** Clients on loopback against {@code sukkula serve}, from its cold start, in 256 MB of heap. */
final class ServerBenchmark {
  private static final int CLIENTS = 16;
  private static final int SENTENCES = 10_000;

  private ServerBenchmark() {}

  static Table table(Workspace workspace) throws IOException, InterruptedException {
    List<String> sentences =
        Corpus.split(Files.readString(workspace.news().file())).stream()
            .map(Segment::text)
            .limit(SENTENCES)
            .toList();
    Path lines = Files.write(workspace.file("sentences.txt"), sentences);
    Path trees = workspace.file("sentences.json");
    Job.of(
            "parse",
            List.of(
                workspace.launcher(),
                "parse",
                "--input",
                "lines",
                "--format",
                "json",
                lines.toString()),
            trees)
        .run();
    ProcessBuilder serve = new ProcessBuilder(workspace.launcher(), "serve", "--port", "0");
    serve.environment().put("JAVA_OPTS", "-Xmx256m");
    Process server = serve.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try {
      String address = server.inputReader().readLine().replaceFirst(".* ", "");
      return measure(
          URI.create(address + "parse?input=lines").toURL(), sentences, Files.readAllLines(trees));
    } finally {
      server.destroy();
    }
  }

  private static Table measure(URL route, List<String> sentences, List<String> trees)
      throws InterruptedException {
    System.setProperty("http.maxConnections", String.valueOf(CLIENTS));
    double[] milliseconds = new double[sentences.size()];
    String[] replies = new String[sentences.size()];
    List<Callable<Void>> requests = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      int number = i;
      requests.add(
          () -> {
            long start = System.nanoTime();
            replies[number] = post(route, sentences.get(number));
            milliseconds[number] = (System.nanoTime() - start) / 1e6;
            return null;
          });
    }
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    long start = System.nanoTime();
    clients.invokeAll(requests);
    double seconds = (System.nanoTime() - start) / 1e9;
    clients.shutdown();
    Arrays.sort(milliseconds);
    Table table =
        new Table(
            "The server, " + CLIENTS + " clients",
            "Sentences",
            "Errors or other trees",
            "Sentences/s",
            "Median ms",
            "99th percentile ms");
    table.row(
        Table.count(sentences.size()),
        Table.count(
            IntStream.range(0, replies.length)
                .filter(i -> !isSame(replies[i], trees.get(i)))
                .count()),
        Table.count(sentences.size() / seconds),
        Table.decimal(milliseconds[milliseconds.length / 2]),
        Table.decimal(milliseconds[milliseconds.length * 99 / 100]));
    return table;
  }

  /** Offsets count from the start of the file for one, and of the request for the other. */
  private static boolean isSame(String reply, String tree) {
    String offsets = "\"(start|end)\":\\d+";
    return reply != null
        && reply
            .strip()
            .replaceAll(offsets, "")
            .equals("{\"sentences\":[" + tree.replaceAll(offsets, "") + "]}");
  }

  private static String post(URL route, String sentence) throws IOException {
    HttpURLConnection request = (HttpURLConnection) route.openConnection();
    request.setDoOutput(true);
    request.setRequestProperty("Content-Type", "text/plain");
    try (OutputStream body = request.getOutputStream()) {
      body.write(sentence.getBytes(StandardCharsets.UTF_8));
    }
    try (InputStream reply = request.getInputStream()) {
      return new String(reply.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
