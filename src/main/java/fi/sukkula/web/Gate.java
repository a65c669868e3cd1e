package fi.sukkula.web;

import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.util.Objects;
import java.util.concurrent.Semaphore;

/** Turns away foreign requests, and those that come when too many are under way. */
final class Gate {
  static final int MOST_UNDER_WAY = 32;

  private static final String POLICY =
      "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final boolean open;
  private final Semaphore places = new Semaphore(MOST_UNDER_WAY);

  /** An open gate takes any Host, since its owner chose to listen beyond this machine. */
  Gate(boolean open) {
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

  Handler counted(Handler handler) {
    return request -> {
      if (!places.tryAcquire()) {
        request.header("Retry-After", "1");
        throw new Rejection(
            HttpStatus.SERVICE_UNAVAILABLE,
            MOST_UNDER_WAY + " requests are under way; try again shortly.");
      }
      try {
        handler.handle(request);
      } finally {
        places.release();
      }
    };
  }
}
