package fi.sukkula.internal.query.words;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Things;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each word can mean in questions to one database, stored values aside. */
public final class Vocabulary {
  private static final int SYNONYM = 2;
  private static final int LOOSE = 4;
  private static final List<String> GENERAL = WordList.FINNISH.words("name", "general");
  private static final int MOST_KNOWN = 10_000;
  private static final List<String> PLACES = WordList.FINNISH.keys("name", "place");

  private final Schema schema;
  private final VocabularyFile own;
  private final Set<String> titles;
  private final SchemaWords names;
  private final VerbRoots verbs;
  private final Map<String, List<Sense>> targets = new HashMap<>();
  private final Set<Part> people = new HashSet<>();
  private final Map<List<Object>, List<Sense>> known = new HashMap<>();
  private final List<List<String>> phrases;

  public Vocabulary(Schema schema, VocabularyFile own, String title, WordForms morphology) {
    this.titles =
        Stream.concat(
                Stream.of(title),
                Names.pieces(title).stream()
                    .flatMap(piece -> Bilingual.WORDS.ofEnglish(piece).stream())
                    .map(Bilingual.Finnish::word))
            .map(Names::key)
            .collect(Collectors.toSet());
    this.schema = schema;
    this.own = own;
    this.names = new SchemaWords(schema, own, morphology);
    this.verbs = new VerbRoots(names, morphology);
    Stream<String> columns =
        names.attributes().stream()
            .map(column -> Names.lower(column.name()).replace('_', ' '))
            .filter(name -> name.matches("\\p{L}{3,}( \\p{L}{3,})+"));
    this.phrases =
        Stream.of(
                own.words().stream().filter(word -> word.contains(" ")),
                WordList.FINNISH.phrases(),
                names.pieces.phrases(),
                columns)
            .flatMap(some -> some)
            .distinct()
            .sorted()
            .map(phrase -> List.of(phrase.split(" +")))
            .toList();
    schema.tables().stream().filter(names::holdsPeople).forEach(people::add);
    names.attributes().stream()
        .filter(column -> column.kind() == Column.Kind.TEXT && names.holdsPeople(column))
        .forEach(people::add);
  }

  /** The tables and columns of people. */
  public Set<Part> people() {
    return people;
  }

  /** The entries of several words. */
  List<List<String>> phrases() {
    return phrases;
  }

  /** The senses of a lemma, or of a whole form or phrase, in lower case. */
  List<Sense> senses(String word, WordClass wordClass) {
    if (known.size() > MOST_KNOWN) {
      known.clear();
    }
    return known.computeIfAbsent(
        List.of(word, wordClass), unused -> List.copyOf(find(word, wordClass)));
  }

  private List<Sense> find(String word, WordClass wordClass) {
    boolean verb = wordClass == WordClass.VERB || wordClass == WordClass.AUX;
    List<Sense> senses = new ArrayList<>(own.senses(word));
    WordList.FINNISH.with(word).forEach(line -> senses.addAll(senses(line)));
    if (verb) {
      Set<Part> parts = verbs.derivedFrom(word);
      for (Sense sense : senses) {
        parts.addAll(sense instanceof Sense.Verb listed ? listed.parts() : Set.of());
      }
      senses.removeIf(
          sense ->
              !(sense instanceof Cue
                  || sense instanceof Sense.Value
                  || sense instanceof Sense.Rows));
      return parts.isEmpty() ? senses : Schema.joined(senses, List.of(new Sense.Verb(parts)));
    }
    senses.removeIf(Sense.Verb.class::isInstance);
    addScales(word, senses);
    if (wordClass == WordClass.NOUN
        || wordClass == WordClass.PROPN
        || senses.stream().allMatch(sense -> sense == Cue.LIGHT)) {
      senses.addAll(names.nouns(word));
      senses.addAll(names.ofAdjective(word));
    } else if (wordClass == WordClass.ADJ) {
      senses.addAll(names.pieces.named(word));
    }
    senses.addAll(names.bests(senses));
    boolean titled =
        titles.contains(Names.key(word))
            || (schema.tables().size() == 1
                && word.length() > LOOSE
                && Names.key(schema.tables().iterator().next().name()).startsWith(Names.key(word)));
    if (titled
        && senses.stream()
            .allMatch(
                sense ->
                    isLoose(sense)
                        && !(sense instanceof Sense.Noun noun
                            && noun.missing() == 0
                            && noun.cost() < SYNONYM))) {
      // All that kirjasto.db holds is "kirjastossa".
      senses.add(Cue.FILLER);
    }
    if (senses.isEmpty()) {
      senses.addAll(names.inRole(word));
    }
    if (wordClass == WordClass.NOUN && senses.stream().allMatch(Vocabulary::isLoose)) {
      Set<Column> qualified = names.qualifiedBy(word);
      senses.forEach(sense -> qualified.remove(((Sense.Named) sense).part()));
      senses.addAll(qualified.isEmpty() ? List.of() : List.of(new Sense.Qualifier(qualified)));
      if (!qualified.isEmpty() && schema.tables().size() == 1) {
        // Rows with a maksutapa are maksuja.
        senses.add(new Sense.Noun(schema.tables().iterator().next(), null, LOOSE + 2));
      }
    }
    return senses;
  }

