package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.WordList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the rest of a clause says about one of its phrases.
 *
 * @param about the measure that the phrase is predicated of, if one is named
 * @param verb what the verb is about; empty for a verb such as olla
 * @param mentioned the tables of its subject and object
 * @param aggregate that of an adverb such as keskimäärin
 */
record Setting(
    @Nullable Measure about,
    Set<Part> verb,
    Set<Table> mentioned,
    @Nullable Aggregate aggregate,
    boolean negated,
    Naming naming) {
  static final Setting NONE = new Setting(null, Set.of(), Set.of(), null, false, Naming.ANY);

  private static final List<String> TIMES = WordList.FINNISH.keys("name", "time");

  /** Which rows a noun phrase of the clause may name. */
  enum Naming {
    ANY,
    /** Not those that are restricted: "Mitä Linna kirjoitti?" does not ask for writers. */
    OTHER_ROWS,
    /** A subject names those very rows: "Kuinka vanha Linna on?" is not about his readers. */
    SAME_ROWS
  }

  /** Whether a column may be what the clause says something of. */
  boolean admits(@Nullable Column column, Schema schema) {
    return column == null || !column.isTime() || isDatedBy(column, schema);
  }

  Setting about(Measure measure) {
    return new Setting(measure, verb, mentioned, aggregate, negated, naming);
  }

  Setting with(Aggregate function) {
    return new Setting(about, verb, mentioned, function, negated, naming);
  }

  /** Whether a time column tells when the verb happened. A writer's birth is not when she wrote. */
  boolean isDatedBy(Column time, Schema schema) {
    boolean ofTheVerb =
        verb.stream()
            .anyMatch(
                part ->
                    part.equals(time.table())
                        || (part instanceof Column key
                            && key.table().equals(time.table())
                            && schema.isForeignKey(key)));
    boolean plain = TIMES.contains(Names.key(time.name()));
    return verb.isEmpty()
        || verb.contains(time.stored())
        || (ofTheVerb && (plain || schema.holdsEvents(time.table())));
  }
}
