/**
 * What a database holds: its tables, columns and keys, and the time-limited statements that find
 * them out. Knows nothing of questions.
 */
package fi.sukkula.internal.query.schema;
