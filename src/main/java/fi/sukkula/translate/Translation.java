package fi.sukkula.translate;

import java.util.List;

/**
 * A translated sentence, and how it came about.
 *
 * @param text the translation
 * @param sourceTree the parse of the source, as labelled brackets
 * @param entries the lexicon's lines that were used, each followed by its {@code [file:line]}
 * @param targetTree the tree of the translation, as labelled brackets
 */
public record Translation(String text, String sourceTree, List<String> entries, String targetTree) {
  /** Copies the list. */
  public Translation {
    entries = List.copyOf(entries);
  }
}
