package fi.sukkula.internal.query.schema;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a database, and the ways from one to another. For one thread. */
public final class Schema {
  private static final int LONGEST_PATH = 4;
  private static final int SHORTEST_PART = 4;
  private static final int STEP = 10;

  /** Going on through a link table is nearly one step; going up and down to a sibling is more. */
  private static final int THROUGH_LINK = -5;

  private static final int TO_SIBLING = 8;
  private static final int LONGEST_DETOUR = 20;

  /**
   * What is known of one table.
   *
   * @param key its primary key, if that is one column
   * @param label the column that names its rows, if one does
   */
  public record Layout(List<Column> columns, @Nullable Column key, @Nullable Column label) {
    /** The column that the 305 of "huone 305" is in. */
    public @Nullable Column number() {
      return label != null && label.kind() == Column.Kind.NUMBER ? label : key;
    }
  }

  public final Patience patience;

  /** Of the question that is being read. */
  public final Deadline deadline;

  private final Map<Table, Layout> layouts;
  private final List<Step> foreignKeys;
  private final Samples samples;
  private final NameHints hints;
  private final Map<Table, List<Step>> steps = new HashMap<>();

  /** The steps to tables that lead on to some other. Only those can be in the middle of a path. */
  private final Map<Table, List<Step>> onward = new HashMap<>();

  private final Map<List<Table>, List<Step>> between = new HashMap<>();
  private final Set<Column> referring = new HashSet<>();
  private final Set<Column> referred = new HashSet<>();
  private final Set<Column> roles = new HashSet<>();
  private final Map<String, Map<String, Boolean>> named = new HashMap<>();
  private final Map<Table, List<Column>> quantities = new HashMap<>();
  private @Nullable List<Column> attributes;
  private final Map<List<Table>, List<Scored<List<Step>>>> paths = new HashMap<>();

  Schema(
      Map<Table, Layout> layouts,
      List<Step> foreignKeys,
      Samples samples,
      NameHints hints,
      Patience patience,
      Deadline deadline) {
    this.patience = patience;
    this.deadline = deadline;
    this.samples = samples;

    this.hints = hints;
    this.layouts = layouts;
    this.foreignKeys = foreignKeys;
    for (Step key : foreignKeys) {
      referring.add(key.from());
      referred.add(key.to());
      String role = Names.role(key.from().name());
      if (!Names.key(key.to().table().name())
          .contains(role.substring(0, Math.max(0, role.length() - 1)))) {
        roles.add(key.from());
      }
      for (Step step : List.of(key, key.reversed())) {
        steps.computeIfAbsent(step.from().table(), table -> new ArrayList<>()).add(step);
        between
            .computeIfAbsent(
                List.of(step.from().table(), step.to().table()), ends -> new ArrayList<>())
            .add(step);
      }
    }
    steps.forEach(
        (table, all) ->
            onward.put(
                table,
                all.stream().filter(step -> leadsBeyond(step.to().table(), table)).toList()));
  }

  private boolean leadsBeyond(Table next, Table from) {
    return !next.equals(from)
        && steps.getOrDefault(next, List.of()).stream()
            .anyMatch(step -> !step.to().table().equals(from));
  }

  public Set<Table> tables() {
    return layouts.keySet();
  }

  public List<Step> foreignKeys() {
    return foreignKeys;
  }

  public Layout layout(Table table) {
    Layout layout = layouts.get(table);
    return layout != null
        ? layout
        : new Layout(List.of(table.value()), table.value(), table.value());
  }

  public void nameRowsBy(Column label) {
    Layout layout = layout(label.table());
    attributes = null;
    quantities.clear();
    layouts.put(label.table(), new Layout(layout.columns(), layout.key(), label));
  }

  /** Whether its rows have no names, as loans and orders have none. */
  public boolean holdsEvents(Table table) {
    return layout(table).label() == null;
  }

  /** The numbers that measure its rows. */
  public List<Column> quantities(Table table) {
    return quantities.computeIfAbsent(
        table,
        unused ->
            layout(table).columns().stream()
                .filter(
                    column ->
                        isQuantity(column)
                            && !joinsBy(column)
                            && !isTruth(column)
                            && !isNamed(column, "key"))
                .toList());
  }

  /** Whether no two of the first rows have the same value in it. */
  public boolean isUnique(Column column) {
    return samples.isUnique(column);
  }

  /** Whether a number is of the size that the first rows have in it. */
  public boolean isUsual(Column column, BigDecimal number) {
    return samples.isUsual(column, number);
  }

  /** The foreign keys that start or end in the table, each as a step away from it. */
  public List<Step> stepsFrom(Table table) {
    return table.valuesOf() == null
        ? steps.getOrDefault(table, List.of())
        : List.of(new Step(table.value(), table.valuesOf(), true));
  }

  /** Whether its name begins or ends in a word that the hints list for this meaning. */
  public boolean isNamed(Column column, String meaning) {
    return named
        .computeIfAbsent(meaning, unused -> new HashMap<>())
        .computeIfAbsent(column.name(), name -> hasHint(name, meaning));
  }

