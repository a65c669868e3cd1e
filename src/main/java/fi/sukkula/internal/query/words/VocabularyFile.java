package fi.sukkula.internal.query.words;

import fi.sukkula.internal.io.Nearest;
import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Notation;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.WordList.Line;
import fi.sukkula.io.InputException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user's Finnish words for the tables, columns and values of one schema. */
public final class VocabularyFile {
  private static final List<String> KINDS =
      List.of(
          "database",
          "table",
          "column",
          "reverse",
          "name",
          "verb",
          "high",
          "low",
          "unit",
          "value",
          "condition");
  private static final Pattern CONDITION =
      Pattern.compile("(?i)(.+?)\\s*(?:(<=|>=|<>|!=|<|>|=)\\s*(.+)|\\sIS( NOT)? NULL)");

  private record Text(Line line, Column column, String value) {}

  private final Schema schema;
  private final List<Text> texts = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private final Map<Part, List<String>> nouns = new HashMap<>();
  private final Map<Column, List<String>> units = new HashMap<>();
  private final Map<String, List<Sense>> senses = new HashMap<>();

  /** Throws {@link InputException} with every fault of the file. A null file has no words. */
  public VocabularyFile(@Nullable Path file, Schema schema) {
    this.schema = schema;
    if (file != null) {
      new WordList(TextFiles.read(file), file.toString(), faults).lines().forEach(this::read);
    }
    if (!faults.isEmpty()) {
      int place = String.valueOf(file).length() + 1;
      faults.sort(
          Comparator.comparingInt(
              fault -> Integer.parseInt(fault.substring(place, fault.indexOf(':', place)))));
      throw new InputException(faults);
    }
  }

  public boolean namesTexts() {
    return !texts.isEmpty();
  }

