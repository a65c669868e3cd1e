package fi.sukkula.internal.grammar.syntax;

import fi.sukkula.internal.grammar.syntax.Example.Item;
import fi.sukkula.internal.grammar.syntax.Example.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Reads the bracketed tree of an {@code EXAMPLE}, {@code ALLOW} or {@code REFUSE} line. */
final class ExampleReader {
  private static final class Bracket {
    private final List<Integer> bare = new ArrayList<>();
    private final List<Integer> dependants = new ArrayList<>();
  }

  private final String line;
  private final List<Item> words = new ArrayList<>();
  private final Deque<Bracket> open = new ArrayDeque<>();
  private int at;

  private ExampleReader(String line) {
    this.line = line.stripTrailing();
    this.at = line.indexOf(':') + 1;
  }

  static Optional<Example> read(
      String line, String relation, boolean lenient, Place place, Faults faults) {
    Kind kind = Kind.valueOf(line.substring(0, line.indexOf(':')).strip());
    ExampleReader reader = new ExampleReader(line);
    Optional<String> fault = reader.readTree().or(() -> reader.checkStars(kind, relation));
    if (fault.isPresent()) {
      faults.add(new Place(place.file(), place.line(), place.column() + reader.at), fault.get());
      return Optional.empty();
    }
    return Optional.of(new Example(kind, relation, lenient, List.copyOf(reader.words), place));
  }

  private Optional<String> readTree() {
    while (at < line.length()) {
      char next = line.charAt(at);
      if (Character.isWhitespace(next)) {
        at++;
      } else if (open.isEmpty() && (next != '(' || !words.isEmpty())) {
        return Optional.of("an example is one tree in parentheses");
      } else if (next == '(') {
        open.push(new Bracket());
        at++;
      } else if (next != ')') {
        open.element().bare.add(words.size());
        words.add(new Item(readWord(), 0, ""));
      } else if (open.element().bare.size() != 1) {
        return Optional.of("a constituent needs exactly one bare word, its head");
      } else if (!close()) {
        return Optional.of("a dependant needs its function right after the parenthesis");
      }
    }
    boolean whole = open.isEmpty() && !words.isEmpty();
    return whole ? Optional.empty() : Optional.of("the example's tree is not complete");
  }

  private boolean close() {
    Bracket bracket = open.pop();
    int head = bracket.bare.get(0);
    for (int index : bracket.dependants) {
      words.set(index, new Item(words.get(index).form(), head + 1, words.get(index).function()));
    }
    at++;
    if (open.isEmpty()) {
      return true;
    }
    String function = readWord();
    words.set(head, new Item(words.get(head).form(), 0, function));
    open.element().dependants.add(head);
    return !function.isEmpty();
  }

  private String readWord() {
    StringBuilder word = new StringBuilder();
    while (at < line.length() && " \t()".indexOf(line.charAt(at)) < 0) {
      if (line.charAt(at) == '\\' && at + 1 < line.length()) {
        at++;
      }
      word.append(line.charAt(at++));
    }
    return word.toString();
  }

  private Optional<String> checkStars(Kind kind, String relation) {
    long stars = words.stream().filter(word -> word.function().equals(Example.STARRED)).count();
    if (kind != Kind.REFUSE) {
      return stars == 0 ? Optional.empty() : Optional.of("only a REFUSE example has a starred arc");
    }
    boolean sound = stars == 1 && !relation.isEmpty();
    return sound
        ? Optional.empty()
        : Optional.of("a REFUSE example follows a relation and has one arc marked *");
  }
}
