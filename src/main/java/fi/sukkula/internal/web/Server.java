package fi.sukkula.internal.web;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.google.common.base.Throwables;
import com.google.common.net.HostAndPort;
import fi.sukkula.io.InputException;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.staticfiles.Location;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.jspecify.annotations.Nullable;

/** Serves the workbench and the API until it is closed. */
public final class Server implements AutoCloseable {
  private static final int MOST_HEADER_BYTES = 64 * 1024;

  private final Javalin javalin;
  private final LiveGrammar grammar;
  private final String host;
  private final Consumer<Throwable> failures;

  /**
   * Where to listen, and what to serve.
   *
   * @param port 0 for any free one
   * @param grammar null for the built-in one
   * @param database null if there is none
   */
  public record Settings(
      String host, int port, @Nullable Path grammar, @Nullable Asking database, Limits limits) {}

  /**
   * Starts listening.
   *
   * @param failures told of each failure that is not the client's fault
   * @throws InputException if the address cannot be listened on
   */
  public Server(Settings settings, Consumer<Throwable> failures) {
    this.host = settings.host();
    this.failures = failures;
    Gate gate = new Gate(!resolve(host).isLoopbackAddress(), settings.limits());
    grammar = new LiveGrammar(settings.grammar());
    javalin =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              config.http.prefer405over404 = true;
              config.http.compressionStrategy = CompressionStrategy.NONE;
              config.jetty.modifyHttpConfiguration(
                  http -> http.setRequestHeaderSize(MOST_HEADER_BYTES));
              config.staticFiles.add("/fi/sukkula/internal/web/page", Location.CLASSPATH);
              route(config.routes, gate, settings.database());
            });
    try {
      javalin.start(host, settings.port());
    } catch (JavalinException e) {
      javalin.stop();
      String cause = String.valueOf(Throwables.getRootCause(e).getMessage());
      throw new InputException(
          HostAndPort.fromParts(host, settings.port())
              + ": cannot listen: "
              + cause
              + "; choose another --port or --host",
          e);
    }
  }

  private static InetAddress resolve(String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new InputException(host + ": no such host", e);
    }
  }

  private void route(RoutesConfig router, Gate gate, @Nullable Asking database) {
    UdpipeRoutes udpipe = new UdpipeRoutes(grammar);
    Workbench workbench = new Workbench(grammar, database != null);
    Map<String, Route> routes =
        Map.of(
            "/parse",
            new ParseRoute(grammar),
            "/search",
            new SearchRoute(grammar),
            "/ask",
            new AskRoute(database),
            "/process",
            udpipe::process,
            "/models",
            udpipe::models,
            "/workbench/parse",
            workbench::parse);
    router.before(gate::check);
    routes.forEach(
        (path, handler) -> {
          Handler guarded = guarded(gate.admitting(handler));
          router.get(path, guarded).post(path, guarded);
        });
    router.get("/workbench/status", request -> workbench.status(gate.exchange(request)));
    router.exception(Exception.class, this::fail);
    router.exception(HttpResponseException.class, this::fail);
  }

  private Handler guarded(Handler handler) {
    return request -> {
      try {
        handler.handle(request);
      } catch (OutOfMemoryError | StackOverflowError e) {
        fail(e, request);
      }
    };
  }

  private void fail(Throwable failure, Context request) {
    if (request.res().isCommitted()) {
      // The status has gone out, so only a broken connection can tell that the reply is not whole.
      if (!(failure instanceof IOException)) {
        failures.accept(failure);
      }
      ServletContextRequest.getServletContextRequest(request.req())
          .getServletChannel()
          .abort(failure);
      return;
    }
    request.res().resetBuffer();
    if (failure instanceof Rejection rejection) {
      refuse(request, rejection.status, String.valueOf(rejection.getMessage()));
    } else if (failure instanceof InputException input) {
      refuse(request, HttpStatus.BAD_REQUEST, input.faults().get(0));
    } else if (failure instanceof HttpResponseException http) {
      HttpStatus status = HttpStatus.forStatus(http.getStatus());
      refuse(
          request,
          status,
          status.getMessage()
              + "; the API has GET and POST /parse, /search, /ask, /process and /models.");
    } else if (failure instanceof IOException
        && Throwables.getRootCause(failure) instanceof TimeoutException) {
      refuse(
          request.header("Connection", "close"),
          HttpStatus.REQUEST_TIMEOUT,
          "The request came too slowly.");
    } else if (failure instanceof IOException) {
      refuse(request, HttpStatus.BAD_REQUEST, "The request was cut short.");
    } else {
      failures.accept(failure);
      refuse(
          request, HttpStatus.INTERNAL_SERVER_ERROR, "Internal error; the server's log names it.");
    }
  }

  /** UDPipe's clients expect an error as plain text. */
  private static void refuse(Context request, HttpStatus status, String message) {
    request.status(status);
    if (request.path().equals("/process") || request.path().equals("/models")) {
      request.contentType("text/plain; charset=utf-8").result(message + "\n");
    } else {
      request
          .contentType("application/json; charset=utf-8")
          .result(
              "{\"error\":\""
                  + new String(JsonStringEncoder.getInstance().quoteAsString(message))
                  + "\"}\n");
    }
  }

  /** The page's address. */
  public String address() {
    return "http://" + HostAndPort.fromParts(host, javalin.port()) + "/";
  }

  /** The faults that the grammar has now. */
  public List<String> faults() {
    return grammar.status().faults();
  }

  /** Waits until the server is closed. */
  public void join() throws InterruptedException {
    javalin.jettyServer().server().join();
  }

  @Override
  public void close() {
    javalin.stop();
  }
}
