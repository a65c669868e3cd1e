/**
 * The inflection classes of {@code lexicon/paradigms.txt} as states and steps, with consonant
 * gradation and vowel harmony. Knows no words.
 */
package fi.sukkula.internal.morphology.paradigm;
