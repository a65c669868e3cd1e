package fi.sukkula.internal.cli.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on several threads and writes their results in the order given. Only a few batches are
 * under way at a time, so memory does not grow with the input.
 */
final class Pipeline implements AutoCloseable {
  private static final int BATCH_WORDS = 1000;
  private static final int BATCHES_PER_THREAD = 4;

  /** The work for one sentence. */
  interface Job {
    /** Does one more stage ahead of writing; false if none was left. */
    boolean advance();

    void write(StringBuilder out, StringBuilder err);
  }

  private record Result(byte[] out, String err) {}

  private final OutputStream out;
  private final PrintStream err;
  private final int threads;
  private final Deque<Future<Result>> underWay = new ArrayDeque<>();
  private @Nullable ExecutorService pool;
  private List<Job> batch = new ArrayList<>();
  private int batchWords;

  Pipeline(OutputStream out, PrintStream err, int threads) {
    this.out = out;
    this.err = err;
    this.threads = threads;
  }

  void add(Job job, int words) {
    batch.add(job);
    batchWords += words;
    if (batchWords < BATCH_WORDS) {
      return;
    }
    List<Job> full = takeBatch();
    if (threads == 1) {
      write(run(full));
      return;
    }
    if (pool == null) {
      pool = Executors.newFixedThreadPool(threads);
    }
    underWay.add(pool.submit(() -> run(full)));
    if (underWay.size() > BATCHES_PER_THREAD * threads) {
      write(await(underWay.remove()));
    }
  }

  /** Finishes and writes everything given so far. */
  void drain() {
    Result last = run(takeBatch());
    while (!underWay.isEmpty()) {
      write(await(underWay.remove()));
    }
    write(last);
  }

  private List<Job> takeBatch() {
    List<Job> taken = batch;
    batch = new ArrayList<>();
    batchWords = 0;
    return taken;
  }

  private static Result run(List<Job> jobs) {
    // Stage by stage, so that each finds its code and tables in the processor's caches.
    for (boolean busy = true; busy; ) {
      busy = false;
      for (Job job : jobs) {
        busy |= job.advance();
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(jobs.size() << 11);
    StringBuilder notes = new StringBuilder();
    for (Job job : jobs) {
      // One builder for all would turn to slower UTF-16 at the first dash or quotation mark.
      StringBuilder text = new StringBuilder(2048);
      job.write(text, notes);
      bytes.writeBytes(text.toString().getBytes(UTF_8));
    }
    return new Result(bytes.toByteArray(), notes.toString());
  }

  private static Result await(Future<Result> future) {
    try {
      return future.get();
    } catch (ExecutionException e) {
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
