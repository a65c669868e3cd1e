package fi.sukkula.internal.query.words;

import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Mood;
import fi.sukkula.tree.Reading;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A word of a question, or the words of one name or phrase.
 *
 * @param senses for each reading that has any; punctuation has an empty list
 * @param splits the ways in which it is a compound of two known words
 */
public record Term(Token token, Map<Reading, List<Sense>> senses, List<List<Term>> splits) {
  Term(Token token, Map<Reading, List<Sense>> senses) {
    this(token, senses, List.of());
  }

  /** The same word with one sense alone. */
  public Term meaning(Sense sense) {
    Map<Reading, List<Sense>> only = new LinkedHashMap<>();
    readings().forEach(reading -> only.put(reading, List.of(sense)));
    return new Term(token, only);
  }

  /** Those that the parser may choose among. A compound inflects as its last part. */
  public List<Reading> readings() {
    return senses.isEmpty() && !splits.isEmpty()
        ? splits.get(0).get(1).readings()
        : List.copyOf(senses.keySet());
  }

  public List<Case> cases() {
    return readings().stream()
        .flatMap(reading -> reading.features().get(Case.class).stream())
        .toList();
  }

  /** The kokoa of "mitä kokoa" is no command. */
  Term withoutImperatives() {
    Map<Reading, List<Sense>> rest = new LinkedHashMap<>(senses);
    rest.keySet()
        .removeIf(
            reading ->
                reading.features().has(Mood.IMPERATIVE)
                    || reading.features().value("Connegative").isPresent());
    return new Term(token, rest, splits);
  }

  public boolean isUnknown() {
    return senses.isEmpty() && splits.isEmpty();
  }

  /** With those of its parts. */
  public Stream<Sense> allSenses() {
    return Stream.concat(
        senses.values().stream().flatMap(List::stream),
        splits.stream().flatMap(List::stream).flatMap(Term::allSenses));
  }

  /** Whether the whole word has one of these tasks. */
  public boolean isAny(Cue... cues) {
    for (List<Sense> some : senses.values()) {
      for (Cue cue : cues) {
        if (some.contains(cue)) {
          return true;
        }
      }
    }
    return false;
  }

  public static Set<Table> tablesNamedBy(List<Term> terms) {
    return terms.stream()
        .flatMap(Term::allSenses)
        .filter(Sense.Noun.class::isInstance)
        .map(noun -> ((Sense.Noun) noun).table())
        .collect(Collectors.toSet());
  }
}
