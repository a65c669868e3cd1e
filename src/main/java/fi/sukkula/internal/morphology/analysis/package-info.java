/**
 * From a word form to its candidate readings: known words, compounds, derivations, numerals,
 * patterns, and at last a guess.
 */
package fi.sukkula.internal.morphology.analysis;
