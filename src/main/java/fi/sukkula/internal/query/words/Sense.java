package fi.sukkula.internal.query.words;

import com.google.common.collect.Sets;
import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.tree.Degree;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One thing that a word of a question may stand for. */
public sealed interface Sense
    permits Cue,
        Sense.Noun,
        Sense.Attribute,
        Sense.Value,
        Sense.Verb,
        Sense.Scale,
        Sense.Unit,
        Sense.Conversion,
        Sense.Qualifier,
        Sense.Interval,
        Sense.Period,
        Sense.Month {
  /** The rows of a table; with a role, those that this step leads to. */
  record Noun(Table table, @Nullable Step role, int cost) implements Sense {}

  /** A column; with an aggregate, as in keskihinta. */
  record Attribute(Column column, @Nullable Aggregate aggregate, int cost) implements Sense {}

  /** A stored value, in each spelling that the column has of it. */
  record Value(Column column, List<Object> spellings, int cost) implements Sense {}

  /** A verb, which is accounted for if its clause touches one of these. */
  record Verb(Set<Part> parts) implements Sense {}

  /**
   * An adjective or adverb of degree.
   *
   * @param degree the degree that the word has whatever its form, if any
   */
  record Scale(Set<Column> columns, boolean high, Reach reach, @Nullable Degree degree)
      implements Sense {}

  /** What a scale applies to beside its own columns. */
  enum Reach {
    OWN,
    ANY_QUANTITY,
    AMOUNTS
  }

  /**
   * A unit that these columns are given in.
   *
   * @param possible columns that may be in this unit or another, since nothing tells
   */
  record Unit(Set<Column> columns, Set<Column> possible) implements Sense {
    Unit(Set<Column> columns) {
      this(columns, Set.of());
    }

    public Set<Column> all() {
      return Sets.union(columns, possible);
    }
  }

  /** A unit that is worth {@code factor} of the one that these columns are given in. */
  record Conversion(Set<Column> columns, BigDecimal factor) implements Sense {}

  /**
   * A word that is said by the names of these columns, and so is accounted for if the query reads
   * one: the lipun of "lipun hinta", the yöltä of "sata euroa yöltä".
   */
  record Qualifier(Set<Column> columns) implements Sense {}

  /** A number, or all from one to another. */
  record Interval(BigDecimal low, BigDecimal high) implements Sense {
    public boolean isPoint() {
      return low.compareTo(high) == 0;
    }
  }

  /** The days from the first to the last. */
  record Period(LocalDate first, LocalDate last) implements Sense {}

  record Month(int number) implements Sense {}
}
