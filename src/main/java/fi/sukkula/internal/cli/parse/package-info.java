/**
 * The commands for those who parse text: {@code parse}, {@code eval}, {@code train} and {@code
 * serve}.
 */
package fi.sukkula.internal.cli.parse;
