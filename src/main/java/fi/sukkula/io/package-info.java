/** How bad input is reported: {@link fi.sukkula.io.InputException}. */
package fi.sukkula.io;
