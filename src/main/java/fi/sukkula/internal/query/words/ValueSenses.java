package fi.sukkula.internal.query.words;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.paradigm.Derivations;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.words.StoredValues.Match;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds to a word the stored values that it names. */
record ValueSenses(StoredValues values, WordForms morphology) {
  private static final int SHORTEST_PLACE = 4;

  /** The tasks of words that are just as likely to name a value. */
  private static final Set<Cue> OF_CONTENT =
      Set.of(
          Cue.LIGHT,
          Cue.CHANGE,
          Cue.JOIN,
          Cue.PERSON,
          Cue.ROW,
          Cue.QUANTITY,
          Cue.ENDS,
          Cue.GROWTH,
          Cue.TEXT,
          Cue.SHARE);

  /** A capital in the middle of a question makes a word the name that it matches, if it does. */
  Term added(Term term, Spelling word, List<Match> found, boolean isName) {
    boolean exact = found.stream().anyMatch(ValueSenses::isOwnSingular);
    boolean function =
        term.allSenses().anyMatch(sense -> sense instanceof Cue && !OF_CONTENT.contains(sense));
    List<Match> matches =
        found.stream()
            .filter(match -> match.cost() < StoredValues.LAST_WORD_TRANSLATED || term.isUnknown())
            .filter(match -> !exact || match.cost() > 1 || isOwnSingular(match))
            .filter(
                match ->
                    isName
                        || !function
                        || (match.cost() == 1
                            && match.value().length() > 2
                            && (match.value().chars().anyMatch(Character::isLowerCase)
                                || match.value().equals(word.form))))
            .toList();
    Map<Reading, List<Sense>> senses =
        new LinkedHashMap<>(isName && !matches.isEmpty() ? Map.of() : term.senses());
    for (Match match : matches) {
      for (Reading reading : match.readings()) {
        senses.put(
            reading,
            Schema.joined(
                isName ? List.of() : term.senses().getOrDefault(reading, List.of()), of(matches)));
      }
    }
    // Vaativa names a value of vaativuus, and not just any.
    senses.replaceAll(
        (reading, all) -> all.stream().filter(sense -> !isVerbOf(sense, matches)).toList());
    senses
        .entrySet()
        .removeIf(read -> read.getValue().isEmpty() && read.getKey().wordClass() == WordClass.VERB);
    for (Reading reading : matches.isEmpty() && !function ? word.readings : List.<Reading>of()) {
      List<Sense> derived = of(derived(Names.lower(reading.lemma())));
      if (!derived.isEmpty()) {
        senses.merge(reading, derived, Schema::joined);
      }
    }
    return new Term(term.token(), senses);
  }

  /** Haukea names a stored hauki sooner than the stored hauet. */
  private static boolean isOwnSingular(Match match) {
    return match.readings().stream()
        .anyMatch(
            reading ->
                reading.features().has(GrammaticalNumber.SINGULAR)
                    && reading.lemma().equalsIgnoreCase(match.value().strip()));
  }

  private static boolean isVerbOf(Sense sense, List<Match> values) {
    return sense instanceof Sense.Verb verb
        && values.stream().anyMatch(value -> verb.parts().contains(value.column()));
  }

  /** The value in maanantaisin or turkulainen. */
  private List<Match> derived(String lemma) {
    List<Match> matches = new ArrayList<>();
    WordList.FINNISH.with(lemma).stream()
        .filter(line -> line.kind().equals("value"))
        .forEach(
            line -> matches.addAll(values.find(List.of(new Spelling(line.target(), morphology)))));
    String place = Derivations.root(WordClass.ADJ, "Lainen", lemma);
    // Its last letter may have changed: Lahti, lahtelainen.
    return matches.isEmpty() && place != null && place.length() >= SHORTEST_PLACE
        ? values.beginningWith(place.substring(0, place.length() - 1), 0)
        : matches;
  }

  /** One sense for all the spellings that a column has of a value. */
  static List<Sense> of(List<Match> matches) {
    Map<List<Object>, List<Match>> alike = new LinkedHashMap<>();
    for (Match match : matches) {
      alike
          .computeIfAbsent(
              List.of(match.column(), Names.lower(match.value()).strip()), key -> new ArrayList<>())
          .add(match);
    }
    return alike.values().stream()
        .<Sense>map(
            same ->
                new Sense.Value(
                    same.get(0).column(),
                    same.stream().<Object>map(Match::value).distinct().toList(),
                    same.stream().mapToInt(Match::cost).min().orElseThrow()))
        .toList();
  }
}
