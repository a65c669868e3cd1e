/**
 * What a clause says in neither language, with its topic and focus. Each language reads into this
 * and writes from it.
 */
package fi.sukkula.internal.translate.clause;
