/**
 * Chooses each word's reading in context, and leaves close rivals open in a {@code Lattice} for the
 * search to settle.
 */
package fi.sukkula.internal.ranking.tagging;
