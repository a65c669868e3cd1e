package fi.sukkula.internal.query.schema;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One reading of a part of a question. The cheapest reading of the whole is taken. */
public record Scored<T>(T value, int cost) {
  private static final int MOST_KEPT = 24;

  public static <T> List<Scored<T>> only(T value) {
    return List.of(new Scored<>(value, 0));
  }

  public static <T> List<Scored<T>> unlessNull(@Nullable T value) {
    return value == null ? List.of() : only(value);
  }

  /** Goes on from each reading in every way, and adds up the costs. */
  public static <A, B> List<Scored<B>> then(
      List<Scored<A>> readings, Function<A, List<Scored<B>>> next) {
    List<Scored<B>> all = new ArrayList<>();
    for (Scored<A> reading : readings) {
      all.addAll(dearer(next.apply(reading.value), reading.cost));
    }
    return cheapest(all);
  }

  public static <A, B> List<Scored<B>> map(List<Scored<A>> readings, Function<A, B> change) {
    return then(readings, value -> only(change.apply(value)));
  }

  public static <T> List<Scored<T>> where(List<Scored<T>> readings, Predicate<T> test) {
    return readings.stream().filter(reading -> test.test(reading.value)).toList();
  }

  public static <T> List<Scored<T>> dearer(List<Scored<T>> readings, int cost) {
    return readings.stream()
        .map(reading -> new Scored<>(reading.value, reading.cost + cost))
        .toList();
  }

  /** With a further cost for each reading, and in the order that this gives. */
  public static <T> List<Scored<T>> charged(List<Scored<T>> readings, ToIntFunction<T> cost) {
    return then(readings, value -> List.of(new Scored<>(value, cost.applyAsInt(value))));
  }

  public static <T> List<Scored<T>> either(List<Scored<T>> some, List<Scored<T>> others) {
    return cheapest(Stream.concat(some.stream(), others.stream()).toList());
  }

  public static <T> List<Scored<T>> cheapest(List<Scored<T>> readings) {
    if (readings.size() < 2) {
      return readings;
    }
    Set<T> seen = new HashSet<>();
    return readings.stream()
        .sorted(Comparator.comparingInt(Scored::cost))
        .filter(reading -> seen.add(reading.value))
        .limit(MOST_KEPT)
        .toList();
  }
}
