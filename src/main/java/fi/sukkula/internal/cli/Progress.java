package fi.sukkula.internal.cli;

import java.time.Duration;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, which appears only once a run has turned out to be long. */
public final class Progress implements AutoCloseable {
  private static final long PATIENCE_NANOS = 2_000_000_000L;
  private static final int WIDTH = 79;

  /** Fewer bytes of an input of unknown size may be somebody typing. */
  private static final int MORE_THAN_TYPED = 100_000;

  private final Terminal terminal;
  private final String task;
  private final long total;
  private final boolean wanted;
  private final LongSupplier clock;
  private final long start;
  private long done;
  private @Nullable ProgressBar bar;

  /** The total is -1 if it is not known. */
  public Progress(Terminal terminal, String task, long total, boolean wanted) {
    this(terminal, task, total, wanted, System::nanoTime);
  }

  public Progress(Terminal terminal, String task, long total, boolean wanted, LongSupplier clock) {
    this.clock = clock;
    this.start = clock.getAsLong();
    this.terminal = terminal;
    this.task = task;
    this.total = total;
    this.wanted = wanted && terminal.interactive() && total != 0;
  }

  public void advance(long amount) {
    done += amount;
    if (bar == null && wanted && isLong()) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, Duration.ofNanos(clock.getAsLong() - start))
              .setStyle(ProgressBarStyle.ASCII)
              .setConsumer(new ConsoleProgressBarConsumer(terminal.err(), WIDTH))
              .build();
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  private boolean isLong() {
    return clock.getAsLong() - start > PATIENCE_NANOS && (total > 0 || done > MORE_THAN_TYPED);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
