package fi.sukkula.meaning;

import fi.sukkula.tree.Internal;
import fi.sukkula.tree.Meanings;

/** Hands each question about a tree to the class that answers it. */
@Internal
public final class FinnishMeanings implements Meanings {}
