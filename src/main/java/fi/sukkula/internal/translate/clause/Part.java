package fi.sukkula.internal.translate.clause;

import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.tree.Degree;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a clause holds beside its subject and verb. */
public sealed interface Part {
  /** The entries that it uses. */
  Stream<Entry> entries();

  /** Whether it is a question word, or has one. */
  default boolean asks() {
    return false;
  }

  /** A noun in one of the verb's slots. */
  record Argument(String slot, Nominal noun) implements Part {
    @Override
    public Stream<Entry> entries() {
      return noun.entries();
    }

    @Override
    public boolean asks() {
      return noun.asks();
    }
  }

  /** A prepositional phrase that the verb does not govern. */
  record Circumstance(Entry preposition, Nominal noun) implements Part {
    @Override
    public Stream<Entry> entries() {
      return Stream.concat(Stream.of(preposition), noun.entries());
    }
  }

  record Adverb(Entry adverb, @Nullable Entry intensifier, boolean focus) implements Part {
    @Override
    public Stream<Entry> entries() {
      return Stream.concat(Stream.ofNullable(intensifier), Stream.of(adverb));
    }

    @Override
    public boolean asks() {
      return adverb.is("question");
    }
  }

  /** An adjective, and any that a conjunction joins to it. */
  record Quality(
      Entry adjective,
      Degree degree,
      @Nullable Entry intensifier,
      boolean focus,
      @Nullable Entry conjunction,
      @Nullable Quality next)
      implements Part {
    @Override
    public Stream<Entry> entries() {
      Stream<Entry> own = Stream.of(intensifier, adjective, conjunction).filter(Objects::nonNull);
      return Stream.concat(own, Stream.ofNullable(next).flatMap(Part::entries));
    }
  }

  /** A subordinate clause, an infinitive or a participial phrase. */
  record Embedded(Clause clause) implements Part {
    @Override
    public Stream<Entry> entries() {
      return clause.entries();
    }
  }
}
