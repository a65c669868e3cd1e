/**
 * Writes a typed query as one SELECT with parameters, for SQLite or PostgreSQL, and reads the cells
 * of its result.
 */
package fi.sukkula.internal.query.sql;
