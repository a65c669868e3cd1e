package fi.sukkula.internal.format;

/**
 * Where a parse stands in the output.
 *
 * @param sentence the sentence's number, from 1
 * @param rank the parse's rank in an n-best list, from 1, or 0 when no list was asked for
 */
public record Position(long sentence, int rank) {
  boolean isRanked() {
    return rank > 0;
  }
}
