/**
 * Translates a fragment of English and Finnish. Start from {@link fi.sukkula.translate.Translator}.
 */
package fi.sukkula.translate;
