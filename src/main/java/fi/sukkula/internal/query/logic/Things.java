package fi.sukkula.internal.query.logic;

import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows of a table.
 *
 * @param rank which of the rows that meet the condition are meant, if not all
 * @param role the step by which they belong to an owner that is yet to be named
 * @param named the column whose stored value stands for them, if one does
 */
public record Things(
    Table table, Condition where, @Nullable Rank rank, @Nullable Step role, @Nullable Column named)
    implements Referent {
  public static Things all(Table table) {
    return new Things(table, Condition.TRUE, null, null, null);
  }

  public static Things meeting(Table table, Condition where) {
    return new Things(table, where, null, null, null);
  }

  /** The condition with the rank in it, so that later conditions do not change who is ranked. */
  public Condition ranked() {
    return rank == null ? where : Conditions.and(where, new Condition.Ranked(rank, where));
  }

  /** The same with the role in it too: an esimies is somebody's esimies. */
  public Condition closed() {
    return role == null
        ? ranked()
        : and(new Condition.Related(role.reversed(), Condition.TRUE)).ranked();
  }

  public Things and(Condition condition) {
    return new Things(table, Conditions.and(where, condition), rank, role, named);
  }

  public Things rankedBy(@Nullable Rank other) {
    return new Things(table, where, other, role, named);
  }

  public Things withoutRole() {
    return new Things(table, where, rank, null, named);
  }

  /** Restricted by another phrase of the same clause. At most one of the two may rank. */
  public Things together(Things other) {
    Rank merged = rank == null ? other.rank : rank;
    Condition both = Conditions.together(where, other.where);
    List<Condition> rest = new ArrayList<>();
    for (Condition part : Conditions.parts(both)) {
      if (merged != null && merged.measure().isNarrowedBy(part)) {
        merged = merged.by(merged.measure().narrowed((Condition.Related) part));
        if (!merged.high()) {
          // Those with no such row have the fewest.
          continue;
        }
      }
      rest.add(part);
    }
    return new Things(table, Conditions.all(rest), merged, role, named);
  }

  public Things with(Condition other) {
    return new Things(table, other, rank, role, named);
  }

  /** Whether nothing has been said of them. */
  public boolean isAll() {
    return where.equals(Condition.TRUE) && rank == null;
  }
}
