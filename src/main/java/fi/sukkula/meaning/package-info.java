/** Reads what a finished Finnish tree says beyond its arcs. Nothing here changes a tree. */
package fi.sukkula.meaning;
