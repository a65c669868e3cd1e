package fi.sukkula.internal.query.reading;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import fi.sukkula.internal.query.reading.Limit.Comparison;
import fi.sukkula.internal.query.words.Cue;
import java.util.List;
import java.util.stream.Stream;

/** What each kind of function word may do, with how unlikely that is. */
final class CueMeanings {
  /** What else a word could be, and the cost of passing over it then. */
  enum Content {
    NONE(0),
    LOOSE(1.5),
    NAME(2.5),
    RESTRICTION(4);

    private final double cost;

    Content(double cost) {
      this.cost = cost;
    }
  }

  private static final ListMultimap<Cue, Choice<Meaning>> MEANINGS = ArrayListMultimap.create();

  static {
    passed(
        0,
        Cue.COMMAND,
        Cue.LINK,
        Cue.FILLER,
        Cue.AND,
        Cue.RELATIVE,
        Cue.EXACTLY,
        Cue.TEXT,
        Cue.NAMED,
        Cue.WHAT_ABOUT,
        Cue.PREVIOUS,
        Cue.ALL,
        Cue.FIRST);
    passed(0.5, Cue.JOIN, Cue.CHANGE, Cue.THAN, Cue.TIMES, Cue.HOW, Cue.LIGHT);
    passed(1, Cue.WHICH, Cue.NUMBERED, Cue.DETAILS, Cue.ROW, Cue.TALLY);
    passed(2, Cue.SUM, Cue.DISTINCT, Cue.ORDER, Cue.OTHER);
    passed(4, Cue.WHO);
    passed(3, Cue.PERSON, Cue.QUANTITY, Cue.EACH, Cue.BY, Cue.COUNT);
    marks(0, Mark.NOT, Cue.NOT, Cue.WITHOUT, Cue.MISSING, Cue.OTHER);
    marks(0, Mark.OR, Cue.OR, Cue.CHOICE);
    marks(0, Mark.THAN, Cue.THAN);
    marks(0.3, Mark.QUANTITY, Cue.QUANTITY);
    marks(1.5, Mark.MINIMUM, Cue.AT_LEAST);
    marks(1.5, Mark.MAXIMUM, Cue.AT_MOST);
    marks(0, Mark.ASKED, Cue.WHICH, Cue.HOW);
    marks(0, Mark.EACH, Cue.EACH, Cue.PER);
    marks(1.5, Mark.EACH, Cue.BY, Cue.DISTINCT);
    marks(2, Mark.ALL, Cue.ALL);
    marks(0, Mark.DISTINCT, Cue.DISTINCT);
    marks(0, Mark.DETAILS, Cue.DETAILS);
    marks(0, Mark.SUM, Cue.SUM);
    marks(0, Mark.MEAN, Cue.MEAN);
    marks(0, Mark.MEDIAN, Cue.MEDIAN);
    marks(0, Mark.MAXIMUM, Cue.MAXIMUM);
    marks(0, Mark.MINIMUM, Cue.MINIMUM);
    marks(0, Mark.COUNT, Cue.COUNT);
    marks(1.5, Mark.COUNT, Cue.TALLY);
    marks(0, Mark.ORDER, Cue.BY, Cue.ORDER);
    marks(0, Mark.RISING, Cue.RISING);
    marks(0, Mark.FALLING, Cue.FALLING);
    marks(0, Mark.SHARE, Cue.SHARE);
    marks(0, Mark.CHANGE, Cue.GROWTH);
    add(Cue.WHO, Meaning.of(Mark.WHO, Mark.ASKED), 0.3);
    add(Cue.WHEN, Meaning.of(Mark.WHEN, Mark.ASKED), 0);
    add(Cue.MANY, Meaning.of(Mark.COUNT, Mark.ASKED), 0);
    add(Cue.MUCH, Meaning.of(Mark.AMOUNT, Mark.ASKED), 0);
    marks(2, Mark.COUNT, Cue.MANY);
    marks(2, Mark.AMOUNT, Cue.MUCH);
    add(Cue.MEAN, Meaning.of(new Limit(Comparison.UNSAID, new Limit.Average())), 0.5);
    compares(Comparison.GREATER, Cue.OVER, Cue.AFTER);
    compares(Comparison.LESS, Cue.UNDER, Cue.BEFORE);
    compares(Comparison.AT_LEAST, Cue.AT_LEAST);
    compares(Comparison.AT_MOST, Cue.AT_MOST);
    compares(Comparison.BETWEEN, Cue.BETWEEN);
    compares(Comparison.SAME, Cue.SAME, Cue.EQUALLY);
    compares(Comparison.CONTAINS, Cue.CONTAINS);
    compares(Comparison.BEGINS, Cue.BEGINS);
    compares(Comparison.ENDS, Cue.ENDS);
  }

  private CueMeanings() {}

  private static void passed(double cost, Cue... cues) {
    Stream.of(cues).forEach(cue -> add(cue, Meaning.NOTHING, cost));
  }

  private static void marks(double cost, Mark mark, Cue... cues) {
    Stream.of(cues).forEach(cue -> add(cue, Meaning.of(mark), cost));
  }

  private static void compares(Comparison comparison, Cue... cues) {
    Stream.of(cues).forEach(cue -> add(cue, Meaning.of(new Limit(comparison, null)), 0));
  }

  private static void add(Cue cue, Meaning meaning, double cost) {
    String use =
        meaning.equals(Meaning.NOTHING) ? "passed" : String.valueOf(MEANINGS.get(cue).size());
    MEANINGS.put(cue, Choice.of(meaning, cue + ":" + use, cost));
  }

  static List<Choice<Meaning>> of(Cue cue, Content content) {
    return MEANINGS.get(cue).stream()
        .map(
            choice ->
                content != Content.NONE && choice.value().equals(Meaning.NOTHING)
                    ? choice.noting("passedContent:" + cue + content, content.cost)
                    : choice)
        .toList();
  }
}
