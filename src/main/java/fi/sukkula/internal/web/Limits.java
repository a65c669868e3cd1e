package fi.sukkula.internal.web;

import java.time.Duration;

/**
 * What the server takes on.
 *
 * @param memory the bytes that the requests being worked on may need together
 * @param transfer how long a client may take to send a body, or keep a reply waiting
 */
public record Limits(long memory, Duration transfer) {
  /** The parser, its caches and the bodies that wait for their turn. */
  private static final long SET_ASIDE = 160L << 20;

  /** What fits in this JVM's heap. */
  public static Limits usual() {
    return new Limits(
        Math.max(0, Runtime.getRuntime().maxMemory() - SET_ASIDE), Duration.ofSeconds(20));
  }
}
