package fi.sukkula.internal.query.words;

import fi.sukkula.internal.query.logic.Things;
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
        Sense.Named,
        Sense.Value,
        Sense.Rows,
        Sense.Best,
        Sense.Verb,
        Sense.Scale,
        Sense.Unit,
        Sense.Conversion,
        Sense.Qualifier,
        Sense.Interval,
        Sense.Ordinal,
        Sense.Text,
        Sense.Period,
        Sense.Months {
  /** A table or a column, by all of its name or by some pieces of it. */
  sealed interface Named extends Sense {
    /** The bit of the piece that tells what kind of thing it is. */
    int HEAD = 1;

    Part part();

    int cost();

    /** A bit for each piece of the name that the word leaves unsaid. */
    int missing();

    Named dearer(int more);
  }

  /** The rows of a table; with a role, those that this step leads to. */
  record Noun(Table table, @Nullable Step role, int cost, int missing) implements Named {
    Noun(Table table, @Nullable Step role, int cost) {
      this(table, role, cost, 0);
    }

    @Override
    public Part part() {
      return role == null ? table : role.foreignKey();
    }

    @Override
    public Named dearer(int more) {
      return new Noun(table, role, cost + more, missing);
    }
  }

  record Attribute(Column column, int cost, int missing) implements Named {
    Attribute(Column column, int cost) {
      this(column, cost, 0);
    }

    @Override
    public Part part() {
      return column;
    }

    @Override
    public Named dearer(int more) {
      return new Attribute(column, cost + more, missing);
    }
  }

  /** A column such as korkein_kohta, whose own best value another column tells. */
  record Best(Column column, Column measure, boolean high) implements Sense {}

  /** The rows that meet a condition. */
  record Rows(Things things) implements Sense {}

  /** A stored value, in each spelling that the column has of it. */
  record Value(Column column, List<Object> spellings, int cost) implements Sense {}

  /** A verb, which may stand for any of these. */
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
    /** One that another word names: pisin työkokemus. */
    NAMED,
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

  /** Months of any year; with one month, its {@code day} or else 0. */
  record Months(int first, int last, int day) implements Sense {}

  record Ordinal(int place) implements Sense {}

  /** Letters that are meant as they are written. */
  record Text(String letters) implements Sense {}
}
