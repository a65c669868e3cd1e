package fi.sukkula.internal.query.words;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.words.WordList.Line;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.WordClass;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each word can mean in questions to one database, stored values aside. */
public final class Vocabulary {
  private static final int SYNONYM = 2;
  private static final List<String> PLACES = WordList.FINNISH.keys("name", "place");

  private final Schema schema;
  private final VocabularyFile own;
  private final String title;
  private final SchemaWords names;
  private final Map<String, List<Sense>> targets = new HashMap<>();
  private final Set<Part> people = new HashSet<>();

  public Vocabulary(Schema schema, VocabularyFile own, String title, WordForms morphology) {
    this.title = Names.key(title);
    this.schema = schema;
    this.own = own;
    this.names = new SchemaWords(schema, own, morphology);
    schema.tables().stream().filter(names::holdsPeople).forEach(people::add);
    names.attributes().stream()
        .filter(column -> column.kind() == Column.Kind.TEXT && names.holdsPeople(column))
        .forEach(people::add);
  }

  /** The tables and columns of people. */
  public Set<Part> people() {
    return people;
  }

  /** The senses of a lemma, or of a whole form, in lower case. */
  List<Sense> senses(String word, WordClass wordClass) {
    boolean verb = wordClass == WordClass.VERB || wordClass == WordClass.AUX;
    List<Sense> senses = new ArrayList<>(own.senses(word));
    WordList.FINNISH.with(word).forEach(line -> senses.addAll(senses(line)));
    if (verb) {
      Set<Part> parts = names.derivedFrom(word);
      for (Sense sense : senses) {
        parts.addAll(sense instanceof Sense.Verb listed ? listed.parts() : Set.of());
      }
      senses.removeIf(sense -> !(sense instanceof Cue || sense instanceof Sense.Value));
      return parts.isEmpty() ? senses : Schema.joined(senses, List.of(new Sense.Verb(parts)));
    }
    senses.removeIf(Sense.Verb.class::isInstance);
    if (wordClass == WordClass.NOUN || wordClass == WordClass.PROPN || senses.isEmpty()) {
      senses.addAll(names.nouns(word));
      senses.addAll(names.ofAdjective(word));
    }
    if (senses.contains(Cue.TIMES)) {
      schema.tables().stream()
          .filter(schema::holdsEvents)
          .forEach(table -> senses.add(new Sense.Noun(table, null, 0)));
    }
    if (senses.isEmpty() && Names.key(word).equals(title)) {
      // All that kirjasto.db holds is "kirjastossa".
      return List.of(Cue.FILLER);
    }
    if (senses.isEmpty()) {
      senses.addAll(names.inRole(word));
      senses.addAll(aggregates(word));
    }
    if (wordClass == WordClass.NOUN && senses.stream().allMatch(Vocabulary::isLoose)) {
      Set<Column> qualified = names.qualifiedBy(word);
      senses.forEach(sense -> qualified.remove(((Sense.Attribute) sense).column()));
      senses.addAll(qualified.isEmpty() ? List.of() : List.of(new Sense.Qualifier(qualified)));
    }
    return senses;
  }

  private static boolean isLoose(Sense sense) {
    return sense instanceof Sense.Attribute attribute && attribute.cost() > 0;
  }

  /** Keskihinta and kokonaispaino. */
  private List<Sense> aggregates(String word) {
    List<Sense> senses = new ArrayList<>();
    for (int cut = 1; cut < word.length(); cut++) {
      List<Sense> first =
          WordList.FINNISH.with(word.substring(0, cut) + "-").stream()
              .flatMap(line -> senses(line).stream())
              .toList();
      Aggregate aggregate = Cue.aggregate(first);
      if (aggregate != null) {
        for (Sense sense : senses(word.substring(cut).replaceFirst("^-", ""), WordClass.NOUN)) {
          if (sense instanceof Sense.Attribute attribute && attribute.column().isOrdered()) {
            senses.add(new Sense.Attribute(attribute.column(), aggregate, attribute.cost()));
          }
        }
      }
    }
    return senses;
  }

  private List<Sense> senses(Line line) {
    return switch (line.kind()) {
      case "cue" -> List.of(Cue.valueOf(line.target()));
      case "month" -> List.of(new Sense.Month(Integer.parseInt(line.target())));
      case "noun" ->
          line.targets().stream().flatMap(target -> named(target).stream()).distinct().toList();
      case "reverse" -> reversedRoles(line);
      case "verb" -> List.of(new Sense.Verb(parts(line)));
      case "one" ->
          quantities(line).stream()
              .<Sense>map(column -> new Sense.Value(column, List.of(1), 0))
              .toList();
      case "unit" -> unit(line);
      case "worth" -> conversion(line);
      case "maybe" -> possibleUnit(line);
      case "high", "low" -> scale(line, null);
      case "higher", "lower" -> scale(line, Degree.COMPARATIVE);
      case "highest", "lowest" -> scale(line, Degree.SUPERLATIVE);
      default -> List.of();
    };
  }

  private List<Sense> reversedRoles(Line line) {
    Set<Part> parts = parts(line);
    return schema.foreignKeys().stream()
        .filter(key -> parts.contains(key.from()))
        .<Sense>map(key -> new Sense.Noun(key.from().table(), key.reversed(), 0))
        .toList();
  }

