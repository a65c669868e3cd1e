package fi.sukkula.machine;

import org.jspecify.annotations.Nullable;

/**
 * An attached phrase.
 *
 * @param phrase what was attached
 * @param link how
 * @param inner the dependant attached before it on the same side, or null
 */
public record Dependant(Constituent phrase, Link link, @Nullable Dependant inner) {}
