package fi.sukkula.internal.query.words;

import com.google.common.base.Strings;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.paradigm.Derivations;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the tables and columns that a noun names, or that a verb is derived from. */
public final class SchemaWords {
  private static final int NEARLY = 1;
  private static final int LAST_PART = 3;
  private static final int SHORTEST_ROOT = 4;
  private static final Map<String, String> UNITS = WordList.FINNISH.targets("suffix");
  private static final Map<String, String> ABBREVIATIONS = WordList.FINNISH.targets("short");
  private static final List<String> GLUED = WordList.FINNISH.keys("name", "glued");
  private static final List<String> TRUTHS = WordList.FINNISH.keys("name", "truth");
  private static final String PER = "per";
  private static final List<String> RATES = WordList.FINNISH.keys("name", "rate");
  private static final List<String> AMOUNTS = WordList.FINNISH.keys("name", "amount");
  private static final List<String> TIMES = WordList.FINNISH.keys("name", "time");
  private static final List<String> YEARS = WordList.FINNISH.keys("name", "year");
  private static final List<String> LABELS = WordList.FINNISH.keys("name", "label");
  private static final Features GENITIVE = Features.parse("Case=Gen|Number=Sing");
  private static final List<Features> NAME_FORMS =
      Stream.of("Case=Nom|Number=Plur", "Case=Par|Number=Plur", "Case=Gen|Number=Plur")
          .map(Features::parse)
          .toList();
  private static final List<String> AFTER_STEM = WordList.FINNISH.keys("ending", "stem");
  private static final List<String> AFTER_ROOT = WordList.FINNISH.keys("ending", "root");
  private static final Features PRESENT =
      Features.parse("Mood=Ind|Tense=Pres|VerbForm=Fin|Voice=Act");
  private static final Features THIRD_INFINITIVE =
      Features.parse("Case=Ill|InfForm=3|Number=Sing|VerbForm=Inf|Voice=Act");

  private final Schema schema;
  private final WordForms morphology;
  private final List<Column> attributes;
  private final Map<Part, List<String>> names = new LinkedHashMap<>();

  SchemaWords(Schema schema, VocabularyFile own, WordForms morphology) {
    this.schema = schema;
    this.morphology = morphology;
    this.attributes = schema.attributes();
    schema.tables().forEach(table -> name(table, Names.key(table.name()), own));
    schema.foreignKeys().forEach(key -> name(key.from(), Names.role(key.from().name()), own));
    for (Column column : attributes) {
      List<String> pieces = pieces(column);
      int per = pieces.indexOf(PER);
      int end = per > 0 ? per : pieces.size() - (unitOf(column).isEmpty() ? 0 : 1);
      name(column, String.join("", pieces.subList(0, end)), own);
      String spelled =
          pieces.stream()
              .limit(end)
              .map(piece -> Names.key(ABBREVIATIONS.getOrDefault(piece, piece)))
              .collect(Collectors.joining());
      if (!namesOf(column).contains(spelled)) {
        names.put(column, Schema.joined(namesOf(column), List.of(spelled)));
      }
    }
  }

  private void name(Part part, String key, VocabularyFile own) {
    names.put(
        part, Stream.concat(Stream.of(key), own.nounsFor(part).stream().map(Names::key)).toList());
  }

  /** The on of on_sauna is no piece, but the min of kestoMin is, even if folded to kestomin. */
  private static List<String> pieces(Column column) {
    List<String> pieces = Names.pieces(column.heading());
    if (pieces.size() > 1 && TRUTHS.contains(pieces.get(0))) {
      return pieces.subList(1, pieces.size());
    }
    for (String unit : pieces.size() == 1 ? GLUED : List.<String>of()) {
      int end = pieces.get(0).length() - unit.length();
      if (end >= SHORTEST_ROOT && pieces.get(0).endsWith(unit)) {
        return List.of(pieces.get(0).substring(0, end), unit);
      }
    }
    return pieces;
  }

  /** The unit that a name ends in, as kesto_min does; otherwise empty. */
  public static String unitOf(Column column) {
    List<String> pieces = pieces(column);
    return pieces.size() > 1 && !pieces.contains(PER)
        ? UNITS.getOrDefault(pieces.get(pieces.size() - 1), "")
        : "";
  }

  /** The columns that are given for each of these, as tuntipalkka and hinta_per_yö are. */
  Set<Column> ratesPer(String noun) {
    String key = Names.key(ABBREVIATIONS.getOrDefault(noun, noun));
    return attributes.stream()
        .filter(column -> column.kind() == Column.Kind.NUMBER && RATES.contains(key))
        .filter(
            column ->
                namesOf(column).stream().anyMatch(name -> name.startsWith(key))
                    || Names.key(column.name()).endsWith(PER + key))
        .collect(Collectors.toSet());
  }

