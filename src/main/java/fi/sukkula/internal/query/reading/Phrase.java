package fi.sukkula.internal.query.reading;

/**
 * Some words of a question with one meaning.
 *
 * @param head the index of the word that gave it its core
 * @param words all of them, as bits; they need not be next to each other
 */
record Phrase(Meaning meaning, int head, long words) {}