  /** Whether the key's name says more than which table it leads to. */
  public boolean isRole(Step step) {
    return roles.contains(step.foreignKey());
  }

  private boolean hasHint(String name, String meaning) {
    List<String> pieces = Names.pieces(name);
    for (String word : hints.of(meaning)) {
      for (String piece : pieces) {
        if (piece.equals(word)
            || (word.length() >= SHORTEST_PART
                && (piece.startsWith(word) || piece.endsWith(word)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether it is a number that measures its row, and does not just name it. */
  public boolean isQuantity(Column column) {
    Layout layout = layout(column.table());
    return column.kind() == Column.Kind.NUMBER
        && !column.equals(layout.key())
        && !column.equals(layout.label());
  }

  /** Whether it tells if something holds, as truth values or as 0 and 1. */
  public boolean isTruth(Column column) {
    return samples.holdsBits(column) || column.isTruth();
  }

  public boolean isForeignKey(Column column) {
    return referring.contains(column);
  }

  /** Whether a foreign key starts or ends in it. */
  public boolean joinsBy(Column column) {
    return referring.contains(column) || referred.contains(column);
  }

  /** All columns but foreign keys. */
  public List<Column> attributes() {
    if (attributes == null) {
      attributes =
          layouts.values().stream()
              .flatMap(
                  layout ->
                      Stream.concat(layout.columns().stream(), Stream.ofNullable(layout.label())))
              .distinct()
              .filter(column -> !isForeignKey(column))
              .toList();
    }
    return attributes;
  }

  /** The short ways from one table to another, cheapest first. */
  public List<Scored<List<Step>>> paths(Table from, Table to) {
    deadline.check();
    if (from.valuesOf() != null && from.equals(to)) {
      return Scored.only(List.of());
    } else if (from.valuesOf() != null) {
      Step down = new Step(from.value(), from.valuesOf(), true);
      return Scored.map(paths(from.valuesOf().table(), to), rest -> joined(List.of(down), rest));
    } else if (to.valuesOf() != null) {
      Step up = new Step(to.valuesOf(), to.value(), false);
      return Scored.map(paths(from, to.valuesOf().table()), rest -> joined(rest, List.of(up)));
    }
    return paths.computeIfAbsent(List.of(from, to), ends -> search(from, to));
  }

  public static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private List<Scored<List<Step>>> search(Table from, Table to) {
    List<Scored<List<Step>>> found = new ArrayList<>();
    if (from.equals(to)) {
      found.add(new Scored<>(List.of(), 0));
      for (Step step : steps.getOrDefault(from, List.of())) {
        if (step.to().table().equals(to)) {
          found.add(new Scored<>(List.of(step), STEP + (step.toMany() ? 1 : 0)));
        }
        // From one airport to another, by the two keys of a flight.
        for (Step back : steps.getOrDefault(step.to().table(), List.of())) {
          if (step.toMany()
              && !back.toMany()
              && back.to().table().equals(to)
              && !back.equals(step.reversed())) {
            found.add(new Scored<>(List.of(step, back), 2 * STEP + THROUGH_LINK));
          }
        }
      }
      return found;
    }
    extend(List.of(), from, to, found);
    List<Scored<List<Step>>> best = Scored.cheapest(found);
    return best.stream()
        .filter(path -> path.cost() <= best.get(0).cost() + LONGEST_DETOUR)
        .toList();
  }

  private void extend(List<Step> path, Table at, Table to, List<Scored<List<Step>>> found) {
    deadline.check();
    for (Step last : between.getOrDefault(List.of(at, to), List.of())) {
      List<Step> whole = joined(path, List.of(last));
      found.add(new Scored<>(whole, cost(whole)));
    }
    for (Step step :
        path.size() + 1 < LONGEST_PATH ? onward.getOrDefault(at, List.of()) : List.<Step>of()) {
      Table next = step.to().table();
      if (!next.equals(to) && path.stream().noneMatch(taken -> taken.from().table().equals(next))) {
        extend(joined(path, List.of(step)), next, to, found);
      }
    }
  }

  private int cost(List<Step> path) {
    int cost = STEP * path.size();
    for (int i = 1; i < path.size(); i++) {
      boolean down = path.get(i - 1).toMany();
      if (down && !path.get(i).toMany() && holdsEvents(path.get(i).from().table())) {
        cost += THROUGH_LINK;
      } else if (!down && path.get(i).toMany()) {
        cost += TO_SIBLING;
      }
    }
    return cost;
  }

  /**
   * Whether it is named after an amount or is a list of sales, so that much of it is a sum and not
   * many rows.
   */
  public boolean isMass(Table table) {
    return (layouts.size() == 1
            && layout(table).columns().stream().anyMatch(column -> isNamed(column, "trade")))
        || hints.of("money").stream()
            .anyMatch(
                word ->
                    word.length() >= SHORTEST_PART
                        && Names.key(table.name()).replaceAll("\\d", "").endsWith(word));
  }
}