  private static boolean isLoose(Sense sense) {
    return sense instanceof Sense.Named named && (named.cost() > 0 || named.missing() != 0);
  }

  /**
   * The columns that the bilingual lexicon gives an adjective come after those of any other list.
   */
  private void addScales(String word, List<Sense> senses) {
    for (boolean high : List.of(true, false)) {
      Set<Column> columns = names.pieces.scaled(word, high);
      for (int i = 0; i < senses.size(); i++) {
        if (senses.get(i) instanceof Sense.Scale scale) {
          columns.removeAll(scale.columns());
          if (scale.high() == high && scale.degree() == null && !columns.isEmpty()) {
            senses.set(
                i,
                new Sense.Scale(
                    Sets.union(scale.columns(), columns).immutableCopy(),
                    high,
                    scale.reach(),
                    null));
            columns.clear();
          }
        }
      }
      if (!columns.isEmpty()) {
        senses.add(new Sense.Scale(columns, high, Sense.Reach.OWN, null));
      }
    }
  }

  private List<Sense> senses(Line line) {
    return switch (line.kind()) {
      case "cue" -> List.of(Cue.valueOf(line.target()));
      case "month" ->
          List.of(
              new Sense.Months(
                  Integer.parseInt(line.targets().get(0)),
                  Integer.parseInt(Iterables.getLast(line.targets())),
                  0));
      case "number" ->
          List.of(new Sense.Interval(new BigDecimal(line.target()), new BigDecimal(line.target())));
      case "absent" ->
          quantities(line).stream()
              .filter(Column::isTime)
              .<Sense>map(
                  column ->
                      new Sense.Rows(
                          Things.meeting(
                              column.table(), Conditions.not(new Condition.Present(column)))))
              .toList();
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
    reach = line.targets().contains("@named") ? Sense.Reach.NAMED : reach;
    Set<Column> columns = quantities(line);
    reach = line.targets().contains("@total") && !columns.isEmpty() ? Sense.Reach.AMOUNTS : reach;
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
        parts.addAll(names.withPieceBeginning(Names.key(target.replace("*", ""))));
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
      // A synonym of a synonym is too far.
      return names.nouns(target).stream()
          .map(Sense.Named.class::cast)
          .filter(sense -> sense.cost() < LOOSE && (sense.missing() & Sense.Named.HEAD) == 0)
          .<Sense>map(sense -> sense.dearer(SYNONYM))
          .toList();
    }
    Predicate<Column> wanted =
        switch (target) {
          case "@time", "@year" -> Column::isTime;
          case "@date", "@month", "@quarter" -> column -> column.kind() == Column.Kind.DATE;
          default -> column -> target.equals("*" + unitOf(column));
        };
    UnaryOperator<Column> part =
        switch (target) {
          case "@year" -> Column::year;
          case "@month" -> column -> column.period(Column.Shape.CALENDAR_MONTH);
          case "@quarter" -> column -> column.period(Column.Shape.QUARTER);
          default -> column -> column;
        };
    return names.attributes().stream()
        .filter(wanted)
        .<Sense>map(column -> new Sense.Attribute(part.apply(column), SYNONYM))
        .toList();
  }

  /** The Finnish that the bilingual lexicon has for the whole of an English name. */
  List<Bilingual.Finnish> translations(Part part) {
    return names.pieces.translations(part);
  }

  /** The columns with English names that the last part of an unknown compound may stand for. */
  List<Sense> ofLastPart(String lemma) {
    return GENERAL.contains(lemma)
        ? List.of()
        : names.pieces.named(lemma).stream()
            .filter(
                sense ->
                    sense instanceof Sense.Attribute attribute
                        && attribute.missing() == 0
                        && attribute.cost() < LOOSE
                        && !translations(attribute.column()).isEmpty())
            .<Sense>map(sense -> sense.dearer(LOOSE))
            .toList();
  }

  /** The usual Finnish word for a table or column, if it has one. */
  public Optional<String> nounFor(Part part) {
    Stream<String> finnish =
        Stream.of(Names.lower(part.name()))
            .filter(name -> name.matches("\\p{L}{3,}") && translations(part).isEmpty());
    return Stream.of(
            own.nounsFor(part).stream(),
            translations(part).stream().map(Bilingual.Finnish::word),
            finnish)
        .flatMap(words -> words)
        .findFirst();
  }

  /** The words to offer in the place of an unknown one. */
  public Set<String> words() {
    Set<String> words = own.words();
    Stream.concat(schema.tables().stream(), names.attributes().stream())
        .filter(part -> own.nounsFor(part).isEmpty() && !part.name().equalsIgnoreCase("id"))
        .forEach(
            part -> words.add(nounFor(part).orElse(Names.lower(part.name()).replace('_', '-'))));
    return words;
  }
}
