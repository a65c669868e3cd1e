package fi.sukkula.internal.grammar.syntax;

/** A name where it is declared or used. */
public record Name(String text, Place place) {}