  /** The columns whose names tell what they are of, as lipun_hinta and lippuhinta do. */
  Set<Column> qualifiedBy(String noun) {
    List<String> keys =
        Stream.concat(Stream.of(noun), morphology.inflect(noun, WordClass.NOUN, GENITIVE).stream())
            .map(Names::key)
            .toList();
    return attributes.stream()
        .filter(
            column ->
                namesOf(column).stream()
                    .anyMatch(name -> keys.stream().anyMatch(key -> isFirstPart(key, name))))
        .collect(Collectors.toSet());
  }

  private boolean isFirstPart(String key, String name) {
    String rest = name.startsWith(key) ? name.substring(key.length()) : "";
    return key.length() >= SHORTEST_ROOT
        && rest.length() >= SHORTEST_ROOT
        && Stream.of(rest, rest.replace('a', 'ä').replace('o', 'ö'))
            .anyMatch(word -> !morphology.analyze(word).isEmpty());
  }

  List<Column> attributes() {
    return attributes;
  }

  List<String> namesOf(Part part) {
    return names.getOrDefault(part, List.of());
  }

  List<Sense> nouns(String lemma) {
    Set<String> keys = new HashSet<>(List.of(Names.key(lemma)));
    for (Features form : NAME_FORMS) {
      morphology.inflect(lemma, WordClass.NOUN, form).stream()
          .limit(2)
          .map(Names::key)
          .forEach(keys::add);
    }
    List<Sense> senses = new ArrayList<>();
    for (Table table : schema.tables()) {
      fit(table, keys).ifPresent(cost -> senses.add(new Sense.Noun(table, null, cost)));
    }
    if (senses.stream().anyMatch(sense -> ((Sense.Noun) sense).cost() == 0)) {
      // Beside a table of maat, joet_maat holds no countries.
      senses.removeIf(sense -> ((Sense.Noun) sense).cost() == LAST_PART);
    }
    for (Step key : schema.foreignKeys()) {
      if (fit(key.to().table(), keys).isEmpty()) {
        fit(key.from(), keys)
            .ifPresent(cost -> senses.add(new Sense.Noun(key.to().table(), key, cost)));
      }
    }
    for (Column column : attributes) {
      OptionalInt cost = fit(column, keys);
      if (column.equals(schema.layout(column.table()).label()) && LABELS.contains(lemma)) {
        senses.add(new Sense.Attribute(column, null, 0));
      } else if (cost.isPresent()) {
        senses.add(new Sense.Attribute(column, null, cost.getAsInt()));
      } else if (column.kind() == Column.Kind.DATE && isSameTime(Names.key(lemma), column)) {
        boolean year = YEARS.stream().anyMatch(lemma::endsWith);
        senses.add(new Sense.Attribute(year ? column.year() : column, null, LAST_PART));
      }
    }
    return senses;
  }

  private OptionalInt fit(Part part, Set<String> keys) {
    return namesOf(part).stream()
        .flatMapToInt(name -> keys.stream().mapToInt(key -> fit(part, name, key)))
        .filter(cost -> cost >= 0)
        .min();
  }

  private int fit(Part part, String name, String key) {
    if (name.equals(key)) {
      return 0;
    } else if (part instanceof Column column) {
      boolean counts =
          column.kind() == Column.Kind.NUMBER
              && AMOUNTS.stream()
                  .anyMatch(amount -> name.equals(key + amount) || key.equals(name + amount));
      if (counts || namesOf(column.table()).stream().anyMatch(table -> key.equals(table + name))) {
        return NEARLY;
      }
    }
    // A päivämäärä is no määrä.
    boolean dateAsAmount =
        part instanceof Column column && column.isTime() && AMOUNTS.contains(key);
    return Names.endsIn(name, key) && !dateAsAmount ? LAST_PART : -1;
  }

  /** Tilauspäivä and tilausvuosi are both found in tilaus_pvm, or in the pvm of a tilaus. */
  private boolean isSameTime(String key, Column column) {
    for (String time : TIMES) {
      String event = key.endsWith(time) ? key.substring(0, key.length() - time.length()) : null;
      if (event != null
          && (event.isEmpty()
              || namesOf(column).stream()
                  .anyMatch(
                      name ->
                          name.startsWith(event)
                              || (TIMES.contains(name)
                                  && namesOf(column.table()).stream()
                                      .anyMatch(
                                          table ->
                                              table.regionMatches(
                                                  0, event, 0, event.length() - 1)))))) {
        return true;
      }
    }
    return false;
  }

