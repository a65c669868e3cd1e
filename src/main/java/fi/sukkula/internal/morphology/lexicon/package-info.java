/**
 * The words of {@code lexicon/}: reading their files, packing them for a quick start, and the forms
 * of one entry.
 */
package fi.sukkula.internal.morphology.lexicon;
