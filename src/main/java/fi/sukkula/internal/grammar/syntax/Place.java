package fi.sukkula.internal.grammar.syntax;

/** A position in a grammar: a file relative to its folder, and a line and column counted from 1. */
public record Place(String file, int line, int column) {
  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
