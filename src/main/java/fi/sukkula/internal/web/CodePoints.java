package fi.sukkula.internal.web;

/** Turns UTF-16 indices of a text into counts of characters, in time linear in the text. */
final class CodePoints {
  private final String text;
  private int index;
  private int count;

  CodePoints(String text) {
    this.text = text;
  }

  int before(int at) {
    count += at >= index ? text.codePointCount(index, at) : -text.codePointCount(at, index);
    index = at;
    return count;
  }
}
