package fi.sukkula.internal.meaning;

import fi.sukkula.internal.io.WordLists;

/** The words that dates, amounts and facts are read by. */
final class MeaningWords {
  static final WordLists LISTS = new WordLists("meanings/words.txt");

  private MeaningWords() {}
}
