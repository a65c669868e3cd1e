/**
 * Learned weights that choose among a word's readings and among the steps that a grammar licenses,
 * and their training. Weights are keyed by hashes of names, so they outlive edits to the grammar.
 */
@Internal
package fi.sukkula.ranking;

import fi.sukkula.tree.Internal;
