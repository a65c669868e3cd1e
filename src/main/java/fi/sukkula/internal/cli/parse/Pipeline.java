package fi.sukkula.internal.cli.parse;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on several threads and writes their results in the order given. Only a few jobs are
 * under way at a time, so memory does not grow with the input.
 */
final class Pipeline implements AutoCloseable {

  private static final int JOBS_PER_THREAD = 4;

  /** What a job has for standard output and for standard error. */
  record Result(byte[] out, String err) {}

  private final OutputStream out;
  private final PrintStream err;
  private final int threads;
  private final Deque<Future<Result>> underWay = new ArrayDeque<>();
  private @Nullable ExecutorService pool;

  Pipeline(OutputStream out, PrintStream err, int threads) {
    this.out = out;
    this.err = err;
    this.threads = threads;
  }

  /** A job may wait for an earlier one, which has always started. */
  void add(Supplier<Result> job) {
    if (threads == 1) {
      write(job.get());
      return;
    }
    if (pool == null) {
      pool = Executors.newFixedThreadPool(threads);
    }
    underWay.add(pool.submit(job::get));
    if (underWay.size() > JOBS_PER_THREAD * threads) {
      write(await(underWay.remove()));
    }
  }

  /** Does one more job on this thread, and writes everything given so far. */
  void finishWith(Supplier<Result> job) {
    Result last;
    try {
      last = job.get();
    } catch (RuntimeException e) {
      underWay.clear();
      throw e;
    }
    while (!underWay.isEmpty()) {
      write(await(underWay.remove()));
    }
    write(last);
  }

  private Result await(Future<Result> future) {
    try {
      return future.get();
    } catch (ExecutionException e) {
      // The jobs behind it would only repeat the failure.
      underWay.clear();
      if (e.getCause() != null) {
        Throwables.throwIfUnchecked(e.getCause());
      }
      throw new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private void write(Result result) {
    err.print(result.err());
    try {
      out.write(result.out());
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
