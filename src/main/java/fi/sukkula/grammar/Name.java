package fi.sukkula.grammar;

/** A name where it is declared or used. */
record Name(String text, Place place) {}
