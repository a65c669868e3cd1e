/**
 * The typed query that a question means: things, their properties, conditions, groups and ranks.
 * Knows neither Finnish nor SQL.
 */
package fi.sukkula.internal.query.logic;
