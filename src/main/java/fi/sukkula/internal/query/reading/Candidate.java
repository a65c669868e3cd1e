package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Query;
import java.util.List;
import java.util.function.Supplier;

/**
 * A query that a question may mean.
 *
 * @param prior the part of the score that was not learned
 * @param features what the learned weights were asked, for training
 */
public record Candidate(Query query, float score, float prior, Supplier<List<String>> features) {}
