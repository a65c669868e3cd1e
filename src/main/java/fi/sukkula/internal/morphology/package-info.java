/**
 * {@code WordForms} joins the rooms below, which build on each other in this order: paradigm,
 * lexicon, numeral, analysis, generation.
 */
package fi.sukkula.internal.morphology;
