package fi.sukkula.internal.query.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * One way to read something.
 *
 * @param cost how unlikely it is before anything is learned
 * @param notes what was decided on the way, which the learned weights judge; the first names the
 *     rule
 */
record Choice<T>(T value, float cost, List<String> notes) {
  static <T> Choice<T> of(T value, String note, double cost) {
    return new Choice<>(value, (float) cost, List.of(note));
  }

  static <T> List<Choice<T>> only(T value, String note, double cost) {
    return List.of(of(value, note, cost));
  }

  static <T> List<Choice<T>> plain(T value) {
    return List.of(new Choice<>(value, 0, List.of()));
  }

  /** Goes on from each choice in every way. */
  static <A, B> List<Choice<B>> then(List<Choice<A>> choices, Function<A, List<Choice<B>>> next) {
    List<Choice<B>> all = new ArrayList<>();
    for (Choice<A> first : choices) {
      for (Choice<B> second : next.apply(first.value)) {
        all.add(
            new Choice<>(
                second.value, first.cost + second.cost, joined(first.notes, second.notes)));
      }
    }
    return all;
  }

  static <A, B> List<Choice<B>> map(List<Choice<A>> choices, Function<A, B> change) {
    List<Choice<B>> all = new ArrayList<>(choices.size());
    for (Choice<A> choice : choices) {
      all.add(new Choice<>(change.apply(choice.value), choice.cost, choice.notes));
    }
    return all;
  }

  /** The choices as ways to apply one rule. */
  static <T> List<Choice<T>> under(String rule, double cost, List<Choice<T>> choices) {
    return choices.isEmpty() ? choices : then(only(rule, rule, cost), unused -> choices);
  }

  Choice<T> noting(String note, double more) {
    return new Choice<>(value, cost + (float) more, joined(notes, List.of(note)));
  }

  private static List<String> joined(List<String> first, List<String> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
