/** The subcommands of {@code grammar}, for those who write rules, and their reports. */
package fi.sukkula.internal.cli.grammar;
