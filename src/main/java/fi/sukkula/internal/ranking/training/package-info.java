/**
 * Learns a model from treebanks, for any grammar: first the readings, then the steps that lead to
 * each correct tree.
 */
package fi.sukkula.internal.ranking.training;
