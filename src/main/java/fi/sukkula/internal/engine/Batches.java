package fi.sukkula.internal.engine;

import com.google.common.collect.AbstractIterator;
import fi.sukkula.io.InputException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Parses tasks a batch at a time. If reading a task fails, those before it are parsed first. */
final class Batches extends AbstractIterator<Iterator<Batch.Parsed>> {
  private final Engine engine;
  private final Iterator<Task> tasks;
  private final int count;
  private final BooleanSupplier ready;
  private @Nullable RuntimeException failure;

  Batches(Engine engine, Iterator<Task> tasks, int count, BooleanSupplier ready) {
    this.ready = ready;
    this.engine = engine;
    this.tasks = tasks;
    this.count = count;
  }

  @Override
  protected @Nullable Iterator<Batch.Parsed> computeNext() {
    if (failure != null) {
      throw failure;
    }
    if (!tasks.hasNext()) {
      return endOfData();
    }
    Batch batch = new Batch(engine, count, false);
    try {
      do {
        batch.add(tasks.next());
      } while (!batch.isFull() && ready.getAsBoolean() && tasks.hasNext());
    } catch (InputException | UncheckedIOException e) {
      failure = e;
    }
    return batch.parse().iterator();
  }
}
