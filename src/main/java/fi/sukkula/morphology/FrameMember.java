package fi.sukkula.morphology;

import fi.sukkula.tree.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A word of a multi-word verb.
 *
 * @param form as in the dictionary form of the whole
 * @param objectLemma its lemma if it is the object, whose case varies; null if the form is fixed
 */
@Internal
public record FrameMember(String form, @Nullable String objectLemma) {}
