/** Finnish to a clause and back, with the parser one way and the inflector the other. */
package fi.sukkula.internal.translate.finnish;
