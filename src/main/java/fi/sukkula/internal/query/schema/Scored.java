package fi.sukkula.internal.query.schema;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** One of several ways to do something, of which the cheapest is the likeliest. */
public record Scored<T>(T value, int cost) {
  private static final int MOST_KEPT = 24;

  static <T> List<Scored<T>> only(T value) {
    return List.of(new Scored<>(value, 0));
  }

  static <A, B> List<Scored<B>> map(List<Scored<A>> ways, Function<A, B> change) {
    return ways.stream().map(way -> new Scored<>(change.apply(way.value), way.cost)).toList();
  }

  static <T> List<Scored<T>> cheapest(List<Scored<T>> ways) {
    return ways.stream().sorted(Comparator.comparingInt(Scored::cost)).limit(MOST_KEPT).toList();
  }
}
