package fi.sukkula.internal.query.sql;

import fi.sukkula.internal.query.schema.Schema;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whether two results say the same. */
public final class Agreement {
  private static final int MOST_TRIED = 200;
  private static final MathContext DIGITS = new MathContext(9);

  private Agreement() {}

  /**
   * Whether some columns of the wider one hold the rows of the other, in any order and however
   * often.
   */
  public static boolean between(
      List<List<@Nullable Object>> one, List<List<@Nullable Object>> other) {
    if (one.isEmpty() || other.isEmpty()) {
      return one.isEmpty() && other.isEmpty();
    }
    boolean wider = one.get(0).size() >= other.get(0).size();
    Set<List<String>> wanted = new HashSet<>(plain(wider ? other : one));
    return projections(plain(wider ? one : other), List.copyOf(wanted))
        .anyMatch(rows -> new HashSet<>(rows).equals(wanted));
  }

  /** Numbers are written alike, whatever their type. */
  public static List<List<String>> plain(List<List<@Nullable Object>> rows) {
    return rows.stream().map(row -> row.stream().map(Agreement::plain).toList()).toList();
  }

  private static String plain(@Nullable Object value) {
    String text = value == null ? "" : value.toString().strip();
    boolean number = value instanceof Number some && Double.isFinite(some.doubleValue());
    return number
        ? new BigDecimal(text)
            .round(
                value instanceof Double || value instanceof Float ? DIGITS : MathContext.UNLIMITED)
            .stripTrailingZeros()
            .toPlainString()
        : text;
  }

  /**
   * The rows in each choice of columns that has all the values of the wanted ones. Neither is
   * empty.
   */
  public static Stream<List<List<String>>> projections(
      List<List<String>> rows, List<List<String>> wanted) {
    List<Set<String>> columns =
        IntStream.range(0, rows.get(0).size()).mapToObj(at -> column(rows, at)).toList();
    List<List<Integer>> fitting = new ArrayList<>();
    for (int at = 0; at < wanted.get(0).size(); at++) {
      Set<String> values = column(wanted, at);
      fitting.add(
          IntStream.range(0, columns.size())
              .filter(each -> columns.get(each).containsAll(values))
              .boxed()
              .toList());
    }
    List<List<Integer>> choices = List.of(List.of());
    for (List<Integer> some : fitting) {
      choices =
          choices.stream()
              .flatMap(earlier -> some.stream().map(each -> Schema.joined(earlier, List.of(each))))
              .limit(MOST_TRIED)
              .toList();
    }
    return choices.stream()
        .map(choice -> rows.stream().map(row -> choice.stream().map(row::get).toList()).toList());
  }

  private static Set<String> column(List<List<String>> rows, int at) {
    return rows.stream().map(row -> row.get(at)).collect(Collectors.toSet());
  }
}
