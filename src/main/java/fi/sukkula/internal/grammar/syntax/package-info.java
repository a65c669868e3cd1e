/**
 * The rule language from text to a syntax tree. ANTLR runs on each declaration apart, so that one
 * fault cannot hide the next. The rules themselves are in {@code relations/} and {@code automata/}.
 */
package fi.sukkula.internal.grammar.syntax;
