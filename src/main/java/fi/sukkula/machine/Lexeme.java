package fi.sukkula.machine;

/**
 * One reading of a word as a grammar sees it. It does not depend on the context, so it can be
 * cached.
 *
 * @param bits the grammar's features that the reading has
 * @param lemma the lemma's id among the grammar's words, or 0
 * @param form the form's id among the grammar's words, or 0
 * @param start the state in which the word's automaton starts
 * @param punctuation whether its word class is PUNCT
 */
public record Lexeme(Bits bits, int lemma, int form, State start, boolean punctuation) {}
