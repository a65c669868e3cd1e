package fi.sukkula.internal.query.words;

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
  static final int SHORTEST_ROOT = 4;
  private static final Map<String, String> UNITS = WordList.FINNISH.targets("suffix");
  private static final Map<String, String> ABBREVIATIONS = WordList.FINNISH.targets("short");
  private static final List<String> GLUED = WordList.FINNISH.keys("name", "glued");
  private static final List<String> TRUTHS = WordList.FINNISH.keys("name", "truth");
  private static final String PER = "per";
  private static final List<String> LISTS = WordList.FINNISH.keys("name", "list");
  private static final List<String> RATES = WordList.FINNISH.keys("name", "rate");
  private static final List<String> AMOUNTS = WordList.FINNISH.keys("name", "amount");
  private static final List<String> TIMES = WordList.FINNISH.keys("name", "time");
  private static final List<String> YEARS = WordList.FINNISH.keys("name", "year");
  private static final List<String> LABELS = WordList.FINNISH.keys("name", "label");
  private static final List<String> HIGHEST = WordList.FINNISH.keys("name", "highest");
  private static final List<String> LOWEST = WordList.FINNISH.keys("name", "lowest");
  private static final List<String> KEYS = WordList.FINNISH.keys("name", "key");
  private static final List<String> IDENTIFIERS =
      WordList.FINNISH.words("cue", Cue.NUMBERED.name());
  private static final Features GENITIVE = Features.parse("Case=Gen|Number=Sing");
  private static final List<Features> NAME_FORMS =
      Stream.of("Case=Nom|Number=Plur", "Case=Par|Number=Plur", "Case=Gen|Number=Plur")
          .map(Features::parse)
          .toList();
  private static final List<String> AFTER_ADJECTIVE = WordList.FINNISH.keys("ending", "noun");

  private final Schema schema;
  private final WordForms morphology;
  private final List<Column> attributes;
  final NamePieces pieces;
  private final Map<Part, List<String>> names = new LinkedHashMap<>();

  SchemaWords(Schema schema, VocabularyFile own, WordForms morphology) {
    this.schema = schema;
    this.morphology = morphology;
    this.attributes = schema.attributes();
    this.pieces = new NamePieces(schema, morphology);
    schema.tables().forEach(table -> name(table, Names.key(table.name()), own));
    schema.foreignKeys().forEach(key -> name(key.from(), Names.role(key.from().name()), own));
    for (Column column : attributes) {
      List<String> parts = pieces(column);
      int per = parts.indexOf(PER);
      int end = per > 0 ? per : parts.size() - (unitOf(column).isEmpty() ? 0 : 1);
      name(column, String.join("", parts.subList(0, end)), own);
      String spelled =
          parts.stream()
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
    // The unit of "Vuokra (€/kk)" is the euro.
    List<String> pieces = Names.pieces(column.heading().replaceFirst("€ ?/ ?[^\\s()]+", "€"));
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

  /** The word that a piece of a name is short for, or else the piece. */
  static String spelledOut(String piece) {
    return ABBREVIATIONS.getOrDefault(Names.key(piece), piece);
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
                schema.tables().size() > 1 || !column.equals(schema.layout(column.table()).key()))
        .filter(
            column ->
                namesOf(column).stream()
                    .anyMatch(name -> keys.stream().anyMatch(key -> isFirstPart(key, name))))
        .collect(Collectors.toSet());
  }

  private boolean isFirstPart(String key, String name) {
    String rest = name.startsWith(key) ? name.substring(key.length()) : "";
    return key.length() >= SHORTEST_ROOT
        && (rest.length() >= SHORTEST_ROOT || ABBREVIATIONS.containsKey(rest))
        && Stream.of(spelledOut(rest), rest.replace('a', 'ä').replace('o', 'ö'))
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
        senses.add(new Sense.Attribute(column, 0));
      } else if (cost.isPresent()) {
        senses.add(new Sense.Attribute(column, cost.getAsInt()));
      } else if (column.kind() == Column.Kind.DATE && isSameTime(Names.key(lemma), column)) {
        boolean year = YEARS.stream().anyMatch(lemma::endsWith);
        senses.add(new Sense.Attribute(year ? column.year() : column, LAST_PART));
      } else if (column.equals(schema.layout(column.table()).key())
          && IDENTIFIERS.contains(lemma)) {
        senses.add(new Sense.Attribute(column, LAST_PART));
      }
    }
    senses.addAll(pieces.named(lemma));
    senses.addAll(byFirstColumn(lemma));
    return senses;
  }

  /** Beside korkein_kohta, korkeimman_kohdan_korkeus tells which of those is the highest. */
  List<Sense> bests(List<Sense> senses) {
    List<Sense> bests = new ArrayList<>();
    for (Sense sense : senses) {
      Column column =
          sense instanceof Sense.Attribute attribute
                  && attribute.missing() == 0
                  && attribute.column().kind() == Column.Kind.TEXT
              ? attribute.column()
              : null;
      List<String> own = column == null ? List.of() : Names.pieces(column.name());
      boolean high = !own.isEmpty() && HIGHEST.contains(own.get(0));
      if (column != null && own.size() > 1 && (high || LOWEST.contains(own.get(0)))) {
        String stem = own.get(0).substring(0, own.get(0).length() - 1);
        schema.quantities(column.table()).stream()
            .filter(number -> Names.key(number.name()).startsWith(stem))
            .findFirst()
            .ifPresent(number -> bests.add(new Sense.Best(column, number, high)));
      }
    }
    return bests;
  }

  /** The rows of a list that opens with "Laskun nro" are laskuja, whatever its file is called. */
  private List<Sense> byFirstColumn(String lemma) {
    List<Sense> senses = new ArrayList<>();
    for (Table table : schema.tables()) {
      Schema.Layout layout = schema.layout(table);
      Column first = layout.columns().isEmpty() ? null : layout.columns().get(0);
      if (first != null
          && schema.stepsFrom(table).isEmpty()
          && (first.equals(layout.key()) || first.equals(layout.label()))) {
        String name = Names.key(first.name());
        Stream<String> forms =
            Stream.concat(
                    Stream.of(lemma), morphology.inflect(lemma, WordClass.NOUN, GENITIVE).stream())
                .map(Names::key);
        String rows =
            Stream.concat(KEYS.stream(), LABELS.stream())
                .filter(name::endsWith)
                .map(word -> name.substring(0, name.length() - word.length()))
                .findFirst()
                .orElse(name);
        if (forms.anyMatch(
            form ->
                rows.equals(form) || (rows.length() < name.length() && Names.endsIn(rows, form)))) {
          senses.add(new Sense.Noun(table, null, 0));
        }
      }
      if (schema.tables().size() == 1
          && lemma.length() >= SHORTEST_ROOT
          && isListOf(Names.key(table.name()), Names.key(lemma))) {
        // The rows of jäsenrekisteri are members.
        senses.add(new Sense.Noun(table, null, NEARLY));
      } else if (schema.tables().size() == 1
          && lemma.length() >= SHORTEST_ROOT
          && Names.key(table.name()).startsWith(Names.key(lemma))) {
        // The kulutus of sähkönkulutus is of sähkö.
        schema.quantities(table).stream()
            .filter(column -> Names.endsIn(Names.key(table.name()), namesOf(column).get(0)))
            .forEach(column -> senses.add(new Sense.Attribute(column, NEARLY)));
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
    Stream<Sense> alike =
        attributes.stream()
            .filter(
                column ->
                    namesOf(column).stream()
                        .anyMatch(
                            name -> name.startsWith(root) && name.length() <= root.length() + 2))
            .map(column -> new Sense.Attribute(column, NEARLY));
    return Stream.concat(
            alike, AFTER_ADJECTIVE.stream().flatMap(ending -> pieces.named(root + ending).stream()))
        .toList();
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

  /** Also by a later word of the name: the alku of "Kurssin alkupvm". */
  List<Part> withPieceBeginning(String key) {
    return Schema.joined(
        beginningWith(key),
        attributes.stream()
            .filter(
                column ->
                    Names.pieces(column.name()).stream().anyMatch(piece -> piece.startsWith(key)))
            .map(Part.class::cast)
            .toList());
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
        || (label != null
            && schema.layout(label.table()).columns().stream()
                .anyMatch(column -> schema.isNamed(column, "personal"))
            && schema.tables().size() == 1)
        || Stream.of(
                List.of(Names.lower(part.name())),
                namesOf(part),
                pieces.translations(part).stream()
                    .filter(word -> word.rank() == 0)
                    .map(Bilingual.Finnish::word)
                    .toList())
            .flatMap(List::stream)
            .anyMatch(name -> morphology.analyze(name).stream().anyMatch(this::isPerson));
  }

  private boolean isPerson(Reading noun) {
    return noun.features().value("Derivation").orElse("").equals("Ja")
        || morphology.marks(noun).contains("human");
  }

  private static boolean isListOf(String name, String things) {
    String rest =
        name.startsWith(things) ? name.substring(things.length()).replaceAll("\\d", "") : "-";
    return rest.length() <= 2
        ? !rest.equals("-")
        : LISTS.stream()
            .anyMatch(list -> rest.endsWith(list) && rest.length() <= list.length() + 1);
  }
}
