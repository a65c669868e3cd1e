package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.internal.query.words.Term;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.WordClass;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Weighs a word's meanings by the words that agreement and order tie it to. */
record Neighbours(Schema schema, List<Term> terms, List<List<Choice<Meaning>>> meanings) {
  private static final double FOREIGN = 3;

  /** The next noun, past any adjectives, if it agrees with the word in case; otherwise -1. */
  static int nounAfter(List<Term> terms, int word) {
    int noun = word + 1;
    while (noun < terms.size() && isAdjective(terms.get(noun))) {
      noun++;
    }
    boolean named =
        noun < terms.size()
            && terms
                .get(noun)
                .allSenses()
                .anyMatch(
                    sense ->
                        sense instanceof Sense.Named
                            || (sense instanceof Sense.Value
                                && !terms.get(word).isAny(Cue.WHICH, Cue.WHO)))
            && !terms.get(noun).isAny(Cue.WHICH);
    // The minkä of "minkä värisellä" agrees with nothing.
    boolean ofWhat =
        named
            && terms.get(word).isAny(Cue.WHICH)
            && terms.get(word).cases().contains(Case.GENITIVE)
            && terms.get(noun).readings().stream()
                .allMatch(reading -> reading.wordClass() == WordClass.ADJ);
    return named
            && (ofWhat || !Collections.disjoint(terms.get(word).cases(), terms.get(noun).cases()))
        ? noun
        : -1;
  }

  private static boolean isAdjective(Term term) {
    return term.readings().stream().allMatch(reading -> reading.wordClass() == WordClass.ADJ)
        && !term.readings().isEmpty()
        && term.allSenses().noneMatch(Sense.Named.class::isInstance);
  }

  /** The one word in the partitive that follows montako or paljonko; otherwise -1. */
  static int partitiveAfter(List<Term> terms, int word) {
    IntPredicate partitive =
        at ->
            at < terms.size()
                && terms.get(at).cases().contains(Case.PARTITIVE)
                && terms
                    .get(at)
                    .allSenses()
                    .anyMatch(
                        sense -> sense instanceof Sense.Named || sense instanceof Sense.Value);
    return partitive.test(word + 1)
            && !partitive.test(word + 2)
            && terms.get(word + 1).allSenses().noneMatch(Cue.class::isInstance)
        ? word + 1
        : -1;
  }

  /** Mitä or mihin, in a question with a verb that says something. */
  static boolean isObliqueQuestionWord(List<Term> terms, int word) {
    return terms.get(word).isAny(Cue.WHICH)
        && !terms.get(word).cases().contains(Case.NOMINATIVE)
        && terms.stream()
            .flatMap(Term::allSenses)
            .anyMatch(sense -> sense instanceof Sense.Verb || sense == Cue.JOIN);
  }

  List<Choice<Meaning>> weighed(int word) {
    List<Choice<Meaning>> all = meanings.get(word);
    Term term = terms.get(word);
    int noun = nounAfter(terms, word);
    if ((noun >= 0 && term.isAny(Cue.WHO) && !term.cases().contains(Case.GENITIVE))
        || (term.isAny(Cue.MANY) && partitiveAfter(terms, word) >= 0)) {
      return noted(all, meaning -> meaning.core() != null, "quantifierAlone", 2 * FOREIGN);
    } else if (term.isAny(Cue.WHO)) {
      Set<Table> named = Term.tablesNamedBy(terms);
      return noted(
          all,
          meaning ->
              meaning.core() instanceof Things things
                  && things.role() == null
                  && named.contains(things.table()),
          "whoNamedElsewhere",
          FOREIGN);
    } else if (noun >= 0 && term.isAny(Cue.WHICH)) {
      return noted(
          all,
          meaning -> meaning.core() != null || !meaning.has(Mark.ASKED),
          "determinerAlone",
          FOREIGN);
    }
    if (term.allSenses().anyMatch(Sense.Scale.class::isInstance)) {
      all = noun >= 0 ? ofNoun(all, noun) : ofVerb(all, word);
    } else if (word > 0
        && terms.get(word - 1).cases().contains(Case.GENITIVE)
        && !terms.get(word - 1).isAny(Cue.WHICH)) {
      all = ofOwner(all, tables(word - 1, false));
    }
    if (term.allSenses().anyMatch(Sense.Scale.class::isInstance)
        && terms.stream().noneMatch(other -> other.isAny(Cue.ORDER, Cue.BY, Cue.FIRST))
        && terms.stream()
                .filter(other -> other.allSenses().anyMatch(Sense.Scale.class::isInstance))
                .count()
            == 1) {
      all =
          noted(
              all,
              meaning -> meaning.has(Mark.RISING) || meaning.has(Mark.FALLING),
              "orderingAlone",
              FOREIGN);
    }
    if (isListedTotal(word)) {
      all = term.isAny(Cue.SUM) ? Choice.map(all, Neighbours::summed) : all;
      all =
          noted(
              noted(all, Meaning::tests, "listedExtreme", FOREIGN + 1),
              meaning -> true,
              "listed",
              -1);
    } else if (isTotal(word)
        && (isEndOfRange(word)
            || (word + 1 < terms.size() && terms.get(word + 1).isAny(Cue.FIRST)))) {
      all =
          noted(
              noted(
                  all,
                  meaning -> !meaning.has(Mark.RISING) && !meaning.has(Mark.FALLING),
                  "notOrdering",
                  2 * FOREIGN),
              meaning -> true,
              "first",
              -FOREIGN);
    }
    return withoutIdling(all, word);
  }

