package fi.sukkula.tree;

/**
 * The words of a constituent, which are always contiguous.
 *
 * @param first the id of its first word
 * @param last the id of its last word
 */
public record Span(int first, int last) {}
