package fi.sukkula.internal.grammar.syntax;

import java.nio.file.Path;

/** A position in a grammar: a file relative to its folder, and a line and column counted from 1. */
public record Place(String file, int line, int column) {
  /** What the files of the built-in grammar start with, in a grammar that extends it. */
  public static final String BUILT_IN = "built-in:";

  public boolean isBuiltIn() {
    return file.startsWith(BUILT_IN);
  }

  /** The file as its writer knows it. */
  public String fileIn(Path folder) {
    return isBuiltIn() ? file : folder.resolve(file).toString();
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
