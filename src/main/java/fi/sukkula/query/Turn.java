package fi.sukkula.query;

import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.words.Term;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An answer, and what the next question may build on.
 *
 * @param terms the last question that was understood, with what it took from those before it
 * @param subject the things that it was about
 * @param offered its readings, if the user is to pick one
 * @param history the questions that lead to this state, from the last one that stands alone
 */
record Turn(
    @Nullable Answer answer,
    List<Term> terms,
    @Nullable Things subject,
    List<Verdict.Result> offered,
    List<String> history) {
  static final Turn FIRST = new Turn(null, List.of(), null, List.of(), List.of());

  private static final Pattern NUMBER = Pattern.compile("\\s*\\(?([1-9])[.)]?\\s*");

  static Turn answered(Verdict.Result result, List<Term> terms, List<String> history) {
    Things things = result.query().things();
    return new Turn(
        result.rows(), terms, Things.meeting(things.table(), things.closed()), List.of(), history);
  }

  /** An answer that leaves the conversation where it was. */
  Turn refused(Answer other) {
    return new Turn(other, terms, subject, offered, history);
  }

  /** The offered reading that a number picks, or null. */
  @Nullable Turn picked(String reply) {
    Matcher number = NUMBER.matcher(reply);
    int index = number.matches() ? Integer.parseInt(number.group(1)) - 1 : offered.size();
    return index < offered.size()
        ? answered(offered.get(index), terms, Schema.joined(history, List.of(reply)))
        : null;
  }
}
