/**
 * Numbers to numerals and back. One grammar of their parts serves both ways, for words and for
 * digits with an ending.
 */
package fi.sukkula.internal.morphology.numeral;
