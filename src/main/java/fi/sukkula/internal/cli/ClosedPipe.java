package fi.sukkula.internal.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Tells a reader that has all it wants, as {@code head} has, from a write that failed. */
public final class ClosedPipe {
  private ClosedPipe() {}

  public static boolean caused(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    return message.contains("Broken pipe")
        || message.contains("pipe is being closed")
        || message.contains("pipe has been ended")
        || isLocalWording(message);
  }

  /**
   * Java gives only the system's message, in the user's language, so a pipe is broken to see it.
   */
  private static boolean isLocalWording(String message) {
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return message.equals(broken.getMessage()) && !message.isEmpty();
    }
  }
}
