package fi.sukkula.tree;

/**
 * The place in the grammar that licensed an arc.
 *
 * @param name the relation that attached the word, or the state if a production did so itself
 * @param file the grammar file, relative to the grammar's folder
 * @param line the line of the attaching production, counted from 1
 * @param lenient whether the grammar marks it as something that real text does against the book
 */
public record Rule(String name, String file, int line, boolean lenient) {
  /** {@code file:line}. */
  @Override
  public String toString() {
    return file + ":" + line;
  }
}
