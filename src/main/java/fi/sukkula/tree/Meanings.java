package fi.sukkula.tree;

/**
 * Works out, when asked, what a finished tree says beyond its arcs. Implementations are safe for
 * many threads. The defaults find nothing.
 */
@Internal
public interface Meanings {
  /** For trees that no parser stands behind. */
  Meanings NONE = new Meanings() {};
}
