/** Sukkula, a Finnish dependency parser. Start from {@link fi.sukkula.Parser}. */
package fi.sukkula;
