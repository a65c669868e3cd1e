package fi.sukkula.internal.query.words;

import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.tree.Reading;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A word of a question, or the words of one name, with each reading that has a sense. */
public record Term(Token token, Map<Reading, List<Sense>> senses) {
  /** What the word may mean when the parser has read it so. */
  public List<Sense> senses(Reading reading) {
    return senses.getOrDefault(reading, List.of());
  }

  public boolean isUnknown() {
    return senses.isEmpty();
  }

  public Stream<Sense> allSenses() {
    return senses.values().stream().flatMap(List::stream);
  }

  public static Set<Table> tablesNamedBy(List<Term> terms) {
    return terms.stream()
        .flatMap(Term::allSenses)
        .filter(Sense.Noun.class::isInstance)
        .map(noun -> ((Sense.Noun) noun).table())
        .collect(Collectors.toSet());
  }
}
