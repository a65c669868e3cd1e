/**
 * The command {@code ask}, which puts questions to a database from arguments, a pipe or a prompt.
 */
package fi.sukkula.internal.cli.ask;
