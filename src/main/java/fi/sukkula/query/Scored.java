package fi.sukkula.query;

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
record Scored<T>(T value, int cost) {
  private static final int MOST_KEPT = 24;

  static <T> List<Scored<T>> only(T value) {
    return List.of(new Scored<>(value, 0));
  }

  static <T> List<Scored<T>> unlessNull(@Nullable T value) {
    return value == null ? List.of() : only(value);
  }

  /** Goes on from each reading in every way, and adds up the costs. */
  static <A, B> List<Scored<B>> then(List<Scored<A>> readings, Function<A, List<Scored<B>>> next) {
    List<Scored<B>> all = new ArrayList<>();
    for (Scored<A> reading : readings) {
      all.addAll(dearer(next.apply(reading.value), reading.cost));
    }
    return cheapest(all);
  }

  static <A, B> List<Scored<B>> map(List<Scored<A>> readings, Function<A, B> change) {
    return then(readings, value -> only(change.apply(value)));
  }

  static <T> List<Scored<T>> where(List<Scored<T>> readings, Predicate<T> test) {
    return readings.stream().filter(reading -> test.test(reading.value)).toList();
  }

  static <T> List<Scored<T>> dearer(List<Scored<T>> readings, int cost) {
    return readings.stream()
        .map(reading -> new Scored<>(reading.value, reading.cost + cost))
        .toList();
  }

  /** With a further cost for each reading, and in the order that this gives. */
  static <T> List<Scored<T>> charged(List<Scored<T>> readings, ToIntFunction<T> cost) {
    return then(readings, value -> List.of(new Scored<>(value, cost.applyAsInt(value))));
  }

  static <T> List<Scored<T>> either(List<Scored<T>> some, List<Scored<T>> others) {
    return cheapest(Stream.concat(some.stream(), others.stream()).toList());
  }

  static <T> List<Scored<T>> cheapest(List<Scored<T>> readings) {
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
