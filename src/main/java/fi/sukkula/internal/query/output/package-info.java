/**
 * What the command and the server share: opening a database read-only, and writing its answers as a
 * table, JSON or CSV.
 */
package fi.sukkula.internal.query.output;
