/**
 * English to a clause and back. It parses with the grammar in {@code english/}, on the same machine
 * as Finnish.
 */
package fi.sukkula.internal.translate.english;
