package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.words.WordList;
import fi.sukkula.tree.Case;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses between a column of origin and one of destination by the case of the place. */
final class Directions {
  private static final int WRONG_WAY = 6;
  private static final int RIGHT_WAY = -2;
  private static final int SHORTEST_PREFIX = 4;
  private static final List<String> SOURCES = WordList.FINNISH.keys("name", "source");
  private static final List<String> GOALS = WordList.FINNISH.keys("name", "goal");

  private Directions() {}

  static boolean isDirected(Node phrase) {
    return isSource(phrase) || isGoal(phrase);
  }

  private static boolean isSource(Node phrase) {
    return phrase.has(Case.ELATIVE) || phrase.has(Case.ABLATIVE);
  }

  private static boolean isGoal(Node phrase) {
    return phrase.has(Case.ILLATIVE) || phrase.has(Case.ALLATIVE);
  }

  /** What it costs to reach a phrase by this path and column. */
  static int cost(Node phrase, List<Step> path, @Nullable Column column) {
    boolean from = isSource(phrase);
    boolean to = isGoal(phrase);
    List<String> opposite = from ? GOALS : SOURCES;
    Column key = path.isEmpty() ? null : path.get(path.size() - 1).foreignKey();
    List<String> own = from ? SOURCES : GOALS;
    if ((from || to) && (isNamed(key, opposite) || isNamed(column, opposite))) {
      return WRONG_WAY;
    }
    return (from || to) && (isNamed(key, own) || isNamed(column, own)) ? RIGHT_WAY : 0;
  }

  private static boolean isNamed(@Nullable Column column, List<String> beginnings) {
    String first =
        column == null ? "" : Names.pieces(column.name()).stream().findFirst().orElse("");
    return beginnings.stream()
        .anyMatch(
            word -> word.length() < SHORTEST_PREFIX ? first.equals(word) : first.startsWith(word));
  }
}
