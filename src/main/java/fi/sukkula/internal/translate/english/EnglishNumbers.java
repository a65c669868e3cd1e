package fi.sukkula.internal.translate.english;

import fi.sukkula.internal.translate.lexicon.Resources;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** English number words, in both directions. */
final class EnglishNumbers {
  private static final int HUNDRED = 100;
  private static final Map<String, Long> VALUES =
      Resources.english("numbers").stream()
          .collect(Collectors.toMap(line -> line[0], line -> Long.parseLong(line[1])));
  private static final NavigableMap<Long, String> WORDS =
      new TreeMap<>(
          VALUES.entrySet().stream()
              .collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey)));

  private EnglishNumbers() {}

  static boolean isNumberWord(String word) {
    return Stream.of(word.split("-", -1)).allMatch(VALUES::containsKey);
  }

  /** The value of digits, or of words such as "two hundred and five"; -1 if they are no number. */
  static long value(String text) {
    if (text.matches("\\d{1,12}|\\d{1,3}(,\\d{3}){1,3}")) {
      return Long.parseLong(text.replace(",", ""));
    }
    String plain = text.replaceFirst("^a ", "one ").replace(" and ", " ").replace('-', ' ');
    long total = 0;
    long group = 0;
    for (String word : plain.split(" ")) {
      long value = VALUES.getOrDefault(word, -1L);
      if (value < 0 || group > HUNDRED * HUNDRED) {
        return -1;
      } else if (value > HUNDRED) {
        total += group * value;
        group = 0;
      } else {
        group = value == HUNDRED ? group * value : group + value;
      }
    }
    return words(total + group).replace('-', ' ').equals(plain) ? total + group : -1;
  }

  static String words(long value) {
    Map.Entry<Long, String> unit = Objects.requireNonNull(WORDS.floorEntry(value));
    if (value < HUNDRED) {
      return unit.getValue() + (value == unit.getKey() ? "" : "-" + words(value - unit.getKey()));
    }
    long remainder = value % unit.getKey();
    return words(value / unit.getKey())
        + " "
        + unit.getValue()
        + (remainder == 0 ? "" : " " + words(remainder));
  }
}
