package fi.sukkula.tree;

import fi.sukkula.internal.Internal;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What is known of one word. */
@Internal
public record WordMeaning(
    @Nullable String role,
    @Nullable BigDecimal value,
    @Nullable MultiWordVerb multiWordVerb,
    @Nullable Construction construction) {
  static final WordMeaning NOTHING = new WordMeaning(null, null, null, null);
}
