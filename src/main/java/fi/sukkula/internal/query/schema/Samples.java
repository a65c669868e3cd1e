package fi.sukkula.internal.query.schema;

import com.google.common.collect.Range;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What the first values of each column tell of it. */
final class Samples {
  /** A usual number is within this factor of those that were seen. */
  private static final BigDecimal LATITUDE = BigDecimal.valueOf(5);

  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}(\\.\\d+)?");

  private final Set<Column> unique = new HashSet<>();
  private final Map<Column, Range<BigDecimal>> ranges = new HashMap<>();

  void note(Column column, List<Object> sample) {
    if (new HashSet<>(sample).size() == sample.size()) {
      unique.add(column);
    }
    List<BigDecimal> numbers =
        sample.stream()
            .map(Object::toString)
            .filter(NUMBER.asMatchPredicate())
            .map(BigDecimal::new)
            .toList();
    if (!numbers.isEmpty()) {
      ranges.put(column, Range.encloseAll(numbers));
    }
  }

  boolean isUnique(Column column) {
    return unique.contains(column);
  }

  /** Whether its numbers go from 0 to 1. */
  boolean holdsBits(Column column) {
    Range<BigDecimal> range = ranges.get(column);
    return range != null
        && range.lowerEndpoint().toString().equals("0")
        && range.upperEndpoint().toString().equals("1");
  }

  boolean isUsual(Column column, BigDecimal number) {
    Range<BigDecimal> range = ranges.get(column);
    return range == null
        || number.signum() <= 0
        || (number.multiply(LATITUDE).compareTo(range.lowerEndpoint()) >= 0
            && number.compareTo(range.upperEndpoint().multiply(LATITUDE)) <= 0);
  }
}
