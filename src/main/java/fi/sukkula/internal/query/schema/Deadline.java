package fi.sukkula.internal.query.schema;

import java.time.Duration;

/** When the work in hand must end. One thread moves it, and any may read it. */
public final class Deadline {
  private static final Duration NEVER = Duration.ofDays(36_500);

  public final Duration limit;
  private volatile long end;

  /** Our own work has run out of time. */
  public static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Passed() {
      super(null, null, false, false);
    }
  }

  public Deadline(Duration limit) {
    this.limit = limit.compareTo(NEVER) < 0 ? limit : NEVER;
    restart();
  }

  public void restart() {
    end = System.nanoTime() + limit.toNanos();
  }

  /** Until the next restart. */
  public void suspend() {
    end = System.nanoTime() + NEVER.toNanos();
  }

  boolean hasPassed() {
    return nanosecondsLeft() <= 0;
  }

  long nanosecondsLeft() {
    return end - System.nanoTime();
  }

  public void check() {
    if (hasPassed()) {
      throw new Passed();
    }
  }
}
