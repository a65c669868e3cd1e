/**
 * Writes a checked grammar as a class and its tables. {@code Compilation} leads a grammar through
 * all the stages.
 */
package fi.sukkula.internal.grammar.emit;
