package fi.sukkula.internal.grammar.tools;

import fi.sukkula.internal.grammar.syntax.Place;
import java.util.List;

/**
 * A test that kept one alternative of a relation from holding.
 *
 * @param place where it stands
 * @param relations the relation asked about, then those through which it called the test
 * @param test the test as it is written
 * @param reason what was wrong, such as {@code D does not meet ~Number}
 */
public record FailedTest(Place place, List<String> relations, String test, String reason) {}
