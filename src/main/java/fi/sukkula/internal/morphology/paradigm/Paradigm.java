package fi.sukkula.internal.morphology.paradigm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named set of steps in {@code paradigms.txt}: a Kotus class, or a group of endings that classes
 * share. {@link Paradigms} fills it in while reading the file; after that it never changes.
 */
public final class Paradigm {
  /** The value of {@link #skip} where the class has no gradation, or spells it out itself. */
  public static final int NO_GRADATION = -1;

  /** The number of letters told apart: a to z, ä, ö, any other, and the end of the word. */
  public static final int LETTERS = 30;

  /** The number that all other letters share. */
  public static final int RARE_LETTER = LETTERS - 2;

  private static final int END_OF_WORD = 1 << (LETTERS - 1);

  /** Its place among all paradigms. */
  public final int number;

  public final String name;

  /** What follows the root in the lemma. */
  public String lemmaEnding = "";

  /** Whether that ending has a vowel that follows harmony. */
  public boolean endsInHarmony;

  public boolean lemmaIsWeak;

  /** The number of root letters after the consonant that gradates. */
  public int skip = NO_GRADATION;

  /** The lemma endings that this variant of a class is for; all, if there are none. */
  List<String> fits = List.of();

  /** Tells variants apart in the guesser's weights: {@code 5.1}. */
  public String key;

  final List<Step> declared = new ArrayList<>();
  public Step[] steps = {};

  /** The steps that may be on the way to a lemma. */
  public Step[] lemmaSteps = {};

  /** Made when first needed. A race only repeats it. */
  private @Nullable StepFilter filter;

  /** The letters that may come next after any step. */
  private int anyFirstLetter;

  /** Whether some path from here ends a compound part rather than the word. */
  boolean mayJoin;

  /** A bit for each derivation, and bit 0 once they are known. A race only repeats the work. */
  private int derivationsAhead;

  Paradigm(int number, String name) {
    this.number = number;
    this.name = name;
    this.key = name;
  }

  /** The number of the letter at a place in a lower-case word. */
  public static int letter(String word, int at) {
    return at >= word.length() ? LETTERS - 1 : letter(word.charAt(at));
  }

  private static int letter(char letter) {
    if (letter >= 'a' && letter <= 'z') {
      return letter - 'a';
    }
    return letter == 'ä' ? 26 : letter == 'ö' ? 27 : RARE_LETTER;
  }

  private static int letterBit(char letter) {
    return 1 << letter(letter);
  }

  /** Works out the first letters, once all sets are read, and returns those of the whole set. */
  int finish() {
    if (anyFirstLetter != 0) {
      return anyFirstLetter;
    }
    steps = declared.toArray(new Step[0]);
    int any = name.equals("end") ? END_OF_WORD : name.equals("join") ? ~END_OF_WORD : 0;
    for (Step step : steps) {
      any |= StepFilter.firstLetters(step);
    }
    List<Step> toLemma = new ArrayList<>();
    for (Step step : steps) {
      if (Request.BASIC_FORM.admits(step.tags(), step.settled())) {
        toLemma.add(step);
      }
    }
    lemmaSteps = toLemma.toArray(new Step[0]);
    anyFirstLetter = any;
    return any;
  }

  StepFilter filter() {
    StepFilter known = filter;
    if (known == null) {
      known = new StepFilter(this);
      filter = known;
    }
    return known;
  }

  /** Whether steps without features lead from here to the start of a derivation. */
  public boolean leadsTo(int derivation) {
    return (derivationsAhead() & 1 << derivation) != 0;
  }

  private int derivationsAhead() {
    if (derivationsAhead == 0) {
      int ahead = 1;
      for (Step step : steps) {
        if (step.derivation() != 0) {
          ahead |= 1 << step.derivation();
        } else if (step.tags() == 0) {
          ahead |= step.next().derivationsAhead();
        }
      }
      derivationsAhead = ahead;
    }
    return derivationsAhead;
  }

  /** The bits of the letters that a letter of the description may stand for. */
  static int bits(char letter) {
    return switch (letter) {
      case 'A', 'O', 'U' ->
          letterBit(Step.spell(letter, "", 0, true)) | letterBit(Step.spell(letter, "", 0, false));
      case 'V', 'L' -> bits('A') | bits('O') | bits('U') | bits('e') | bits('i') | bits('å');
      case 'C' -> bits('l') | bits('n') | bits('r');
      default -> letterBit(letter);
    };
  }

  /** Whether a lower-case lemma, whose last part begins at {@code start}, can be of this class. */
  public boolean fits(String lemma, int start) {
    int root = lemma.length() - lemmaEnding.length();
    if (root < start || root == 0) {
      // Only yö has no root at all.
      return root == start && lemmaEnding.equals("UO") && lemma.endsWith("yö");
    }
    if (!Step.matches(lemmaEnding, lemma, root, State.HARMONY)) {
      return false;
    }
    for (String ending : fits) {
      boolean whole = ending.charAt(0) == '#';
      if (whole
          ? lemma.length() - start == ending.length() - 1
              && lemma.regionMatches(start, ending, 1, ending.length() - 1)
          : lemma.endsWith(ending)) {
        return true;
      }
    }
    return fits.isEmpty();
  }
}
