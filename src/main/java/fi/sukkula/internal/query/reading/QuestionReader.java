package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.internal.query.words.Term;
import fi.sukkula.tree.Mood;
import fi.sukkula.tree.Person;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.VerbForm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the queries that a question may mean, and ranks them. For one thread. */
public final class QuestionReader {
  private static final int WIDTH = 60;
  private static final float REACH = 9;

  /**
   * An early choice may lead nowhere, so a search that finds nothing better is made again so many
   * times wider.
   */
  private static final float POOR = -6;

  private static final int WIDENING = 3;
  private static final double BESIDE_THE_POINT = 4;

  /** If nothing names a table, those whose readings are this near the best are just as likely. */
  private static final float UNANCHORED = 7;

  private static final String POLAR = "polar";
  private static final int MOST_SHOWN = 4;
  private static final int MOST_CORES = 12;

  /**
   * A word that could be about more tables than this tells nothing of which ones the question is
   * about.
   */
  private static final int MOST_ANCHORS = 3;

  private static final int FAR = 3;
  private static final double COST_OF_DISTANCE = 0.35;

  private final Schema schema;
  private final Set<Part> people;
  private final ReaderWeights weights;
  private final Marking marking;
  private final Joining joining;
  private final Requests requests;

  public QuestionReader(Schema schema, Set<Part> people, ReaderWeights weights) {
    this.schema = schema;
    this.people = people;
    this.weights = weights;
    Links links = new Links(schema);
    Restrictions restrictions = new Restrictions(schema, links);
    marking = new Marking(schema, people);
    joining = new Joining(schema, links, restrictions);
    requests = new Requests(schema, restrictions, marking, new Layouts(schema, links));
  }

  /** Best first. The trees have a word for each term. */
  public List<Candidate> read(List<Term> terms, List<Sentence> trees) {
    List<List<Choice<Meaning>>> meanings = meanings(terms, trees.get(0));
    if (meanings.stream().anyMatch(List::isEmpty) || linksNothing(terms)) {
      return List.of();
    }
    long content = 0;
    for (int word = 0; word < terms.size(); word++) {
      boolean idle =
          meanings.get(word).stream()
              .allMatch(choice -> choice.value().equals(Meaning.NOTHING) || choice.cost() > 1);
      content |=
          idle
                  && meanings.get(word).stream()
                      .anyMatch(choice -> choice.value().equals(Meaning.NOTHING))
              ? 0
              : 1L << word;
    }
    Syntax syntax = new Syntax(terms, trees, content);
    String opening = isPolar(terms) ? POLAR : opening(terms, syntax);
    Map<Query, Candidate> best = new LinkedHashMap<>();
    Composer composer = new Composer(meanings, syntax, marking, joining, weights);
    collect(composer.search(WIDTH, REACH), syntax, opening, best);
    if (best.values().stream().allMatch(candidate -> candidate.score() < POOR)) {
      collect(composer.search(WIDENING * WIDTH, 2 * REACH), syntax, opening, best);
    }
    List<Candidate> ranked =
        best.values().stream()
            .sorted(Comparator.comparingDouble(candidate -> -candidate.score()))
            .toList();
    return terms.stream()
            .flatMap(Term::allSenses)
            .allMatch(sense -> sense instanceof Cue || sense instanceof Sense.Scale)
        ? levelled(ranked, opening.equals(Cue.WHO.name()))
        : ranked;
  }

  /** "Kuka on vanhin?" is as much about authors as about customers. */
  private List<Candidate> levelled(List<Candidate> ranked, boolean ofPeople) {
    Map<Table, Candidate> byTable = new LinkedHashMap<>();
    for (Candidate candidate : ranked) {
      float top = ranked.get(0).score();
      if (candidate.score() > top - UNANCHORED
          && (!ofPeople || people.contains(candidate.query().things().table()))
          && candidate.query().footprint().parts().stream().filter(Table.class::isInstance).count()
              == 1) {
        byTable.putIfAbsent(
            candidate.query().things().table(),
            new Candidate(candidate.query(), top, candidate.prior(), candidate.features()));
      }
    }
    return byTable.size() > 1 ? List.copyOf(byTable.values()) : ranked;
  }

  /** Montako wants a number, and kuka a name. */
  private static boolean answers(String opening, Query query) {
    List<Measure> shown =
        query instanceof Query.Listing listing
            ? listing.columns()
            : query instanceof Query.Totals totals
                ? Schema.joined(
                    totals.keys(),
                    totals.totals().stream()
                        .map(total -> total.measure().with(total.aggregate()))
                        .toList())
                : List.of();
    Predicate<Predicate<Column>> has =
        test ->
            shown.stream()
                .map(Measure::column)
                .anyMatch(column -> column != null && test.test(column));
    return switch (opening) {
      case "MANY", "MUCH", "HOW" ->
          shown.stream().anyMatch(measure -> measure.aggregate() != null)
              || (shown.size() <= MOST_SHOWN && has.test(Column::isOrdered));
      case "WHO" ->
          query instanceof Query.Listing || has.test(column -> column.kind() == Column.Kind.TEXT);
      default -> true;
    };
  }

