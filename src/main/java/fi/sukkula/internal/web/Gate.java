package fi.sukkula.internal.web;

import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Semaphore;

/**
 * Turns away foreign requests and those that come when too many are under way. The others wait
 * until they fit in memory.
 */
final class Gate {
  static final int MOST_UNDER_WAY = 32;

  private static final String POLICY =
      "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** Kilobytes that any request may need, and for each kilobyte of its text. */
  private static final int BASE_NEED = 16_000;

  private static final int NEED_A_KILOBYTE = 60;

  private final boolean open;
  private final Duration transfer;
  private final int allMemory;
  private final Semaphore memory;
  private final Semaphore places = new Semaphore(MOST_UNDER_WAY);

  /** An open gate takes any Host, since its owner chose to listen beyond this machine. */
  Gate(boolean open, Limits limits) {
    this.transfer = limits.transfer();
    this.allMemory = (int) Math.min(Integer.MAX_VALUE, Math.max(1, limits.memory() / 1024));
    this.memory = new Semaphore(allMemory, true);
    this.open = open;
  }

  /** A web page elsewhere can make its own name lead here, but cannot hide that name. */
  void check(Context request) {
    request
        .header("Content-Security-Policy", POLICY)
        .header("X-Content-Type-Options", "nosniff")
        .header("Cache-Control", "no-store");
    String host = Objects.requireNonNullElse(request.host(), "");
    if (!open && !isLocal(host)) {
      throw new Rejection(
          HttpStatus.FORBIDDEN,
          "The host "
              + Parameters.quoted(host)
              + " is not served; use localhost, or start the server with --host.");
    }
    String origin = request.header("Origin");
    if (!open && origin != null && !isLocal(origin.replaceFirst("^https?://", ""))) {
      throw new Rejection(
          HttpStatus.FORBIDDEN, "Pages of " + Parameters.quoted(origin) + " are not served.");
    }
  }

  private static boolean isLocal(String hostAndPort) {
    try {
      String name = HostAndPort.fromString(hostAndPort).getHost();
      return name.equalsIgnoreCase("localhost")
          || InetAddresses.forString(name).isLoopbackAddress();
    } catch (IllegalArgumentException notAnAddress) {
      return false;
    }
  }

  Exchange exchange(Context request) throws IOException {
    return new Exchange(request, transfer);
  }

  Handler admitting(Route route) {
    return request -> {
      if (!places.tryAcquire()) {
        request.header("Retry-After", "1");
        throw new Rejection(
            HttpStatus.SERVICE_UNAVAILABLE,
            MOST_UNDER_WAY + " requests are under way; try again shortly.");
      }
      try {
        work(route, exchange(request));
      } finally {
        places.release();
      }
    };
  }

  private void work(Route route, Exchange exchange) throws IOException {
    int bytes = exchange.body.length + String.valueOf(exchange.request.queryString()).length();
    int need = Math.min(allMemory, BASE_NEED + bytes / 1024 * NEED_A_KILOBYTE);
    memory.acquireUninterruptibly(need);
    try {
      route.handle(exchange);
    } finally {
      memory.release(need);
    }
  }
}
