/**
 * Resolves the names of a syntax tree to bits and ids, numbers the paths through each state, and
 * warns of what is legal but hardly meant.
 */
package fi.sukkula.internal.grammar.check;
