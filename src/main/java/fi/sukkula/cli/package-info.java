/** Starts the command line. Its flags are a contract; its classes are not. */
package fi.sukkula.cli;
