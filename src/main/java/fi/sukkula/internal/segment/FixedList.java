package fi.sukkula.internal.segment;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An immutable list of one class at any length. {@link List#copyOf} has two, and a call that has
 * met both is several times slower under the JVM's quick compiler.
 */
public final class FixedList<T> extends AbstractList<T> implements RandomAccess {
  private final Object[] items;

  /** The array must not change afterwards. */
  public FixedList(Object[] items) {
    this.items = items;
  }

  static <T> List<T> copyOf(List<T> list) {
    if (list instanceof FixedList) {
      return list;
    }
    Object[] items = new Object[list.size()];
    list.toArray(items);
    for (Object item : items) {
      Objects.requireNonNull(item);
    }
    return new FixedList<>(items);
  }

  @Override
  @SuppressWarnings("unchecked")
  public T get(int index) {
    return (T) items[index];
  }

  @Override
  public int size() {
    return items.length;
  }

  @Override
  public boolean isEmpty() {
    return items.length == 0;
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private int at;

      @Override
      public boolean hasNext() {
        return at < items.length;
      }

      @Override
      public T next() {
        if (at == items.length) {
          throw new NoSuchElementException();
        }
        return get(at++);
      }
    };
  }
}
