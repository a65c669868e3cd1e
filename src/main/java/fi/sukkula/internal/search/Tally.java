package fi.sukkula.internal.search;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.google.common.collect.Iterables;
import fi.sukkula.internal.io.Csv;
import fi.sukkula.internal.io.Nearest;
import fi.sukkula.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Counts hits by columns or features of their nodes. For many threads. */
final class Tally {
  /** The slot is that of a named node, or -1 for the hit. */
  private record Key(int slot, @Nullable Column column, String feature) {}

  private final List<String> headings;
  private final List<Key> keys;
  private final Map<List<String>, Long> counts = new ConcurrentHashMap<>();

  /**
   * Each heading is {@code lemma}, {@code Case}, {@code name.Case} or a bare name, for its lemma.
   */
  Tally(List<String> headings, List<String> names) {
    this.headings = headings;
    this.keys = headings.stream().map(heading -> key(heading, names)).toList();
    if (keys.isEmpty()) {
      counts.put(List.of(), 0L);
    }
  }

  private static Key key(String heading, List<String> names) {
    if (names.contains(heading)) {
      return new Key(names.indexOf(heading), Column.LEMMA, "");
    }
    int dot = heading.indexOf('.');
    int slot = dot < 0 ? -1 : names.indexOf(heading.substring(0, dot));
    String what = heading.substring(dot + 1);
    if (dot >= 0 && slot < 0) {
      String name = heading.substring(0, dot);
      throw new InputException(
          "cannot count by '"
              + heading
              + "': the pattern has no node {"
              + name
              + "}"
              + Nearest.hint(name, names));
    }
    if (Column.named(what) == null && !what.matches("[A-Z][\\w\\[\\]]*")) {
      throw new InputException(
          "cannot count by '"
              + heading
              + "': give a node's name, form, lemma, upos, feats, deprel, function, role, entity, or a feature such as Case");
    }
    return new Key(slot, Column.named(what), what);
  }

  void add(Tree tree, Hit hit) {
    List<String> values = new ArrayList<>(keys.size());
    for (Key key : keys) {
      int word = key.slot() < 0 ? hit.word() : hit.named()[key.slot()];
      String value = word < 0 ? "" : tree.value(word, key.column(), key.feature());
      values.add(value.isEmpty() ? "_" : value);
    }
    counts.merge(values, 1L, Long::sum);
  }

  /** The commonest first. */
  String written(HitFormat format) {
    StringBuilder out = new StringBuilder();
    if (format == HitFormat.CSV) {
      out.append(String.join(",", Iterables.concat(List.of("count"), headings))).append('\n');
    }
    counts.entrySet().stream()
        .sorted(
            Map.Entry.<List<String>, Long>comparingByValue()
                .reversed()
                .thenComparing(row -> String.join("\t", row.getKey())))
        .forEach(row -> write(format, row.getValue(), row.getKey(), out));
    return out.toString();
  }

  private void write(HitFormat format, long count, List<String> values, StringBuilder out) {
    out.append(format == HitFormat.JSON ? "{\"count\":" : "").append(count);
    for (int at = 0; at < values.size(); at++) {
      String value = values.get(at);
      out.append(
          switch (format) {
            case CSV -> "," + Csv.text(value);
            case JSON -> "," + quoted(headings.get(at)) + ":" + quoted(value);
            default -> "\t" + value;
          });
    }
    out.append(format == HitFormat.JSON ? "}\n" : "\n");
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
