/**
 * From the tree of a question and the senses of its words to typed queries. A new kind of question
 * starts in {@code Questions}.
 */
package fi.sukkula.internal.query.reading;
