/**
 * Finnish word forms to readings and back. {@link fi.sukkula.morphology.Morphology} is the entry
 * point; the paradigms and words that it works from are the text files in {@code lexicon/}.
 */
package fi.sukkula.morphology;
