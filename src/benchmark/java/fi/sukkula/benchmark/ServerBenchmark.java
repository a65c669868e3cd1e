package fi.sukkula.benchmark;

import fi.sukkula.tree.Segment;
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
import java.util.concurrent.atomic.AtomicInteger;

/** Clients on loopback against {@code sukkula serve}, from its cold start, in 256 MB of heap. */
final class ServerBenchmark {
  private static final int CLIENTS = 16;
  private static final int SENTENCES = 10_000;

  private ServerBenchmark() {}

  static Table table(Workspace workspace) throws IOException, InterruptedException {
    List<String> sentences =
        Corpus.split(workspace.text()).stream().map(Segment::text).limit(SENTENCES).toList();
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
    AtomicInteger same = new AtomicInteger();
    List<Callable<Void>> requests = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      int number = i;
      requests.add(
          () -> {
            long start = System.nanoTime();
            String reply = post(route, sentences.get(number));
            milliseconds[number] = (System.nanoTime() - start) / 1e6;
            same.addAndGet(reply.equals("{\"sentences\":[" + trees.get(number) + "]}\n") ? 1 : 0);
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
        Table.count(sentences.size() - same.get()),
        Table.count(sentences.size() / seconds),
        Table.decimal(milliseconds[milliseconds.length / 2]),
        Table.decimal(milliseconds[milliseconds.length * 99 / 100]));
    return table;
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
