/** Turns a file of any kind into sentences that know their document. */
package fi.sukkula.internal.input;