  /** A word that its neighbours give a task is not passed over lightly. */
  private List<Choice<Meaning>> withoutIdling(List<Choice<Meaning>> given, int word) {
    List<Choice<Meaning>> all = given;
    Term term = terms.get(word);
    if (word > 0
        && terms.get(word - 1).isAny(Cue.WHICH)
        && term.isAny(Cue.LIGHT)
        && !Collections.disjoint(terms.get(word - 1).cases(), term.cases())) {
      all = noted(all, Meaning.NOTHING::equals, "askedPassed", FOREIGN);
    }
    if (isObliqueQuestionWord(terms, word)) {
      all = noted(all, Meaning.NOTHING::equals, "obliquePassed", FOREIGN);
    }
    if (term.isAny(Cue.OTHER)
        && terms.stream().anyMatch(other -> other.isAny(Cue.SAME, Cue.EQUALLY))) {
      all = noted(all, meaning -> meaning.has(Mark.NOT), "otherThanSame", 2 * FOREIGN);
    }
    if (all.stream().anyMatch(choice -> isValue(choice.value(), true))) {
      all = noted(all, meaning -> isValue(meaning, false), "notAsName", 1.5);
    }
    if (term.isAny(Cue.NAMED)
        && term.allSenses().anyMatch(Sense.Attribute.class::isInstance)
        && !namesValue(word)) {
      all = noted(all, Meaning.NOTHING::equals, "namePassed", FOREIGN);
    }
    return all;
  }

  /** In "summa ja keskiarvo", a column called summa is added up too. */
  private static Meaning summed(Meaning meaning) {
    return meaning.core() instanceof Property property
            && property.aggregate() == null
            && meaning.column() != null
            && meaning.column().kind() == Column.Kind.NUMBER
        ? meaning.with(new Property(property.owner(), property.measure(), Aggregate.SUM))
        : meaning;
  }

  private static List<Choice<Meaning>> noted(
      List<Choice<Meaning>> all, Predicate<Meaning> which, String note, double cost) {
    return all.stream()
        .map(choice -> which.test(choice.value()) ? choice.noting(note, cost) : choice)
        .toList();
  }

  /** An adjective measures its own noun. In "suurin väkiluku" that noun tells what is large. */
  private List<Choice<Meaning>> ofNoun(List<Choice<Meaning>> all, int noun) {
    Set<Table> tables = tables(noun, true);
    Set<Column> columns = columns(noun);
    boolean measure = isMeasure(noun);
    List<Choice<Meaning>> fitting =
        measure
            ? all
            : noted(
                all,
                meaning ->
                    meaning.aggregate() != null
                        || meaning.has(Mark.MAXIMUM)
                        || meaning.has(Mark.MINIMUM),
                "totalOfThings",
                FOREIGN);
    return noted(
        fitting,
        meaning ->
            meaning.core() != null
                && !tables.isEmpty()
                && (!tables.contains(meaning.rows().table())
                    || (measure && !columns.contains(meaning.column()))),
        "notOfItsNoun" + measure,
        FOREIGN);
  }

  /** "Viimeksi liittynyt" is about the time of joining. */
  private List<Choice<Meaning>> ofVerb(List<Choice<Meaning>> all, int word) {
    Set<Column> times =
        IntStream.of(word - 1, word + 1)
            .filter(
                at ->
                    at >= 0
                        && at < terms.size()
                        && terms.get(at).allSenses().anyMatch(Sense.Verb.class::isInstance))
            .boxed()
            .flatMap(at -> columns(at).stream())
            .filter(Column::isTime)
            .collect(Collectors.toSet());
    return times.isEmpty()
        ? all
        : noted(
            all,
            meaning -> meaning.column() != null && !times.contains(meaning.column()),
            "notOfItsVerb",
            FOREIGN);
  }