  /** A value that no row has yet is allowed, unless it is one slip of the pen from a stored one. */
  public void requireNoMisspeltValue(StoredValues stored) {
    for (Text text : texts) {
      List<String> known = stored.of(text.column());
      String hint = Nearest.hint(text.value(), known, text.value().matches("\\D{5,}") ? 1 : 0);
      if (!known.contains(text.value()) && !hint.isEmpty()) {
        fault(text.line(), text.column() + " has no value '" + text.value() + "'" + hint);
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
  }

  /** The nouns that count as further names of a table or column. */
  List<String> nounsFor(Part part) {
    return nouns.getOrDefault(part, List.of());
  }

  List<String> unitsOf(Column column) {
    return units.getOrDefault(column, List.of());
  }

  List<Sense> senses(String word) {
    return senses.getOrDefault(word, List.of());
  }

  Set<String> words() {
    Set<String> words = new HashSet<>(senses.keySet());
    nouns.values().forEach(words::addAll);
    return words;
  }

  private void read(Line line) {
    String[] target = line.target().split("\\s*=\\s*", 2);
    if (!KINDS.contains(line.kind())) {
      fault(line, "unknown kind '" + line.kind() + "'; the kinds are " + String.join(", ", KINDS));
    } else if (line.kind().equals("condition")) {
      readCondition(line);
    } else if (line.kind().equals("value") != (target.length == 2)) {
      fault(line, "a value line, and no other, has the form 'value TABLE.COLUMN = VALUE: WORDS'");

    } else if (line.kind().equals("database")) {
      add(line, Cue.FILLER);
    } else {
      Part part = find(line, target[0]);
      if (part instanceof Column column && !line.kind().equals("table")) {
        readColumn(line, column, target[target.length - 1]);
      } else if (part instanceof Table && line.kind().equals("table")) {
        nouns.computeIfAbsent(part, key -> new ArrayList<>()).addAll(line.words());
      } else if (part instanceof Table && line.kind().equals("verb")) {
        add(line, new Sense.Verb(Set.of(part)));
      } else if (part != null) {
        fault(
            line,
            "a "
                + line.kind()
                + " line is about "
                + (part instanceof Table ? "TABLE.COLUMN" : "a table")
                + ", not '"
                + target[0]
                + "'");
      }
    }
  }

  private void readColumn(Line line, Column column, String value) {
    switch (line.kind()) {
      case "column" -> nouns.computeIfAbsent(column, key -> new ArrayList<>()).addAll(line.words());
      case "verb" -> add(line, new Sense.Verb(Set.of(column)));
      case "name" -> schema.nameRowsBy(column);
      case "reverse" ->
          schema.foreignKeys().stream()
              .filter(key -> key.from().equals(column))
              .findFirst()
              .ifPresentOrElse(
                  key -> add(line, new Sense.Noun(column.table(), key.reversed(), 0)),
                  () -> fault(line, column + " is not a foreign key"));
      case "value" -> readValue(line, column, value);
      default -> {
        if (!column.isOrdered()) {
          fault(line, column + " holds neither numbers nor dates");
        } else if (line.kind().equals("unit")) {
          add(line, new Sense.Unit(Set.of(column)));
          units.computeIfAbsent(column, key -> new ArrayList<>()).addAll(line.words());
        } else {
          add(
              line,
              new Sense.Scale(Set.of(column), line.kind().equals("high"), Sense.Reach.OWN, null));
        }
      }
    }
  }

  private void readCondition(Line line) {
    Matcher written = CONDITION.matcher(line.target());
    Part part = written.matches() ? find(line, qualified(written.group(1))) : null;
    if (part instanceof Column column) {
      Condition present = new Condition.Present(column);
      Condition test =
          written.group(2) != null
              ? comparison(column, written.group(2), written.group(3).replaceAll("^'(.*)'$", "$1"))
              : column.kind() == Column.Kind.NUMBER
                  ? isMissing(column, written.group(4) == null)
                  : written.group(4) == null ? Conditions.not(present) : present;
      if (test == null) {
        fault(line, column + " cannot be compared so with '" + written.group(3) + "'");
      } else {
        add(line, new Sense.Rows(Things.meeting(column.table(), test)));
      }
    } else if (part != null || !written.matches()) {
      fault(line, "a condition has the form 'TABLE.COLUMN > VALUE' or 'TABLE.COLUMN IS NULL'");
    }
  }

  /** Zero is not present, but it is not missing either. */
  private static Condition isMissing(Column number, boolean missing) {
    Condition unknown = new Condition.Unknown(new Condition.Present(number));
    return missing ? unknown : Conditions.not(unknown);
  }

  /** A column needs no table if only one has it. */
  private String qualified(String name) {
    List<Column> alike =
        schema.tables().stream()
            .flatMap(table -> schema.layout(table).columns().stream())
            .filter(column -> column.name().equalsIgnoreCase(name))
            .toList();
    return alike.size() == 1 ? alike.get(0).toString() : name;
  }

  private static @Nullable Condition comparison(Column column, String symbol, String text) {
    Condition.Operator operator =
        Stream.of(Condition.Operator.values())
            .filter(each -> each.symbol.equals(symbol))
            .findFirst()
            .orElse(null);
    if (operator == null) {
      Condition equal = comparison(column, "=", text);
      return equal == null ? null : Conditions.not(equal);
    } else if (!column.isOrdered()) {
      boolean fits =
          column.kind() == Column.Kind.TEXT
              || (column.isTruth() && Notation.of(text, column.kind()) != null);
      return fits && operator == Condition.Operator.EQUAL
          ? new Condition.OneOf(column, List.of(text))
          : null;
    }
    Object value =
        column.kind() == Column.Kind.DATE
            ? (Notation.of(text, column.kind()) == Notation.ISO_DATE && !text.contains(" ")
                ? LocalDate.parse(text)
                : null)
            : text.matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(text) : null;
    return value == null
        ? null
        : new Condition.Compare(Measure.of(column), operator, new Condition.Literal(value));
  }

  private void readValue(Line line, Column column, String text) {
    if (column.isTruth() && Notation.of(text, column.kind()) != null) {
      add(line, new Sense.Value(column, List.of(text), 0));
    } else if (column.kind() == Column.Kind.TEXT) {
      add(line, new Sense.Value(column, List.of(text), 0));
      texts.add(new Text(line, column, text));
    } else if ((column.kind() == Column.Kind.NUMBER || column.kind() == Column.Kind.YEAR)
        && text.matches("-?\\d+(\\.\\d+)?")) {
      add(line, new Sense.Value(column, List.of(new BigDecimal(text)), 0));
    } else {
      fault(line, "'" + text + "' cannot be a value of " + column);
    }
  }

  private @Nullable Part find(Line line, String name) {
    Map<String, Part> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Table table : schema.tables()) {
      parts.put(table.qualifiedName(), table);
      schema.layout(table).columns().forEach(column -> parts.put(column.toString(), column));
    }
    if (!parts.containsKey(name)) {
      fault(
          line,
          "the database has no "
              + (name.contains(".") ? "column '" : "table '")
              + name
              + "'"
              + Nearest.hint(name, parts.keySet()));
    }
    return parts.get(name);
  }

  private void add(Line line, Sense sense) {
    line.words().forEach(word -> senses.computeIfAbsent(word, key -> new ArrayList<>()).add(sense));
  }

  private void fault(Line line, String cause) {
    faults.add(line.place() + ": " + cause);
  }
}
