package fi.sukkula.internal.translate.lexicon;

import fi.sukkula.internal.io.Nearest;
import fi.sukkula.internal.translate.lexicon.Entry.Kind;
import fi.sukkula.io.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a bilingual lexicon, and gathers all their faults. */
final class EntryReader {
  private static final Pattern LINE = Pattern.compile("(\\S+)\\s+([^=]*[^=\\s])\\s*=\\s*(\\S.*)");
  private static final Map<String, Kind> KINDS =
      Stream.of(Kind.values())
          .collect(Collectors.toMap(kind -> Phrases.lower(kind.name()), kind -> kind));
  private static final Set<String> CLITICS = Set.of("Han", "Ko", "Pa", "S");

  private final List<Entry> entries = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  /**
   * Throws {@link InputException} with every faulty line. The check may refuse an entry with an
   * {@link IllegalArgumentException}.
   */
  static List<Entry> read(String text, String file, Consumer<Entry> check) {
    EntryReader reader = new EntryReader();
    int number = 0;
    for (String written : text.lines().toList()) {
      int comment = written.indexOf('#');
      String line = (comment < 0 ? written : written.substring(0, comment)).strip();
      number++;
      try {
        if (!line.isEmpty()) {
          Entry entry = entry(line, line + " [" + file + ":" + number + "]");
          check.accept(entry);
          reader.entries.add(entry);
        }
      } catch (IllegalArgumentException e) {
        reader.faults.add(file + ":" + number + ": " + e.getMessage());
      }
    }
    if (!reader.faults.isEmpty()) {
      throw new InputException(reader.faults);
    }
    return reader.entries;
  }

  private static Entry entry(String line, String source) {
    Matcher parts = LINE.matcher(line);
    require(parts.matches(), "expected KIND ENGLISH = FINNISH, such as 'noun book = kirja'");
    Kind kind = KINDS.get(parts.group(1));
    if (kind == null) {
      throw new IllegalArgumentException(
          "unknown kind '" + parts.group(1) + "'" + Nearest.hint(parts.group(1), KINDS.keySet()));
    }
    List<String> finnish = new ArrayList<>();
    Set<String> classes = new HashSet<>();
    Map<String, String> attributes = new LinkedHashMap<>();
    for (String item : words(parts.group(3))) {
      int colon = item.indexOf(':');
      if (item.startsWith("+")) {
        classes.add(item.substring(1));
      } else if (colon < 0
          || (kind == Kind.VERB && isMarkedMember(item, parts.group(2), attributes))) {
        finnish.add(item);
      } else {
        attributes.put(item.substring(0, colon), item.substring(colon + 1));
      }
    }
    require(!finnish.isEmpty(), "the Finnish word is missing");
    require(
        kind != Kind.PREPOSITION || Government.parse(finnish.get(0)) != null,
        "'" + finnish.get(0) + "' is no case, such as Ine or Gen+kanssa");
    require(
        kind != Kind.CLITIC || CLITICS.containsAll(List.of(finnish.get(0).split(","))),
        "the clitics are Han, Ko, Pa and S");
    String infinitive = Objects.requireNonNullElse(attributes.remove("inf"), "");
    require(Set.of("", "A", "Ill").contains(infinitive), "an infinitive is inf:A or inf:Ill");
    boolean takesClause = attributes.remove("that") != null;
    Set<String> condition = classes(attributes.remove("if"));
    Set<String> subject = classes(attributes.remove("subject"));
    Entry.Infinitive form =
        infinitive.equals("A") ? Entry.Infinitive.FIRST : Entry.Infinitive.THIRD;
    return new Entry(
        kind,
        words(parts.group(2)),
        List.copyOf(finnish),
        classes,
        slots(attributes, kind),
        infinitive.isEmpty() ? Entry.Infinitive.NONE : form,
        takesClause,
        condition,
        subject,
        source);
  }

  /** The päätös:Acc of "tehdä päätös:Acc", as against object:Acc or for:Acc. */
  private static boolean isMarkedMember(String item, String english, Map<String, String> earlier) {
    String name = item.substring(0, item.indexOf(':'));
    return !Entry.unmarked(item).equals(item)
        && earlier.isEmpty()
        && !name.equals(Entry.OBJECT)
        && !words(english).contains(name);
  }

  private static Map<String, Government> slots(Map<String, String> attributes, Kind kind) {
    Map<String, Government> slots = new LinkedHashMap<>();
    attributes.forEach(
        (name, value) -> {
          require(kind == Kind.VERB || kind == Kind.MODAL, "only a verb can have '" + name + ":'");
          Government government = Government.parse(value);
          require(
              government != null,
              "'" + value + "' is no case, such as Acc, Either, Ela or Par+vastaan");
          slots.put(name, government);
        });
    return slots;
  }

  private static Set<String> classes(@Nullable String list) {
    return list == null ? Set.of() : new HashSet<>(List.of(list.split(",")));
  }

  private static List<String> words(String text) {
    return List.of(text.split("\\s+"));
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(fault);
    }
  }
}
