package fi.sukkula.internal.morphology.paradigm;

/**
 * Picks the steps of one set that can fit a place in a word, as a bit for each, so that a {@link
 * Walker} seldom looks at a step in vain. It may admit too much, but never too little.
 */
final class StepFilter {
  private static final int GRADES_SHIFT = Integer.numberOfTrailingZeros(State.GRADES);
  private static final int ALL_LETTERS = (1 << Paradigm.LETTERS) - 1;

  // Where the rows of the table begin.
  private static final int SECOND_LETTER = Paradigm.LETTERS;
  private static final int WORD_CLASS = 2 * Paradigm.LETTERS;
  private static final int GRADES = WORD_CLASS + Integer.bitCount(State.CLASSES);

  private final long[] table = new long[GRADES + 4];

  StepFilter(Paradigm set) {
    if (set.steps.length > Long.SIZE) {
      throw new IllegalStateException("paradigms.txt: " + set.name + " has too many steps");
    }
    for (int i = 0; i < set.steps.length; i++) {
      Step step = set.steps[i];
      admit(i, 0, firstLetters(step));
      admit(i, SECOND_LETTER, secondLetters(step));
      admit(i, WORD_CLASS, step.classes());
      admit(i, GRADES, 1 << 3 | 1 << ((step.needs() & State.GRADES) >> GRADES_SHIFT));
    }
  }

  private void admit(int step, int row, int columns) {
    for (int rest = columns & ALL_LETTERS; rest != 0; rest &= rest - 1) {
      table[row + Integer.numberOfTrailingZeros(rest)] |= 1L << step;
    }
  }

  /** The letters that may come first on the way through a step. */
  static int firstLetters(Step step) {
    return step.length() == 0 ? step.next().finish() : Paradigm.bits(step.letters().charAt(0));
  }

  private static int secondLetters(Step step) {
    if (step.length() > 0) {
      return step.length() == 1 ? step.next().finish() : Paradigm.bits(step.letters().charAt(1));
    }
    int letters = step.next().steps.length == 0 ? ALL_LETTERS : 0;
    for (Step further : step.next().steps) {
      letters |= secondLetters(further);
    }
    return letters;
  }

  /** For the next two {@linkplain Paradigm#letter letters}. */
  long steps(int first, int second, int state) {
    return table[first]
        & table[SECOND_LETTER + second]
        & table[WORD_CLASS + Integer.numberOfTrailingZeros(state)]
        & table[GRADES + ((state & State.GRADES) >> GRADES_SHIFT)];
  }
}
