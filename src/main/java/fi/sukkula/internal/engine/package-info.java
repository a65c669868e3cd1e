/**
 * Joins a grammar, a lexicon and a model into a {@code Language}, from a folder or a jar, and takes
 * a sentence through the stages with it.
 */
package fi.sukkula.internal.engine;
