package fi.sukkula.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Set;

/**
 * What the rest of a clause says about one of its phrases.
 *
 * @param about the measure that the phrase is predicated of, if one is named
 * @param verb what the verb is about; empty for a verb such as olla
 * @param aggregate that of an adverb such as keskimäärin
 * @param others whether a name in it must be another row than the one that is restricted
 */
record Setting(@Nullable Measure about, Set<Part> verb, @Nullable Aggregate aggregate, boolean negated, boolean others) {
  static final Setting NONE = new Setting(null, Set.of(), null, false, false);

  private static final List<String> TIMES = WordList.FINNISH.keys("name", "time");

  Setting about(Measure measure) {
    return new Setting(measure, verb, aggregate, negated, others);
  }

  Setting with(Aggregate function) {
    return new Setting(about, verb, function, negated, others);
  }

  /** Whether a time column tells when the verb happened. A writer's birth is not when she wrote. */
  boolean isDatedBy(Column time, Schema schema) {
    boolean ofTheVerb = verb.stream().anyMatch(part -> part.equals(time.table()) || (part instanceof Column key && key.table().equals(time.table()) && schema.isForeignKey(key)));
    boolean plain = TIMES.contains(Names.key(time.name()));
    return verb.isEmpty() || verb.contains(time.stored()) || (ofTheVerb && (plain || schema.holdsEvents(time.table())));
  }
}
