package fi.sukkula.internal.query.words;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.paradigm.Derivations;
import fi.sukkula.internal.query.schema.Deadline;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.words.StoredValues.Match;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Looks up the words of a question, and joins those that name one stored value. */
public record Terms(
    Vocabulary vocabulary, StoredValues values, WordForms morphology, Deadline deadline) {
  private static final Pattern QUOTE = Pattern.compile("[\"'”“’‘»«]");

  private static final int SHORTEST_PART = 3;

  public List<Term> of(Segment question) throws SQLException {
    List<Token> tokens =
        question.tokens().stream().filter(token -> !QUOTE.matcher(token.form()).matches()).toList();
    List<Spelling> words =
        tokens.stream().map(token -> new Spelling(token.form(), morphology)).toList();
    List<Term> plain = new ArrayList<>();
    List<Spelling> wanted = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      deadline.check();
      plain.add(new Term(tokens.get(at), new WordSenses(vocabulary, morphology).of(words.get(at))));
      boolean numbersAName =
          at > 0
              && Character.isDigit(words.get(at).form.charAt(0))
              && plain.get(at - 1).allSenses().noneMatch(Cue.class::isInstance);
      if (plain.get(at).isUnknown() || numbersAName || (at > 0 && words.get(at).isCapitalised())) {
        wanted.add(words.get(at));
      }
    }
    List<Match> matches =
        Schema.joined(values.find(words), values.search(words, wanted, Term.tablesNamedBy(plain)));
    List<Term> terms = new ArrayList<>();
    for (int at = 0; at < words.size(); ) {
      deadline.check();
      int first = at;
      int last =
          matches.stream()
              .filter(match -> match.first() == first)
              .mapToInt(Match::last)
              .max()
              .orElse(first);
      List<Match> found =
          matches.stream().filter(match -> match.first() == first && match.last() == last).toList();
      boolean isName =
          first > 0 && words.get(first).isCapitalised() && !words.get(first - 1).isCapitalised();
      terms.add(
          last > first
              ? name(tokens.subList(first, last + 1), found)
              : withValues(plain.get(first), words.get(first), found, isName));
      at = last + 1;
    }
    return terms;
  }

  private static Term name(List<Token> tokens, List<Match> matches) {
    Token last = tokens.get(tokens.size() - 1);
    String form =
        tokens.stream()
            .map(token -> token.form() + (token.spaceAfter() ? " " : ""))
            .collect(Collectors.joining())
            .strip();
    Map<Reading, List<Sense>> senses = new LinkedHashMap<>();
    for (Match match : matches) {
      List<Case> cases =
          match.readings().stream()
              .flatMap(reading -> reading.features().get(Case.class).stream())
              .toList();
      for (Case inCase : cases.isEmpty() ? List.of(Case.NOMINATIVE) : cases) {
        senses.put(
            new Reading(
                matches.get(0).value(),
                WordClass.PROPN,
                Features.of(inCase, GrammaticalNumber.SINGULAR)),
            values(matches));
      }
    }
    return new Term(new Token(form, tokens.get(0).start(), last.end(), last.spaceAfter()), senses);
  }

  /** A capital in the middle of a question makes a word the name that it matches, if it does. */
  private Term withValues(Term term, Spelling word, List<Match> found, boolean isName) {
    boolean exact = found.stream().anyMatch(Terms::isOwnSingular);
    List<Match> matches =
        found.stream()
            .filter(match -> !exact || match.cost() > 1 || isOwnSingular(match))
            .filter(
                match ->
                    match.cost() == 1
                        || isName
                        || term.isUnknown()
                        || term.allSenses().noneMatch(Cue.class::isInstance))
            .toList();
    Map<Reading, List<Sense>> senses =
        new LinkedHashMap<>(isName && !matches.isEmpty() ? Map.of() : term.senses());
    for (Match match : matches) {
      for (Reading reading : match.readings()) {
        List<Sense> own = isName ? List.of() : term.senses(reading);
        senses.put(reading, Schema.joined(own, values(matches)));
      }
    }
    // Vaativa names a value of vaativuus, and not just any.
    senses.replaceAll(
        (reading, all) -> all.stream().filter(sense -> !isVerbOf(sense, matches)).toList());
    senses
        .entrySet()
        .removeIf(read -> read.getValue().isEmpty() && read.getKey().wordClass() == WordClass.VERB);
    if (senses.isEmpty()) {
      for (Reading reading : word.readings) {
        List<Sense> derived = values(withinWord(Names.lower(reading.lemma())));
        if (!derived.isEmpty()) {
          senses.put(reading, derived);
        }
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

  /** The value in turkulainen, or in a compound such as myyntiosasto or Algebra-kurssi. */
  private List<Match> withinWord(String lemma) {
    List<Match> matches = new ArrayList<>();
    WordList.FINNISH.with(lemma).stream()
        .filter(line -> line.kind().equals("value"))
        .forEach(
            line -> matches.addAll(values.find(List.of(new Spelling(line.target(), morphology)))));
    String place = Derivations.root(WordClass.ADJ, "Lainen", lemma);
    if (matches.isEmpty() && place != null && place.length() > SHORTEST_PART) {
      // Its last letter may have changed: Lahti, lahtelainen.
      return values.beginningWith(place.substring(0, place.length() - 1), 0);
    }
    for (int cut = 2; cut <= lemma.length() - SHORTEST_PART; cut++) {
      List<Match> firsts =
          values.find(
              List.of(
                  new Spelling(lemma.substring(0, cut).replaceFirst("(?<=.)-$", ""), morphology)));
      for (Sense last :
          firsts.isEmpty()
              ? List.<Sense>of()
              : vocabulary.senses(lemma.substring(cut), WordClass.NOUN)) {
        firsts.stream()
            .filter(
                first ->
                    (last instanceof Sense.Noun noun && noun.table().equals(first.column().table()))
                        || (last instanceof Sense.Attribute attribute
                            && attribute.column().equals(first.column())))
            .forEach(matches::add);
      }
    }
    return matches;
  }

  /** One sense for all the spellings that a column has of a value. */
  private static List<Sense> values(List<Match> matches) {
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
                    same.get(0).cost()))
        .toList();
  }
}
