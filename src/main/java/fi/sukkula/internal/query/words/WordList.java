package fi.sukkula.internal.query.words;

import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The lines of a vocabulary, each {@code KIND TARGET: WORD, WORD}. */
public final class WordList {
  private static final String FOLDER = "/fi/sukkula/lexicon/questions/";

  /** What questions to any database are made of. */
  public static final WordList FINNISH = builtIn();

  public record Line(String place, String kind, String target, List<String> words) {
    List<String> targets() {
      return split(target);
    }
  }

  private final List<Line> lines = new ArrayList<>();
  private final Map<String, List<String>> keys = new ConcurrentHashMap<>();
  private final Map<String, List<Line>> byWord = new HashMap<>();

  /** Adds a fault for each line of the wrong shape. */
  WordList(String text, String name, List<String> faults) {
    int number = 0;
    for (String written : text.lines().toList()) {
      String place = name + ":" + ++number;
      String line = written.replaceFirst("(^|\\s)#.*", "").strip();
      int colon = line.contains(": ") ? line.lastIndexOf(": ") : line.lastIndexOf(':');
      if (colon > 0) {
        String[] head = line.substring(0, colon).strip().split("\\s+", 2);
        add(
            new Line(
                place,
                head[0],
                head.length > 1 ? head[1] : "",
                split(Names.lower(line.substring(colon + 1)))));
      } else if (!line.isEmpty()) {
        faults.add(place + ": expected KIND TARGET: WORDS, such as 'table books: kirja'");
      }
    }
  }

  private static WordList builtIn() {
    List<String> faults = new ArrayList<>();
    WordList list = new WordList(resource("words.txt"), "words.txt", faults);
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return list;
  }

  /** A file of {@code lexicon/questions/}. */
  static String resource(String name) {
    try (InputStream in = WordList.class.getResourceAsStream(FOLDER + name)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The entries of several words. */
  Stream<String> phrases() {
    return byWord.keySet().stream().filter(word -> word.contains(" "));
  }

  private void add(Line line) {
    lines.add(line);
    line.words().forEach(word -> byWord.computeIfAbsent(word, key -> new ArrayList<>()).add(line));
  }

  private static List<String> split(String list) {
    return Arrays.stream(list.split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  List<Line> lines() {
    return lines;
  }

  public List<Line> with(String word) {
    return byWord.getOrDefault(word, List.of());
  }

  /** The target of each word in the lines of one kind, by its {@link Names#key key}. */
  Map<String, String> targets(String kind) {
    Map<String, String> targets = new HashMap<>();
    for (Line line : lines) {
      if (line.kind().equals(kind)) {
        line.words().forEach(word -> targets.put(Names.key(word), line.target()));
      }
    }
    return targets;
  }

  /** The words of the lines that begin so, as {@link Names#key keys}. */
  public List<String> keys(String kind, String target) {
    return keys.computeIfAbsent(
        kind + " " + target, unused -> words(kind, target).stream().map(Names::key).toList());
  }

  List<String> words(String kind, String target) {
    return lines.stream()
        .filter(line -> line.kind().equals(kind) && line.target().equals(target))
        .flatMap(line -> line.words().stream())
        .toList();
  }
}
