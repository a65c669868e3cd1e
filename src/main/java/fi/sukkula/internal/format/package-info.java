/**
 * Reads CoNLL-U, writes parsed sentences, and scores them against a treebank. A new output format
 * is a writer here and a constant in {@code Format}.
 */
package fi.sukkula.internal.format;
