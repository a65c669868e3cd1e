/** Answers Finnish questions from an SQL database. Start from {@link fi.sukkula.query.Database}. */
package fi.sukkula.query;
