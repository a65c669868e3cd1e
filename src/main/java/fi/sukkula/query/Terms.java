package fi.sukkula.query;

import fi.sukkula.morphology.Morphology;
import fi.sukkula.morphology.Numeral;
import fi.sukkula.query.StoredValues.Match;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Mood;
import fi.sukkula.tree.Person;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Segment;
import fi.sukkula.tree.Tense;
import fi.sukkula.tree.Token;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Voice;
import fi.sukkula.tree.WordClass;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Looks up the words of a question, and joins those that name one stored value. */
record Terms(Vocabulary vocabulary, StoredValues values, Morphology morphology) {
  private static final Pattern QUOTE = Pattern.compile("[\"'”“’‘»«]");
  private static final Pattern NATIVE_OF = Pattern.compile("(.{3,}).l[aä]inen");
  private static final Pattern GROUPWISE = Pattern.compile("(.{2,}?i)(?:ttain|ttäin)");
  private static final int SHORTEST_PART = 3;

  List<Term> of(Segment question) throws SQLException {
    List<Token> tokens =
        question.tokens().stream().filter(token -> !QUOTE.matcher(token.form()).matches()).toList();
    List<Spelling> words =
        tokens.stream().map(token -> new Spelling(token.form(), morphology)).toList();
    List<Term> plain = new ArrayList<>();
    List<Spelling> wanted = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      plain.add(new Term(tokens.get(at), senses(words.get(at))));
      boolean numbersAName =
          at > 0
              && Character.isDigit(words.get(at).form.charAt(0))
              && plain.get(at - 1).allSenses().noneMatch(Cue.class::isInstance);
      if (plain.get(at).isUnknown() || numbersAName || (at > 0 && words.get(at).isCapitalised())) {
        wanted.add(words.get(at));
      }
    }
    List<Match> matches = Schema.joined(values.find(words), values.search(words, wanted));
    List<Term> terms = new ArrayList<>();
    for (int at = 0; at < words.size(); ) {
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

  private Map<Reading, List<Sense>> senses(Spelling word) {
    Map<Reading, List<Sense>> senses = new LinkedHashMap<>();
    for (Reading reading : word.readings) {
      List<Sense> found = senses(word, reading);
      if (!found.isEmpty()
          || reading.wordClass() == WordClass.PUNCT
          || isExactNumeral(word, reading)) {
        senses.put(reading, found);
      }
    }
    return senses;
  }

  private List<Sense> senses(Spelling word, Reading reading) {
    String lemma = Names.lower(reading.lemma()).replaceFirst("^-(?=\\p{L})", "");
    if (Character.isDigit(word.form.charAt(0))) {
      return figures(lemma);
    }
    Features features = reading.features();
    if (features.has(Case.INSTRUCTIVE)) {
      // Lainatuin is a superlative, and kerroin no form of kerta, whatever else they could be.
      return List.of();
    } else if ((features.has(Case.ABLATIVE) || features.has(Case.INESSIVE))
        && features.has(GrammaticalNumber.SINGULAR)
        && !vocabulary.per(lemma).isEmpty()) {
      return vocabulary.per(lemma);
    }
    // Yhdessäkään and missäkin are not what yksi and mikä are.
    String clitic = features.value("Clitic").orElse("");
    String fused = clitic.equals("Kaan") ? lemma + "kään" : lemma.replaceFirst("kä$", "") + "kin";
    if (clitic.matches("Kaan|Kin") && !WordList.FINNISH.with(fused).isEmpty()) {
      return vocabulary.senses(fused, reading.wordClass());
    }
    Set<Sense> senses = new LinkedHashSet<>(vocabulary.senses(lemma, reading.wordClass()));
    if (!lemma.equals(word.lower) && !reading.features().has(VerbForm.FINITE)) {
      senses.addAll(vocabulary.senses(word.lower, WordClass.X));
    }
    if (senses.isEmpty()
        && (reading.features().has(Degree.SUPERLATIVE)
            || reading.features().has(Degree.COMPARATIVE))) {
      morphology.analyze(lemma).stream()
          .filter(plain -> plain.features().has(VerbForm.PARTICIPLE))
          .flatMap(participle -> vocabulary.senses(participle.lemma(), WordClass.VERB).stream())
          .filter(Sense.Verb.class::isInstance)
          .forEach(senses::add);
    }
    if (reading.wordClass() == WordClass.NOUN) {
      // The koko that inflects is a size.
      senses.remove(Cue.ALL);
    }
    if (reports(reading)) {
      senses.removeAll(List.of(Cue.COMMAND, Cue.TALLY));
    }
    if (senses.isEmpty() && reading.wordClass() != WordClass.VERB) {
      senses.addAll(numberAndUnit(lemma));
    }
    Matcher groupwise = GROUPWISE.matcher(word.lower);
    if (senses.isEmpty() && groupwise.matches() && reading.wordClass() == WordClass.ADV) {
      String plural = groupwise.group(1) + (word.lower.endsWith("ain") ? "ssa" : "ssä");
      morphology
          .analyze(plural)
          .forEach(noun -> senses.addAll(vocabulary.senses(noun.lemma(), WordClass.NOUN)));
      senses.removeIf(sense -> !(sense instanceof Sense.Noun || sense instanceof Sense.Attribute));
      senses.addAll(senses.isEmpty() ? List.of() : List.of(Cue.GROUPWISE));
    } else if (senses.isEmpty() && lemma.endsWith("järjestys")) {
      senses.addAll(vocabulary.senses(lemma.replaceFirst("-?järjestys$", ""), WordClass.NOUN));
      senses.addAll(senses.isEmpty() ? List.of() : List.of(Cue.ORDER));
    }
    return List.copyOf(senses);
  }

  /** Laskevat and järjestettiin tell of something, and ask for nothing. */
  private static boolean reports(Reading reading) {
    Features features = reading.features();
    return reading.wordClass() == WordClass.VERB
        && features.has(Mood.INDICATIVE)
        && (features.has(Tense.PAST) || features.has(Person.THIRD) || features.has(Voice.PASSIVE));
  }

  /** Kuusivuotias is 6-vuotias. */
  private List<Sense> numberAndUnit(String lemma) {
    for (int cut = SHORTEST_PART; cut <= lemma.length() - SHORTEST_PART; cut++) {
      BigDecimal number = morphology.numberOfWord(lemma.substring(0, cut));
      List<Sense> senses =
          number == null ? List.of() : figures(number.toPlainString() + "-" + lemma.substring(cut));
      if (!senses.isEmpty()) {
        return senses;
      }
    }
    return List.of();
  }

  private List<Sense> figures(String lemma) {
    return Figures.senses(lemma, unit -> vocabulary.senses(unit, WordClass.NOUN));
  }

  /** Toistakymmentä and tuhansia have values too, but nothing can be compared with them. */
  private boolean isExactNumeral(Spelling word, Reading reading) {
    if (reading.features().has(GrammaticalNumber.PLURAL)
        || morphology.numberOfLemma(reading.lemma()) == null) {
      return reading.features().value("NumType").isPresent()
          && word.form.matches("-?\\d[\\d ,]*(\\.|:\\p{L}+)?");
    }
    return reading.lemma().startsWith("puoli")
        || morphology.readNumeral(word.lower).stream()
            .anyMatch(numeral -> numeral.kind() != Numeral.Kind.APPROXIMATIVE);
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
    Matcher nativeOf = NATIVE_OF.matcher(lemma);
    if (matches.isEmpty() && nativeOf.matches()) {
      return values.beginningWith(nativeOf.group(1), 0);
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
