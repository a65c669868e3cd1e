package fi.sukkula.internal.query.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A piece of a statement, with the values that its question marks stand for. */
public record Sql(String text, List<Object> parameters) {
  public static final Sql EMPTY = of("");

  /** Only for the program's own keywords and for quoted names; values go through {@link #value}. */
  public static Sql of(String text) {
    return new Sql(text, List.of());
  }

  public static Sql value(Object value) {
    return new Sql("?", List.of(value));
  }

  /** Puts the pieces in the place of each {@code {}} of the program's own pattern. */
  public static Sql format(String pattern, Sql... pieces) {
    String[] between = pattern.split("\\{}", -1);
    List<Sql> all = new ArrayList<>();
    for (int i = 0; i < between.length; i++) {
      all.add(of(between[i]));
      all.add(i < pieces.length ? pieces[i] : EMPTY);
    }
    return join("", all);
  }

  /** Puts one piece in the place of each {@code {0}}. */
  public static Sql repeat(String pattern, Sql piece) {
    Sql[] pieces = new Sql[pattern.split("\\{0}", -1).length - 1];
    Arrays.fill(pieces, piece);
    return format(pattern.replace("{0}", "{}"), pieces);
  }

  public static Sql join(String separator, List<Sql> pieces) {
    return new Sql(
        pieces.stream().map(Sql::text).collect(Collectors.joining(separator)),
        pieces.stream().flatMap(piece -> piece.parameters.stream()).toList());
  }
}
