package fi.sukkula.internal.query.logic;

/** What a noun phrase stands for. */
public sealed interface Referent permits Things, Property {}
