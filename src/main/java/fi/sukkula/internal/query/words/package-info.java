/**
 * What each word of a question may stand for: a table, a column, a stored value or a cue. The
 * Finnish is in {@code lexicon/questions/}.
 */
package fi.sukkula.internal.query.words;
