/**
 * The beam over the steps that a grammar licenses, and the features by which each step is scored.
 */
package fi.sukkula.internal.ranking.search;
