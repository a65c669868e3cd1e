/**
 * What the commands share: the terminal, common options, input files and exit statuses. {@code
 * fi.sukkula.cli.Main} lists the commands.
 */
package fi.sukkula.internal.cli;
