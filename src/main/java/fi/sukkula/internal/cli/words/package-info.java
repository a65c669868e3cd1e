/**
 * The commands that answer an item a line: {@code analyze}, {@code inflect}, {@code numeral} and
 * {@code translate}.
 */
package fi.sukkula.internal.cli.words;
