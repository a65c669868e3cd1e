/**
 * Learned weights and the model file. They are keyed by hashes of names, so they outlive edits to
 * the grammar.
 */
package fi.sukkula.internal.ranking.weights;