  private List<Sense> unit(Line line) {
    Set<Column> columns = quantities(line);
    columns.removeIf(
        column -> !unitOf(column).isEmpty() && !line.targets().contains("*" + unitOf(column)));
    return columns.isEmpty() ? List.of() : List.of(new Sense.Unit(columns));
  }

  private List<Sense> conversion(Line line) {
    Set<Column> columns = quantities(line);
    return columns.isEmpty()
        ? List.of()
        : List.of(new Sense.Conversion(columns, new BigDecimal(line.targets().get(0))));
  }

  /** The sense of a noun that tells what a rate is counted by; none if no column is such a rate. */
  List<Sense> per(String noun) {
    Set<Column> rates = names.ratesPer(noun);
    return rates.isEmpty() ? List.of() : List.of(new Sense.Qualifier(rates));
  }

  private List<Sense> possibleUnit(Line line) {
    Set<Column> columns = quantities(line);
    columns.removeIf(column -> !unitOf(column).isEmpty());
    return columns.isEmpty() ? List.of() : List.of(new Sense.Unit(Set.of(), columns));
  }

  /** The short name of the unit that the vocabulary or the column's name gives; otherwise empty. */
  private String unitOf(Column column) {
    List<String> words = own.unitsOf(column);
    return words.isEmpty()
        ? SchemaWords.unitOf(column)
        : words.stream()
            .flatMap(word -> WordList.FINNISH.with(word).stream())
            .filter(line -> line.kind().equals("unit"))
            .flatMap(line -> line.targets().stream())
            .filter(target -> target.startsWith("*"))
            .map(target -> target.substring(1))
            .findFirst()
            .orElse(words.get(0));
  }

  private List<Sense> scale(Line line, @Nullable Degree degree) {
    Sense.Reach reach = Sense.Reach.OWN;
    if (line.targets().contains("@any") || line.targets().contains("@amount")) {
      reach = line.targets().contains("@any") ? Sense.Reach.ANY_QUANTITY : Sense.Reach.AMOUNTS;
    }
    Set<Column> columns = quantities(line);
    return columns.isEmpty() && reach == Sense.Reach.OWN
        ? List.of()
        : List.of(new Sense.Scale(columns, line.kind().startsWith("high"), reach, degree));
  }

  private Set<Column> quantities(Line line) {
    Set<Column> columns = new LinkedHashSet<>();
    for (Part part : parts(line)) {
      if (part instanceof Column column && column.isOrdered() && !schema.isForeignKey(column)) {
        columns.add(column);
      }
    }
    return columns;
  }

  private Set<Part> parts(Line line) {
    Set<Part> parts = new LinkedHashSet<>();
    for (String target : line.targets()) {
      if (target.endsWith("*")) {
        parts.addAll(names.beginningWith(Names.key(target.replace("*", ""))));
        continue;
      }
      for (Sense sense : named(target)) {
        // A verb of "vuosi" is about a column of just that name, not about every year.
        if (sense instanceof Sense.Attribute attribute
            && (!attribute.column().isTime() || attribute.cost() <= SYNONYM)) {
          parts.add(attribute.column().stored());
        } else if (sense instanceof Sense.Noun noun) {
          parts.add(noun.role() == null ? noun.table() : noun.role().foreignKey());
        }
      }
    }
    return parts;
  }

  private List<Sense> named(String target) {
    return targets.computeIfAbsent(target, this::resolve);
  }

  private List<Sense> resolve(String target) {
    if (target.equals("@place")) {
      return PLACES.stream()
          .flatMap(place -> resolve(place).stream())
          .filter(
              sense ->
                  !(sense instanceof Sense.Attribute attribute)
                      || attribute.column().kind() == Column.Kind.TEXT)
          .distinct()
          .toList();
    } else if (!target.startsWith("@") && !target.startsWith("*")) {
      return names.nouns(target).stream().map(Vocabulary::asSynonym).toList();
    }
    Predicate<Column> wanted =
        switch (target) {
          case "@time" -> Column::isTime;
          case "@date" -> column -> column.kind() == Column.Kind.DATE;
          default -> column -> target.equals("*" + unitOf(column));
        };
    return names.attributes().stream()
        .filter(wanted)
        .<Sense>map(column -> new Sense.Attribute(column, null, SYNONYM))
        .toList();
  }

  private static Sense asSynonym(Sense sense) {
    if (sense instanceof Sense.Noun noun) {
      return new Sense.Noun(noun.table(), noun.role(), noun.cost() + SYNONYM);
    }
    Sense.Attribute attribute = (Sense.Attribute) sense;
    return new Sense.Attribute(attribute.column(), null, attribute.cost() + SYNONYM);
  }

  /** The words to offer in the place of an unknown one. */
  public Set<String> words() {
    Set<String> words = own.words();
    Stream.concat(schema.tables().stream(), names.attributes().stream())
        .filter(part -> own.nounsFor(part).isEmpty() && !part.name().equalsIgnoreCase("id"))
        .forEach(part -> words.add(Names.lower(part.name()).replace('_', '-')));
    return words;
  }
}
