/** What a parse consists of: sentences, words, readings and features. All are immutable. */
package fi.sukkula.tree;
