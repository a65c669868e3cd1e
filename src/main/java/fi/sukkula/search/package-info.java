/** Finds words in trees by a pattern. Start from {@link fi.sukkula.search.TreePattern}. */
package fi.sukkula.search;
