/**
 * Reads what a finished Finnish tree says beyond its arcs: roles by the verb frames, values,
 * clauses and constructions. Nothing here changes a tree.
 */
package fi.sukkula.internal.meaning;
