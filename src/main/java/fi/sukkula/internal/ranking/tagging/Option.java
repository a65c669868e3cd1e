package fi.sukkula.internal.ranking.tagging;

import fi.sukkula.internal.morphology.analysis.Candidate;
import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.machine.Lexeme;
import fi.sukkula.machine.Program;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a word form, with the hashes that the weights know it by. Shared by all threads.
 */
public final class Option {
  private static final int[] NO_MARKS = {};

  /** Stands for any word outside the sentence. */
  public static final Option NOTHING = nothing();

  public final Reading reading;
  public final Tag tag;
  public final int form;

  /** The lemma's last compound part. */
  public final int lemma;

  /** The coarse tag, and for a function word its lemma too. */
  public final int role;

  public final int[] marks;
  public final int allMarks;
  final int origin;
  final int cost;
  final boolean guessed;
  final boolean listed;

  private final String spelling;
  final Set<String> markNames;
  private @Nullable Lexeme lexeme;

  Option(Spelling spelling, Candidate candidate, Tag tag, Set<String> markNames) {
    String form = spelling.written();
    this.reading = candidate.reading();
    this.tag = tag;
    this.form = spelling.lower().hashCode();
    this.spelling = form;
    this.markNames = markNames;
    boolean digits = !form.isEmpty() && Character.isDigit(form.charAt(0));
    this.lemma =
        digits && tag.wordClass == WordClass.NUM
            ? Math.min(form.length(), 5)
            : reading.lastPart().hashCode();
    boolean functional = tag.boundary || tag.wordClass == WordClass.AUX;
    this.role = functional ? Keys.pair(tag.coarse, lemma) : tag.coarse;
    this.marks = markNames.isEmpty() ? NO_MARKS : hashes(markNames);
    this.allMarks = Arrays.hashCode(marks);
    this.origin = candidate.origin().name().hashCode();
    this.cost = candidate.cost();
    this.guessed = candidate.origin() == Origin.GUESSED;
    this.listed = candidate.origin() == Origin.LEXICON;
  }

  private static int[] hashes(Set<String> marks) {
    int[] hashes = new int[marks.size()];
    int count = 0;
    for (String mark : marks) {
      hashes[count++] = mark.hashCode();
    }
    Arrays.sort(hashes);
    return hashes;
  }

  /** A hash of the whole reading. */
  public int identity() {
    return Keys.pair(tag.whole, reading.parts().hashCode());
  }

  /**
   * Made when first needed, since most readings never reach the automata. A race only repeats it.
   */
  public Lexeme lexeme(Program program) {
    Lexeme known = lexeme;
    if (known == null) {
      known = program.lexeme(spelling, reading, markNames);
      lexeme = known;
    }
    return known;
  }

  private static Option nothing() {
    Candidate none =
        new Candidate(new Reading("", WordClass.PUNCT, Features.NONE), Origin.PATTERN, 0);
    return new Option(
        new Spelling(""),
        none,
        new Tag(WordClass.PUNCT, Features.parse("VerbForm=None")),
        Set.of());
  }
}
