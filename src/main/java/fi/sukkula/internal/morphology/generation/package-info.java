/**
 * From a lemma and features to word forms. It builds on analysis, since a compound or an unknown
 * lemma must first be taken apart.
 */
package fi.sukkula.internal.morphology.generation;
