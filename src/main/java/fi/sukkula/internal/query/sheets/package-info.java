/** Loads CSV and Excel files, as people save them, into an SQLite database in memory. */
package fi.sukkula.internal.query.sheets;
