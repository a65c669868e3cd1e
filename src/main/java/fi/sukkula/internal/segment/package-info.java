/**
 * A sentence before it is parsed: its text and its words. The text splitter and the CoNLL-U reader
 * make these, and every later stage reads them.
 */
package fi.sukkula.internal.segment;
