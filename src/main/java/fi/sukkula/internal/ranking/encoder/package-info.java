/**
 * A small recurrent network that reads a sentence and says how likely each reading, arc and label
 * is. It knows Finnish and UD, and nothing of any grammar. Its weights are made in {@code
 * training/}.
 */
package fi.sukkula.internal.ranking.encoder;