  private void collect(
      List<Composer.Derivation> derivations,
      Syntax syntax,
      String opening,
      Map<Query, Candidate> best) {
    boolean polar = opening.equals(POLAR);
    for (Composer.Derivation derivation : derivations) {
      for (Choice<Query> plain : requests.of(derivation.phrase().meaning(), polar)) {
        Choice<Query> way =
            answers(opening, plain.value()) ? plain : plain.noting("beside", BESIDE_THE_POINT);
        way =
            polar && syntax.isOblique(derivation.phrase().head())
                ? way.noting("obliqueSubject", BESIDE_THE_POINT)
                : way;
        way =
            way.notes().contains(Layouts.TOTAL_OF_ONE) && syntax.has(Cue.NAMED)
                ? way.noting("countedNames", -BESIDE_THE_POINT)
                : way;
        way =
            syntax.has(Cue.ALL) && way.value() instanceof Query.YesOrNo asked && !asked.ofAll()
                ? way.noting("someForAll", BESIDE_THE_POINT)
                : way;
        Evidence last = Evidence.ofWhole(way, derivation.phrase(), syntax, opening);
        float prior =
            (float) derivation.moves().stream().mapToDouble(Composer.Move::prior).sum()
                - way.cost();
        Supplier<List<String>> features =
            () ->
                Stream.concat(
                        Stream.of(last), derivation.moves().stream().map(Composer.Move::evidence))
                    .flatMap(evidence -> evidence.features().stream())
                    .toList();
        Candidate candidate =
            new Candidate(
                way.value(), derivation.score() + weights.sum(last) - way.cost(), prior, features);
        best.merge(
            way.value(), candidate, (one, other) -> one.score() >= other.score() ? one : other);
      }
    }
  }

  /** "Mitkä veneet kulkevat?" asks about something that the database does not tell. */
  private boolean linksNothing(List<Term> terms) {
    if (schema.tables().size() == 1
        && Term.tablesNamedBy(terms).stream().anyMatch(schema::holdsEvents)
        && terms.stream().anyMatch(term -> term.isAny(Cue.MANY))) {
      return false;
    }
    List<Term> content =
        terms.stream().filter(term -> !term.allSenses().allMatch(Cue.class::isInstance)).toList();
    boolean named =
        content.stream().flatMap(Term::allSenses).anyMatch(Sense.Value.class::isInstance)
            && terms.stream().noneMatch(term -> term.isAny(Cue.WHO, Cue.WHEN));
    return content.size() < 2
        && !named
        && terms.stream().noneMatch(term -> term.isAny(Cue.SUM, Cue.MEAN))
        && terms.stream()
            .anyMatch(
                term ->
                    term.isAny(Cue.JOIN, Cue.CHANGE)
                        && term.allSenses()
                            .allMatch(sense -> sense == Cue.JOIN || sense == Cue.CHANGE));
  }

  /**
   * "Voisitko kertoa" is a request, "Turussa vai Oulussa" wants one of the two, and "Onko niitä?
   * Kerro nimet" wants the names.
   */
  private static boolean isPolar(List<Term> terms) {
    return terms.stream().noneMatch(term -> term.isAny(Cue.CHOICE))
        && terms.stream()
            .skip(1)
            .noneMatch(
                term ->
                    term.senses().keySet().stream()
                            .anyMatch(reading -> reading.features().has(Mood.IMPERATIVE))
                        && term.isAny(Cue.COMMAND)
                        && Character.isUpperCase(term.token().form().charAt(0)))
        && terms.stream()
            .flatMap(term -> term.senses().entrySet().stream())
            .anyMatch(
                read ->
                    read.getKey().features().has(VerbForm.FINITE)
                        && read.getKey().features().value("Clitic").orElse("").contains("Ko")
                        && !(read.getValue().contains(Cue.COMMAND)
                            && !read.getKey().features().has(Person.THIRD)));
  }

