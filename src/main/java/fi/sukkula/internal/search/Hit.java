package fi.sukkula.internal.search;

/**
 * A word that matches a pattern's first node.
 *
 * @param named for each of the pattern's names, a word; -1 in a branch that did not match
 */
public record Hit(int word, int[] named) {}
