package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.tagging.Option;
import fi.sukkula.internal.ranking.tagging.Tag;
import fi.sukkula.machine.Constituent;

/** What lies ahead of each position in a sentence, by likeliest readings. Worked out once. */
final class Outlook {

  /** The index of the next such word at or after each position, or the sentence's length. */
  final int[] nextVerb;

  final int[] nextFinite;
  final int[] nextNoun;
  final int[] nextBoundary;

  /** How many such words stand before each position. */
  final int[] boundariesBefore;

  final int[] finitesBefore;

  /** The {@link Tag#member} bits of the words from each position to the next boundary. */
  final int[] restOfClause;

  private final Option[][] options;

  Outlook(Lattice lattice) {
    options = lattice.options;
    int size = options.length;
    nextVerb = new int[size + 2];
    nextFinite = new int[size + 2];
    nextNoun = new int[size + 2];
    nextBoundary = new int[size + 2];
    restOfClause = new int[size + 3];
    boundariesBefore = new int[size + 1];
    finitesBefore = new int[size + 1];
    for (int i = size + 1; i >= 0; i--) {
      Tag tag = at(i).tag;
      restOfClause[i] = tag.boundary ? 0 : tag.member | restOfClause[i + 1];
      nextVerb[i] = i >= size || tag.verbal ? Math.min(i, size) : nextVerb[i + 1];
      nextFinite[i] = i >= size || tag.finite ? Math.min(i, size) : nextFinite[i + 1];
      nextNoun[i] = i >= size || tag.substantive ? Math.min(i, size) : nextNoun[i + 1];
      nextBoundary[i] = i >= size || tag.boundary ? Math.min(i, size) : nextBoundary[i + 1];
    }
    for (int i = 0; i < size; i++) {
      boundariesBefore[i + 1] = boundariesBefore[i] + (at(i).tag.boundary ? 1 : 0);
      finitesBefore[i + 1] = finitesBefore[i] + (at(i).tag.finite ? 1 : 0);
    }
  }

  Option at(int index) {
    return index >= 0 && index < options.length ? options[index][0] : Option.NOTHING;
  }

  /** The head word with the reading that this parse gave it. */
  Option head(Constituent constituent) {
    return constituent.isEdge()
        ? Option.NOTHING
        : options[constituent.word()][constituent.reading()];
  }

  /** The next noun, adjective or verb in the word's case within a dozen words, or -1. */
  int nextInCase(Option word, int from) {
    int end = word.tag.grammaticalCase == 0 ? from : Math.min(options.length, from + 12);
    for (int i = from; i < end; i++) {
      if (options[i][0].tag.grammaticalCase == word.tag.grammaticalCase) {
        return i;
      }
    }
    return -1;
  }

  /** How many clause boundaries and finite verbs stand between two words, up to two of each. */
  int between(int first, int second) {
    int from = Math.min(first + 1, second);
    int boundaries = Math.min(boundariesBefore[second] - boundariesBefore[from], 2);
    return 3 * boundaries + Math.min(finitesBefore[second] - finitesBefore[from], 2);
  }

  /** 0, 1, 2, 3, 4-5, 6-9, more. */
  static int bucket(int distance) {
    if (distance < 4) {
      return distance;
    }
    return distance < 6 ? 4 : Math.min(6, 5 + distance / 10);
  }
}
