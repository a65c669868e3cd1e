/** Finds words in trees by a pattern, and writes the hits. */
package fi.sukkula.internal.search;