  /** The columns behind an adjective such as värinen or pituinen. */
  List<Sense> ofAdjective(String lemma) {
    String root = Derivations.root(WordClass.ADJ, "Inen", Names.key(lemma));
    if (root == null || root.length() < SHORTEST_ROOT - 1) {
      return List.of();
    }
    return attributes.stream()
        .filter(
            column ->
                namesOf(column).stream()
                    .anyMatch(name -> name.startsWith(root) && name.length() <= root.length() + 2))
        .<Sense>map(column -> new Sense.Attribute(column, null, NEARLY))
        .toList();
  }

  /** What shares a root with a verb: perustaa and perustamisvuosi, opettaa and opettaja. */
  Set<Part> derivedFrom(String verb) {
    Set<Part> parts = new LinkedHashSet<>();
    List<String> strong =
        stems(verb, THIRD_INFINITIVE, PRESENT.with("Number", "Plur").with("Person", "3"));
    for (String stem : strong) {
      AFTER_STEM.forEach(ending -> parts.addAll(beginningWith(stem + ending)));
      AFTER_ROOT.forEach(ending -> parts.addAll(beginningWith(rootOf(stem) + ending)));
    }
    List<String> weak = stems(verb, PRESENT.with("Person", "1"), PRESENT.with("Person", "2"));
    for (String stem : Schema.joined(strong, weak)) {
      String root = rootOf(stem);
      if (root.length() >= SHORTEST_ROOT) {
        // The tila of an order has nothing to do with tilata.
        beginningWith(root).stream()
            .filter(part -> !(isText(part) && namesOf(part).contains(root)))
            .forEach(parts::add);
      }
    }
    return parts;
  }

  /** What two forms of a verb have in common: anta of antamaan and antavat. */
  private List<String> stems(String verb, Features one, Features other) {
    List<String> others = morphology.inflect(verb, WordClass.VERB, other);
    return morphology.inflect(verb, WordClass.VERB, one).stream()
        .flatMap(
            form ->
                others.stream()
                    .limit(1)
                    .map(second -> Names.key(Strings.commonPrefix(form, second))))
        .filter(stem -> !stem.isEmpty())
        .toList();
  }

  private static String rootOf(String stem) {
    return stem.substring(0, stem.length() - 1);
  }

  private static boolean isText(Part part) {
    return part instanceof Column column && column.kind() == Column.Kind.TEXT;
  }

  /** A kotiottelu is an ottelu that a team is the kotijoukkue of. */
  List<Sense> inRole(String compound) {
    List<Sense> senses = new ArrayList<>();
    for (int cut = SHORTEST_ROOT - 1; cut <= compound.length() - SHORTEST_ROOT; cut++) {
      String role = Names.key(compound.substring(0, cut));
      for (Step key : schema.foreignKeys()) {
        Sense rows = new Sense.Noun(key.from().table(), null, 0);
        if (namesOf(key.from()).stream().anyMatch(name -> name.startsWith(role))
            && fit(key.to().table(), Set.of(role)).isEmpty()
            && hasTwin(key)
            && nouns(compound.substring(cut)).contains(rows)) {
          senses.add(new Sense.Noun(key.from().table(), key.reversed(), NEARLY));
        }
      }
    }
    return senses;
  }

  private boolean hasTwin(Step key) {
    return schema.foreignKeys().stream()
        .anyMatch(
            other ->
                !other.equals(key)
                    && other.to().equals(key.to())
                    && other.from().table().equals(key.from().table()));
  }

  List<Part> beginningWith(String key) {
    return names.keySet().stream()
        .filter(part -> namesOf(part).stream().anyMatch(name -> name.startsWith(key)))
        .toList();
  }

  /** Whether kuka may ask for its rows. */
  boolean holdsPeople(Part part) {
    Column label = part instanceof Table table ? schema.layout(table).label() : null;
    return (label != null && label.shape() == Column.Shape.FULL_NAME)
        || Stream.concat(Stream.of(Names.lower(part.name())), namesOf(part).stream())
            .anyMatch(name -> morphology.analyze(name).stream().anyMatch(this::isPerson));
  }

  private boolean isPerson(Reading noun) {
    return noun.features().value("Derivation").orElse("").equals("Ja")
        || morphology.marks(noun).contains("human");
  }
}
