/**
 * What a linguist asks of a grammar: do its examples hold, why is an arc missing, what can it build
 * at best, and how does an automaton look.
 */
package fi.sukkula.internal.grammar.tools;
