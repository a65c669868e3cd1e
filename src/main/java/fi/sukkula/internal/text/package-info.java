/**
 * Splits text into sentences and words as the Turku treebank does. {@code Segmenter} is the way in;
 * the abbreviations that it knows are in {@code lexicon/}.
 */
package fi.sukkula.internal.text;
