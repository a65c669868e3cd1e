package fi.sukkula.cli;

import java.time.Duration;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, which appears only once a run has turned out to be long. */
final class Progress implements AutoCloseable {
  private static final long PATIENCE_NANOS = 2_000_000_000L;
  private static final int WIDTH = 79;

  private final Terminal terminal;
  private final String task;
  private final long total;
  private final boolean wanted;
  private final long start = System.nanoTime();
  private long done;
  private @Nullable ProgressBar bar;

  Progress(Terminal terminal, String task, long total, boolean wanted) {
    this.terminal = terminal;
    this.task = task;
    this.total = total;
    this.wanted = wanted && terminal.interactive() && total > 0;
  }

  void advance(long amount) {
    done += amount;
    if (bar == null && wanted && System.nanoTime() - start > PATIENCE_NANOS) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, Duration.ofNanos(System.nanoTime() - start))
              .setStyle(ProgressBarStyle.ASCII)
              .setConsumer(new ConsoleProgressBarConsumer(terminal.err(), WIDTH))
              .build();
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