  private static String opening(List<Term> terms, Syntax syntax) {
    for (int word = 0; word < terms.size(); word++) {
      if (word > 0
          && terms.get(word - 1).isAny(Cue.HOW)
          && !terms.get(word).isAny(Cue.MANY, Cue.MUCH)
          && terms.get(word).allSenses().anyMatch(sense -> !(sense instanceof Cue))) {
        return Cue.HOW.name();
      }
      for (Cue cue : List.of(Cue.MANY, Cue.MUCH, Cue.WHO, Cue.WHEN, Cue.WHICH, Cue.TALLY)) {
        if (terms.get(word).isAny(cue)) {
          return cue + (cue == Cue.WHICH && syntax.isPlural(word) ? "s" : "");
        }
      }
    }
    return terms.get(0).isAny(Cue.COMMAND) ? "command" : "none";
  }

  private List<List<Choice<Meaning>>> meanings(List<Term> terms, Sentence tree) {
    boolean measuring =
        terms.stream()
            .flatMap(Term::allSenses)
            .anyMatch(
                sense ->
                    sense == Cue.HOW || sense == Cue.EQUALLY || sense instanceof Sense.Interval);
    ScaleMeanings scales =
        new ScaleMeanings(
            schema,
            marking,
            measuring,
            terms.stream().anyMatch(term -> term.isAny(Cue.CHOICE, Cue.WHICH_OF_TWO)));
    WordMeanings lexicon =
        new WordMeanings(
            schema, people, marking, joining, WordMeanings.missingPieces(terms), scales);
    List<List<Choice<Meaning>>> all = new ArrayList<>();
    List<Set<Table>> anchors = new ArrayList<>();
    for (int word = 0; word < terms.size(); word++) {
      all.add(lexicon.of(terms.get(word), tree.words().get(word).reading()));
      double least = all.get(word).stream().mapToDouble(Choice::cost).min().orElse(0);
      Set<Table> tables =
          all.get(word).stream()
              .filter(choice -> choice.value().core() != null && choice.cost() <= least + 1)
              .map(choice -> tableOf(choice.value()))
              .collect(Collectors.toSet());
      anchors.add(
          tables.size() > MOST_ANCHORS || terms.get(word).isAny(Cue.WHICH, Cue.WHO)
              ? Set.of()
              : tables);
    }
    List<List<Choice<Meaning>>> kept = new ArrayList<>();
    for (int word = 0; word < terms.size(); word++) {
      Set<Table> others = new HashSet<>();
      for (int other = 0; other < terms.size(); other++) {
        others.addAll(other == word ? Set.of() : anchors.get(other));
      }
      kept.add(nearest(new Neighbours(schema, terms, all).weighed(word), others));
    }
    return kept;
  }

  private static Table tableOf(Meaning meaning) {
    Table table = meaning.rows().table();
    return table.valuesOf() == null ? table : table.valuesOf().table();
  }

  /** Of a word's many cores, those that are near the tables of the other words. */
  private List<Choice<Meaning>> nearest(List<Choice<Meaning>> meanings, Set<Table> anchors) {
    Map<Table, Integer> distances = new HashMap<>();
    Set<Table> ring = anchors;
    for (int distance = 0; distance < FAR; distance++) {
      Set<Table> further = new HashSet<>();
      for (Table table : ring) {
        if (distances.putIfAbsent(table, distance) == null) {
          schema.stepsFrom(table).forEach(step -> further.add(step.to().table()));
        }
      }
      ring = further;
    }
    Stream<Choice<Meaning>> cores =
        meanings.stream()
            .filter(choice -> choice.value().core() != null)
            .map(
                choice -> {
                  int distance =
                      anchors.isEmpty() ? 0 : distances.getOrDefault(tableOf(choice.value()), FAR);
                  return timed(choice.noting("distance" + distance, COST_OF_DISTANCE * distance));
                });
    return Stream.concat(
            meanings.stream().filter(choice -> choice.value().core() == null),
            cores.sorted(Comparator.comparingDouble(Choice::cost)).limit(MOST_CORES))
        .toList();
  }

  /** A time that is not named is that of an event, sooner than a birth or a due date. */
  private Choice<Meaning> timed(Choice<Meaning> choice) {
    Column column = choice.value().column();
    if (column == null
        || !column.stored().isTime()
        || choice.value().has(Mark.VERBAL)
        || choice.notes().get(0).equals("attribute0")) {
      return choice;
    }
    boolean first =
        schema.layout(column.table()).columns().stream()
            .filter(Column::isTime)
            .min(
                Comparator.comparing(
                    time ->
                        schema.isNamed(time, "origin")
                            && !choice.notes().get(0).startsWith("scale")))
            .equals(Optional.of(column.stored()));
    boolean birth = schema.isNamed(column, "origin");
    return choice.noting(
        "time" + first + birth + schema.holdsEvents(column.table()),
        (first ? 0 : 1.5) + (birth && !choice.notes().get(0).startsWith("scale") ? 0.7 : 0));
  }
}
