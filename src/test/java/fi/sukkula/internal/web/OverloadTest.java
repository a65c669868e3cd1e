package fi.sukkula.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import fi.sukkula.Parser;
import fi.sukkula.query.Answer;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The server under more work, slower clients and worse failures than it should ever meet. */
class OverloadTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final List<Throwable> log = Collections.synchronizedList(new ArrayList<>());

  private Server start(Function<String, Answer> answers, Limits limits) {
    Asking database = (history, question) -> new Asking.Reply(answers.apply(question), history);
    return new Server(new Server.Settings("127.0.0.1", 0, null, database, limits), log::add);
  }

  private static HttpRequest question(Server server) {
    return HttpRequest.newBuilder(URI.create(server.address() + "ask"))
        .header("Content-Type", "text/plain")
        .POST(BodyPublishers.ofString("x".repeat(900_000)))
        .build();
  }

  @Test
  void workThatDoesNotFitWaitsForItsTurn() {
    AtomicInteger working = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    Function<String, Answer> slow =
        question -> {
          most.accumulateAndGet(working.incrementAndGet(), Math::max);
          Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(100));
          working.decrementAndGet();
          return new Answer.Refusal("", Answer.Reason.NOT_UNDERSTOOD, "");
        };
    try (Server server = start(slow, new Limits(96 << 20, Duration.ofSeconds(20)))) {
      var replies =
          Stream.generate(() -> CLIENT.sendAsync(question(server), BodyHandlers.ofString()))
              .limit(8)
              .toList();
      assertThat(replies).allMatch(reply -> reply.join().statusCode() == 200);
      assertThat(most).hasValue(1);
    }
  }

  /** An answer whose rows run out of memory after so many. */
  private static Function<String, Answer> failingAfter(int rows) {
    List<List<Object>> failing =
        new AbstractList<>() {
          @Override
          public int size() {
            return rows + 1;
          }

          @Override
          public List<Object> get(int index) {
            if (index == rows) {
              throw new OutOfMemoryError("for the test");
            }
            return List.of("a row");
          }
        };
    return question ->
        new Answer.Rows(
            "", Parser.finnish().parse("Hei").get(0), "", List.of(), List.of("x"), failing, false);
  }

  @Test
  void aFailedReplyIsLoggedAndNeverLooksWhole() throws Exception {
    try (Server early = start(failingAfter(2_000), Limits.usual());
        Server late = start(failingAfter(50_000), Limits.usual())) {
      HttpResponse<String> reply = CLIENT.send(question(early), BodyHandlers.ofString());
      assertThat(reply.statusCode()).isEqualTo(500);
      assertThat(reply.body()).startsWith("{\"error\":");
      assertThatThrownBy(() -> CLIENT.send(question(late), BodyHandlers.ofString()))
          .isInstanceOf(IOException.class);
      assertThat(log).hasSize(2).hasOnlyElementsOfType(OutOfMemoryError.class);
    }
  }

  @Test
  void aClientThatDripsItsBodyLosesItsPlace() throws Exception {
    try (Server server = start(null, new Limits(0, Duration.ofMillis(500)));
        Socket socket = new Socket("127.0.0.1", URI.create(server.address()).getPort())) {
      socket.setSoTimeout(20_000);
      socket
          .getOutputStream()
          .write(
              "POST /parse HTTP/1.1\r\nHost: localhost\r\nContent-Type: text/plain\r\nContent-Length: 100\r\n\r\n"
                  .getBytes(UTF_8));
      for (int sent = 0; sent < 100 && socket.getInputStream().available() == 0; sent++) {
        socket.getOutputStream().write('a');
        Thread.sleep(100);
      }
      assertThat(socket.getInputStream().readNBytes(12)).asString().endsWith("408");
    }
  }
}
