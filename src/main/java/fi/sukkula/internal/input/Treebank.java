package fi.sukkula.internal.input;

import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.GivenTrees;
import fi.sukkula.tree.Sentence;

/** Gives a treebank's tree the meanings that a parsed one has. */
public final class Treebank {
  private Treebank() {}

  /** Throws {@link InputException} unless the heads form one tree. */
  public static Sentence sentence(Annotated given, Engine engine) {
    return new Sentence(
        given.segment(),
        given.readings(),
        GivenTrees.arcs(given),
        0,
        sentence -> engine.meanings().read(sentence, GivenTrees.roles(given)));
  }
}
