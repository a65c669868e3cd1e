package fi.sukkula.internal.segment;

/**
 * A multi-word token: <i>ettei</i> is written as one and parsed as <i>että</i> and <i>ei</i>.
 *
 * @param first the id of its first word, counted from 1
 * @param last the id of its last word
 * @param form the token as written
 * @param misc its MISC column in CoNLL-U input without {@code SpaceAfter}, or empty
 */
public record Contraction(int first, int last, String form, String misc) {}
