/**
 * The bilingual lexicon, with what each verb and adposition governs, and the refusal of what lies
 * outside it.
 */
package fi.sukkula.internal.translate.lexicon;
