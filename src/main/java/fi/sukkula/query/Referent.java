package fi.sukkula.query;

/** What a noun phrase stands for. */
sealed interface Referent permits Things, Property {}
