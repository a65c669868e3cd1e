package fi.sukkula.internal.query.reading;

import com.google.common.collect.Iterables;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Rank;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.internal.query.words.Term;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.VerbForm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives each word of a question the meanings that its senses and its compound parts allow. */
record WordMeanings(
    Schema schema,
    Set<Part> people,
    Marking marking,
    Joining joining,
    Map<Part, Integer> missing,
    ScaleMeanings scales) {
  /** Turns the cost of a sense into that of a choice. */
  private static final double COST = 0.4;

  private static final double COST_OF_MISSING = 1.3;
  private static final int MOST_OF_A_PART = 6;
  private static final int LAST_USUAL_YEAR = 2_100;
  private static final Set<Cue> STANDING =
      Set.of(Cue.PREVIOUS, Cue.TIMES, Cue.ROW, Cue.PERSON, Cue.MANY, Cue.COUNT);

  /** For each table and column, the pieces of its name that no word of the question has. */
  static Map<Part, Integer> missingPieces(List<Term> terms) {
    Map<Part, Integer> missing = new HashMap<>();
    terms.stream()
        .flatMap(Term::allSenses)
        .forEach(
            sense -> {
              if (sense instanceof Sense.Named named) {
                missing.merge(named.part(), named.missing(), (one, other) -> one & other);
              }
            });
    return missing;
  }

  /** {@code chosen} is the reading that the best tree has, if the word is in it. */
  List<Choice<Meaning>> of(Term term, @Nullable Reading chosen) {
    Map<Meaning, Choice<Meaning>> cheapest = new LinkedHashMap<>();
    Consumer<Choice<Meaning>> keep =
        choice ->
            cheapest.merge(
                choice.value(), choice, (one, other) -> one.cost() <= other.cost() ? one : other);
    term.senses()
        .forEach(
            (reading, senses) -> {
              boolean other = chosen != null && !reading.equals(chosen);
              of(reading, senses)
                  .forEach(
                      choice -> keep.accept(other ? choice.noting("otherReading", 0.6) : choice));
            });
    for (List<Term> parts : term.splits()) {
      List<Choice<Meaning>> firsts = likeliest(of(parts.get(0), null));
      List<Choice<Meaning>> lasts = likeliest(of(parts.get(1), null));
      Choice.under(
              "compound" + term.senses().isEmpty(),
              term.senses().isEmpty() ? 0 : 1.2,
              Choice.then(firsts, first -> Choice.then(lasts, last -> compound(first, last))))
          .forEach(keep);
    }
    return List.copyOf(cheapest.values());
  }

  private static List<Choice<Meaning>> likeliest(List<Choice<Meaning>> choices) {
    return choices.stream()
        .sorted(Comparator.comparingDouble(Choice::cost))
        .limit(2L * MOST_OF_A_PART)
        .toList();
  }

  private List<Choice<Meaning>> compound(Meaning first, Meaning last) {
    if (first.equals(Meaning.NOTHING) || last.equals(Meaning.NOTHING)) {
      Meaning other = first.equals(Meaning.NOTHING) ? last : first;
      return other.equals(Meaning.NOTHING) ? List.of() : Choice.only(other, "onePart", 0.5);
    }
    int order = first.tier().compareTo(last.tier());
    if (order != 0) {
      return order < 0 ? marking.apply(first, last) : marking.apply(last, first);
    }
    if (first.core() == null) {
      return List.of();
    }
    List<Choice<Meaning>> ways =
        new ArrayList<>(
            Choice.then(
                joining.join(last, first, false),
                both -> both.others().isEmpty() ? Choice.plain(both) : List.of()));
    ways.removeIf(
        way -> last.core() instanceof Property && way.notes().contains(Restrictions.VACUOUS));
    boolean qualifies =
        first.core() instanceof Things kind
            && kind.isAll()
            && kind.role() == null
            && first.marks() == 0;
    if (qualifies && !ways.isEmpty() && last.core() instanceof Things) {
      // An autonvalmistaja is one whether or not the database has its cars.
      ways =
          Schema.joined(
              ways.stream()
                  .map(way -> way.value().equals(last) ? way : way.noting("havingFirstPart", 2))
                  .toList(),
              Choice.only(last, "kindOf", 0.5));
    }
    return ways;
  }

  private List<Choice<Meaning>> of(Reading reading, List<Sense> senses) {
    List<Choice<Meaning>> meanings = new ArrayList<>();
    CueMeanings.Content content =
        senses.stream()
            .map(this::content)
            .max(Comparator.naturalOrder())
            .orElse(CueMeanings.Content.NONE);
    if (senses.isEmpty()) {
      meanings.add(Choice.of(Meaning.NOTHING, "punctuation", 0));
    }
    for (Sense sense :
        Iterables.filter(senses, each -> each != Cue.WHICH || !senses.contains(Cue.WHEN))) {
      if (sense instanceof Cue cue) {
        meanings.addAll(CueMeanings.of(cue, content));
        meanings.addAll(standingFor(cue));
      } else {
        meanings.addAll(
            Choice.then(of(sense, reading), meaning -> inflected(meaning, reading, senses)));
      }
    }
    return meanings;
  }

  private CueMeanings.Content content(Sense sense) {
    boolean restricts =
        sense instanceof Sense.Rows
            || (sense instanceof Sense.Value value && value.cost() <= 2)
            || (sense instanceof Sense.Verb verb && verb.parts().stream().anyMatch(this::isTruth));
    return restricts
        ? CueMeanings.Content.RESTRICTION
        : sense instanceof Sense.Named named && named.cost() <= 2 && named.missing() == 0
            ? CueMeanings.Content.NAME
            : sense instanceof Cue ? CueMeanings.Content.NONE : CueMeanings.Content.LOOSE;
  }

  private boolean isTruth(Part part) {
    return part instanceof Column column && schema.isTruth(column);
  }

  /** What the form itself adds: maksamatta, kuunnelluin, kunnittain, milloin. */
  private List<Choice<Meaning>> inflected(Meaning meaning, Reading reading, List<Sense> senses) {
    Features features = reading.features();
    if (meaning.core() == null) {
      return Choice.plain(meaning);
    } else if (meaning.has(Mark.VERBAL) && features.has(Degree.SUPERLATIVE)) {
      return marking.extreme(new Extreme(true, true, 1, 1), meaning);
    }
    boolean denied =
        features.has(Case.ABESSIVE) || features.value("PartForm").orElse("").equals("Neg");
    Meaning marked = denied ? meaning.plus(Mark.NOT) : meaning;
    marked = senses.contains(Cue.GROUPWISE) ? marked.plus(Mark.EACH) : marked;
    return Choice.plain(senses.contains(Cue.WHICH) ? marked.plus(Mark.ASKED) : marked);
  }

  /** The things that a word such as kuka, mitä, kertaa or rivi may stand for by itself. */
  private List<Choice<Meaning>> standingFor(Cue cue) {
    List<Choice<Meaning>> meanings = new ArrayList<>();
    boolean asks = cue == Cue.WHO || cue == Cue.WHICH;
    for (Table table : asks || STANDING.contains(cue) ? schema.tables() : Set.<Table>of()) {
      String kind =
          people.contains(table) ? "People" : schema.holdsEvents(table) ? "Events" : "Things";
      Meaning things = Meaning.of(Things.all(table));
      if (cue == Cue.MANY || cue == Cue.COUNT) {
        Meaning count = Meaning.of(Property.countOf(Things.all(table)));
        meanings.add(
            Choice.of(
                cue == Cue.MANY ? count.plus(Mark.ASKED) : count,
                cue + kind,
                cue == Cue.COUNT ? 2.5 : kind.equals("People") ? 3 : 4));
      } else if (cue == Cue.PREVIOUS) {
        meanings.addAll(
            schema.tables().size() == 1 ? Choice.only(things, cue + kind, 3) : List.of());
      } else if (cue == Cue.PERSON) {
        meanings.addAll(kind.equals("People") ? Choice.only(things, cue + kind, 1) : List.of());
      } else if (asks) {
        double cost = (cue == Cue.WHO) == kind.equals("People") ? (cue == Cue.WHO ? 0.3 : 3) : 4;
        meanings.add(
            Choice.of(
                things.plus(Mark.ASKED), cue + kind, cost + (kind.equals("Events") ? 1.5 : 0)));
      } else if (cue == Cue.ROW || !kind.equals("People")) {
        meanings.add(
            Choice.of(things, cue + kind, cue == Cue.ROW || kind.equals("Events") ? 0.5 : 2));
      }
    }
    for (Column column : asks ? schema.attributes() : List.<Column>of()) {
      if (column.kind() == Column.Kind.TEXT
          && !column.equals(schema.layout(column.table()).label())
          && (people.contains(column) || cue == Cue.WHICH)) {
        meanings.add(
            Choice.of(
                Meaning.of(Property.of(column)).plus(Mark.ASKED),
                cue + "Column" + people.contains(column) + schema.isNamed(column, "goods"),
                cue == Cue.WHO
                    ? 0.6
                    : people.contains(column) ? 6 : schema.isNamed(column, "goods") ? 1.5 : 4.5));
      }
    }
    for (Column column :
        cue == Cue.EACH || cue == Cue.PERSON ? schema.attributes() : List.<Column>of()) {
      if (people.contains(column) && schema.tables().size() == 1) {
        Meaning each = Meaning.of(Property.of(column));
        meanings.add(
            Choice.of(
                cue == Cue.EACH ? each.plus(Mark.EACH) : each,
                cue + "Column",
                cue == Cue.EACH ? 3.5 : 1.5));
      }
    }
    for (Step key : cue == Cue.WHO ? schema.foreignKeys() : List.<Step>of()) {
      if (key.from().table().equals(key.to().table()) && people.contains(key.to().table())) {
        meanings.add(
            Choice.of(
                Meaning.of(new Things(key.to().table(), Condition.TRUE, null, key, null))
                    .plus(Mark.ASKED),
                "WHORole",
                4));
      }
    }
    return meanings;
  }

  private List<Choice<Meaning>> of(Sense sense, Reading reading) {
    if (sense instanceof Sense.Named named) {
      return List.of(named(named));
    } else if (sense instanceof Sense.Value value) {
      Column column = value.column();
      Things rows =
          new Things(
              column.table(), new Condition.OneOf(column, value.spellings()), null, null, column);
      boolean name = column.equals(schema.layout(column.table()).label());
      return Choice.only(
          Meaning.of(rows),
          "value" + value.cost() + name,
          COST * (value.cost() - 1) + (name ? 0 : 0.2));
    } else if (sense instanceof Sense.Rows rows) {
      return Choice.only(Meaning.of(rows.things()), "condition", -1);
    } else if (sense instanceof Sense.Best best) {
      Things ranked =
          Things.all(best.column().table())
              .rankedBy(new Rank(Measure.of(best.measure()), best.high(), 1, 1, null));
      return reading.features().has(GrammaticalNumber.PLURAL)
          ? List.of()
          : List.of(
              Choice.of(Meaning.of(Property.of(best.column()).with(ranked)), "best", -3),
              Choice.of(Meaning.of(ranked).plus(Mark.ADJECTIVAL), "bestHolder", 0.5));
    } else if (sense instanceof Sense.Verb verb) {
      Set<Part> parts = new LinkedHashSet<>(verb.parts());
      // Where there is nothing but sales, what a myyjä does is a row.
      verb.parts().stream()
          .filter(part -> schema.tables().size() == 1 && people.contains(part))
          .forEach(part -> parts.addAll(schema.tables()));
      boolean truths =
          verb.parts().stream().anyMatch(this::isTruth)
              && reading.features().get(VerbForm.class).orElse(VerbForm.FINITE) != VerbForm.FINITE;
      return parts.stream()
          .flatMap(
              part ->
                  ofVerb(part).stream()
                      .map(
                          choice ->
                              truths
                                  ? choice.noting(
                                      "verbTruth" + isTruth(part), isTruth(part) ? -0.5 : 1.5)
                                  : choice))
          .toList();
    } else if (sense instanceof Sense.Scale scale) {
      return scales.of(scale, reading);
    } else if (sense instanceof Sense.Unit unit) {
      return Schema.joined(
          ofColumns(unit.columns(), Meaning.of(Mark.UNIT), "unit", 0),
          ofColumns(unit.possible(), Meaning.of(Mark.UNIT), "possibleUnit", 1));
    } else if (sense instanceof Sense.Conversion conversion) {
      return ofColumns(
          conversion.columns(),
          Meaning.of(Mark.UNIT).withFactor(conversion.factor()),
          "conversion",
          0.3);
    } else if (sense instanceof Sense.Qualifier qualifier) {
      return ofColumns(qualifier.columns(), Meaning.of(Mark.VAGUE), "qualifier", 0.8);
    }
    return literal(sense);
  }

  private Choice<Meaning> named(Sense.Named sense) {
    Referent core =
        sense instanceof Sense.Noun noun
            ? new Things(noun.table(), Condition.TRUE, null, noun.role(), null)
            : Property.of(((Sense.Attribute) sense).column());
    int lacking = missing.getOrDefault(sense.part(), sense.missing());
    boolean headless = (lacking & Sense.Named.HEAD) != 0;
    String note = (sense instanceof Sense.Noun ? "noun" : "attribute") + Math.min(sense.cost(), 6);
    Choice<Meaning> choice = Choice.of(Meaning.of(core), note, COST * sense.cost());
    if (sense.missing() == 0) {
      return choice;
    }
    return choice.noting(
        "partial"
            + Math.min(2, Integer.bitCount(lacking))
            + headless
            + ((sense.missing() & Sense.Named.HEAD) != 0),
        0.6 + COST_OF_MISSING * (Integer.bitCount(lacking) + (headless ? 1 : 0)));
  }

  private List<Choice<Meaning>> ofVerb(Part part) {
    if (part instanceof Column column
        && column.equals(schema.layout(column.table()).key())
        && !schema.isForeignKey(column)) {
      return ofVerb(column.table());
    } else if (part instanceof Table table) {
      return Choice.only(
          Meaning.of(Things.all(table)).plus(Mark.VERBAL),
          "verb"
              + (schema.holdsEvents(table)
                  ? "Events"
                  : people.contains(table) ? "People" : "Things"),
          schema.holdsEvents(table) ? 0 : 0.5);
    }
    for (Step key : schema.foreignKeys()) {
      if (key.from().equals(part)) {
        return Choice.only(
            Meaning.of(new Things(key.to().table(), Condition.TRUE, null, key, null))
                .plus(Mark.VERBAL),
            "verbRole",
            0.3);
      }
    }
    return Choice.only(Meaning.of(Property.of((Column) part)).plus(Mark.VERBAL), "verbColumn", 0.3);
  }

  private static List<Choice<Meaning>> ofColumns(
      Set<Column> columns, Meaning store, String note, double cost) {
    return columns.stream()
        .sorted(Comparator.comparing(Column::toString))
        .map(column -> Choice.of(store.with(Property.of(column)), note, cost))
        .toList();
  }

  /** A time may also stand for any column of times that has it. */
  private List<Choice<Meaning>> literal(Sense sense) {
    Meaning limit = Meaning.of(Limit.of(sense));
    List<Choice<Meaning>> meanings =
        new ArrayList<>(
            Choice.only(
                limit,
                "literal" + sense.getClass().getSimpleName(),
                sense instanceof Sense.Text ? 1.5 : 0));
    boolean year = Dates.areYears(sense) && ((Sense.Interval) sense).low().intValue() > 1_400;
    if (year || sense instanceof Sense.Period || sense instanceof Sense.Months) {
      for (Column column : schema.attributes()) {
        if (column.isTime() && Dates.test(column, Limit.Comparison.UNSAID, sense) != null) {
          meanings.add(
              Choice.of(
                  limit.with(Property.of(column)),
                  year ? "someYear" : "someDate",
                  !year
                      ? 0.3
                      : ((Sense.Interval) sense).low().intValue() > LAST_USUAL_YEAR ? 6 : 1.2));
        }
      }
    }
    return meanings;
  }
}