  private static List<Choice<Meaning>> ofOwner(List<Choice<Meaning>> all, Set<Table> owners) {
    boolean ownerHasIt =
        all.stream()
            .anyMatch(
                choice ->
                    choice.value().column() != null
                        && owners.contains(choice.value().rows().table()));
    return ownerHasIt
        ? noted(
            all,
            meaning -> meaning.column() != null && !owners.contains(meaning.rows().table()),
            "notOfItsOwner",
            FOREIGN / 2)
        : all;
  }

  private boolean isValue(Meaning meaning, boolean asName) {
    return meaning.core() instanceof Things things
        && things.named() != null
        && things.named().equals(schema.layout(things.table()).label()) == asName;
  }

  private boolean namesValue(int word) {
    return IntStream.of(word - 1, word + 1, word + 2)
        .filter(
            at ->
                at >= 0
                    && at < terms.size()
                    && (at > word || !terms.get(at).cases().contains(Case.GENITIVE)))
        .anyMatch(
            at ->
                terms
                    .get(at)
                    .allSenses()
                    .anyMatch(
                        sense -> sense instanceof Sense.Value || sense instanceof Sense.Text));
  }

  private Set<Column> columns(int word) {
    return meanings.get(word).stream()
        .map(choice -> choice.value().column())
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  private List<Choice<Meaning>> likeliest(int word) {
    double least =
        meanings.get(word).stream()
            .filter(choice -> choice.value().core() != null)
            .mapToDouble(Choice::cost)
            .min()
            .orElse(0);
    return meanings.get(word).stream()
        .filter(choice -> choice.value().core() != null && choice.cost() <= least + 1)
        .toList();
  }

  private boolean isMeasure(int word) {
    return likeliest(word).stream()
        .allMatch(choice -> choice.value().column() != null && choice.value().column().isOrdered());
  }

  private Set<Table> tables(int word, boolean alsoOfColumns) {
    return likeliest(word).stream()
        .map(Choice::value)
        .filter(meaning -> alsoOfColumns || meaning.core() instanceof Things)
        .map(meaning -> meaning.rows().table())
        .collect(Collectors.toSet());
  }

  /** The pienin of "pienin, suurin ja keskimääräinen palkka" is a number, and picks out no row. */
  private boolean isListedTotal(int word) {
    return isTotal(word)
        && IntStream.of(-1, 1)
            .anyMatch(
                side -> {
                  int other = word + side;
                  boolean parted = false;
                  for (;
                      other >= 0
                          && other < terms.size()
                          && Math.abs(other - word) <= 4
                          && !isTotal(other);
                      other += side) {
                    Term term = terms.get(other);
                    parted |= term.isAny(Cue.AND) || term.token().form().equals(",");
                    if (term.isAny(Cue.RELATIVE, Cue.OR, Cue.CHOICE)) {
                      return false;
                    }
                  }
                  return parted && other >= 0 && other < terms.size() && isTotal(other);
                });
  }

  /** Either word of "kalleimmasta halvimpaan". */
  private boolean isEndOfRange(int word) {
    return IntStream.of(word - 1, word)
        .anyMatch(
            from ->
                from >= 0
                    && from + 1 < terms.size()
                    && isTotal(from)
                    && isTotal(from + 1)
                    && terms.get(from).cases().contains(Case.ELATIVE)
                    && terms.get(from + 1).cases().contains(Case.ILLATIVE));
  }

  private boolean isTotal(int word) {
    Term term = terms.get(word);
    return term.allSenses()
        .anyMatch(
            sense ->
                sense == Cue.MEAN
                    || sense == Cue.SUM
                    || sense == Cue.MEDIAN
                    || sense == Cue.MAXIMUM
                    || sense == Cue.MINIMUM
                    || ((sense == Cue.AT_LEAST || sense == Cue.AT_MOST)
                        && terms.stream()
                            .flatMap(Term::allSenses)
                            .noneMatch(Sense.Interval.class::isInstance))
                    || (sense instanceof Sense.Scale scale
                        && scale.reach() != Sense.Reach.AMOUNTS
                        && (scale.degree() == Degree.SUPERLATIVE
                            || term.readings().stream()
                                .anyMatch(reading -> reading.features().has(Degree.SUPERLATIVE)))));
  }
}
