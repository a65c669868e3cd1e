package fi.sukkula.internal.morphology.analysis;

import fi.sukkula.tree.Reading;

/**
 * One reading that a form may have, before its context is looked at.
 *
 * @param reading the lemma, word class and features
 * @param origin how it was found
 * @param cost a small penalty: 0 for a usual form of a common word, more for rare forms and words
 */
public record Candidate(Reading reading, Origin origin, int cost) {}
