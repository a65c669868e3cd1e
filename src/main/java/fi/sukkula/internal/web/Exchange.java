package fi.sukkula.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;

/**
 * A request with its whole body. A client gets only so much time to send that, and then to take the
 * reply, however it spreads its bytes.
 */
final class Exchange {
  static final int MOST_BYTES = 1 << 20;

  /** A long reply earns its reader more time, at the rate of a slow line. */
  private static final long NANOSECONDS_A_BYTE = 10_000;

  final Context request;
  final byte[] body;
  private final EndPoint connection;
  private final long usualIdleMillis;
  private long nanosecondsLeft;

  private interface Transfer {
    int run() throws IOException;
  }

  Exchange(Context request, Duration limit) throws IOException {
    this.request = request;
    connection =
        ServletContextRequest.getServletContextRequest(request.req())
            .getConnectionMetaData()
            .getConnection()
            .getEndPoint();
    usualIdleMillis = connection.getIdleTimeout();
    nanosecondsLeft = limit.toNanos();
    body = readBody();
    nanosecondsLeft = limit.toNanos();
  }

  private byte[] readBody() throws IOException {
    if (request.req().getContentLengthLong() > MOST_BYTES) {
      throw tooLarge();
    }
    InputStream in = request.req().getInputStream();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] block = new byte[8192];
    for (int count = 0; count >= 0; count = timed(() -> in.read(block))) {
      bytes.write(block, 0, count);
      if (bytes.size() > MOST_BYTES) {
        throw tooLarge();
      }
    }
    return bytes.toByteArray();
  }

  private static Rejection tooLarge() {
    return new Rejection(
        HttpStatus.CONTENT_TOO_LARGE,
        "The body is over " + MOST_BYTES + " bytes; send the text in parts.");
  }

  /** Where to write the reply, as it is made. The caller flushes it, if all went well. */
  Writer reply(String type) throws IOException {
    request.contentType(type + "; charset=utf-8");
    OutputStream watched =
        new FilterOutputStream(request.res().getOutputStream()) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            nanosecondsLeft += length * NANOSECONDS_A_BYTE;
            timed(
                () -> {
                  out.write(bytes, offset, length);
                  return length;
                });
          }
        };
    return new OutputStreamWriter(watched, UTF_8);
  }

  private int timed(Transfer transfer) throws IOException {
    long start = System.nanoTime();
    connection.setIdleTimeout(Math.max(1, Math.min(usualIdleMillis, nanosecondsLeft / 1_000_000)));
    try {
      if (nanosecondsLeft > 0) {
        return transfer.run();
      }
      throw new IOException(new TimeoutException());
    } finally {
      nanosecondsLeft -= System.nanoTime() - start;
      connection.setIdleTimeout(usualIdleMillis);
    }
  }
}
