/**
 * From the senses and trees of a question to ranked queries. A word's meanings come from {@code
 * WordMeanings}; {@code Marking} and {@code Joining} hold the operators that join two of them.
 */
package fi.sukkula.internal.query.reading;
