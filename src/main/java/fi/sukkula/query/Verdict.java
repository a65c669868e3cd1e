package fi.sukkula.query;

import com.google.common.collect.Iterables;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.reading.Candidate;
import fi.sukkula.internal.query.reading.ReaderWeights;
import fi.sukkula.internal.query.sql.Agreement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The likely results of a question, likeliest first. Candidates that give the same rows are one.
 *
 * @param results each with its probability
 */
record Verdict(List<Result> results) {
  /** The best result is given if it has this probability. */
  private static final double SURE = 0.6;

  /** Otherwise those that have this much are offered, if they have the next together. */
  private static final double OFFERED = 0.12;

  private static final double WORTH_ASKING = 0.5;
  private static final int MOST_RUN = 8;
  private static final int MOST_OFFERED = 4;

  record Result(Query query, Answer.Rows rows, double probability) {}

  interface Runner {
    Answer.Rows run(Query query) throws SQLException;
  }

  /** Runs no more candidates than it takes to be sure. */
  static Verdict of(List<Candidate> candidates, ReaderWeights weights, Runner runner)
      throws SQLException {
    double best = candidates.isEmpty() ? 0 : candidates.get(0).score();
    double total =
        Math.exp(weights.ofNone() - best)
            + candidates.stream().mapToDouble(each -> Math.exp(each.score() - best)).sum();
    List<Result> results = new ArrayList<>();
    for (Candidate candidate : candidates.subList(0, Math.min(MOST_RUN, candidates.size()))) {
      double probability = Math.exp(candidate.score() - best) / total;
      if (!results.isEmpty()
          && probability < (results.get(0).probability() >= SURE ? OFFERED : OFFERED / MOST_RUN)) {
        break;
      }
      Answer.Rows rows = runner.run(candidate.query());
      int same = Iterables.indexOf(results, result -> agree(result, candidate.query(), rows));
      if (same < 0) {
        results.add(new Result(candidate.query(), rows, probability));
      } else {
        Result earlier = results.get(same);
        boolean showsMore =
            probability >= OFFERED
                && rows.columns().size() > earlier.rows().columns().size()
                && Collections.indexOfSubList(rows.columns(), earlier.rows().columns()) == 0;
        boolean better =
            showsMore || (isTotalled(candidate.query()) && hasFewerBlanks(rows, earlier.rows()));
        results.set(
            same,
            new Result(
                better ? candidate.query() : earlier.query(),
                better ? rows : earlier.rows(),
                earlier.probability() + probability));
      }
      results.sort(Comparator.comparingDouble(result -> -result.probability()));
    }
    return new Verdict(results);
  }

  private static boolean agree(Result result, Query query, Answer.Rows rows) {
    if (isTotalled(query) && hasFewerBlanks(rows, result.rows())) {
      return true;
    }
    return result.query().getClass() == query.getClass()
        ? Agreement.between(result.rows().rows(), rows.rows())
        : !rows.rows().isEmpty() && Agreement.between(result.rows().rows(), rows.rows());
  }

  /** The one result that is well ahead, or null. */
  @Nullable Result sure() {
    return results.isEmpty() || results.get(0).probability() < SURE ? null : results.get(0);
  }

  /** Those to choose among, if none is sure; perhaps none. */
  List<Result> offered() {
    List<Result> likely =
        results.stream()
            .filter(result -> result.probability() >= OFFERED)
            .limit(MOST_OFFERED)
            .toList();
    return likely.stream().mapToDouble(Result::probability).sum() < WORTH_ASKING
            && likely.size() < 2
        ? List.of()
        : likely;
  }

  private static boolean isTotalled(Query query) {
    return query instanceof Query.Totals;
  }

  /** Whether it only lacks the other's groups that have no total, such as a team of nobody. */
  private static boolean hasFewerBlanks(Answer.Rows rows, Answer.Rows other) {
    List<List<@Nullable Object>> filled =
        other.rows().stream().filter(row -> row.get(row.size() - 1) != null).toList();
    return filled.size() < other.rows().size()
        && !filled.isEmpty()
        && Agreement.between(rows.rows(), filled);
  }
}
