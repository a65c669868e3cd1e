/**
 * The rule language. A rule travels through {@code GrammarFiles}, {@code SyntaxReader}, {@code
 * Checker}, {@code Symbols}, {@code Paths} and {@code ClassEmitter}; {@code Compilation} drives
 * them.
 */
@Internal
package fi.sukkula.grammar;

import fi.sukkula.tree.Internal;
