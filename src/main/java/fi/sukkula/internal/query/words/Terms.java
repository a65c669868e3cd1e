package fi.sukkula.internal.query.words;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.query.schema.Deadline;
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
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Looks up the words of a question, and joins those that make one name, phrase or quotation. */
public record Terms(
    Vocabulary vocabulary,
    StoredValues values,
    WordForms morphology,
    Deadline deadline,
    LocalDate today) {
  private static final Pattern QUOTE = Pattern.compile("[\"'”“’‘»«]");
  private static final int FURTHEST_HALF = 5;

  public List<Term> of(Segment question) throws SQLException {
    List<Token> tokens = new ArrayList<>();
    Map<Integer, Integer> quotations = new HashMap<>();
    int opened = -1;
    for (Token token : question.tokens()) {
      if (!QUOTE.matcher(token.form()).matches()) {
        tokens.add(token);
      } else if (opened < 0 || opened == tokens.size()) {
        opened = tokens.size();
      } else {
        quotations.put(opened, tokens.size() - 1);
        opened = -1;
      }
    }
    completeHalves(tokens);
    List<Spelling> words =
        tokens.stream().map(token -> new Spelling(token.form(), morphology)).toList();
    List<Term> plain = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      deadline.check();
      Term term =
          new Term(tokens.get(at), new WordSenses(vocabulary, morphology).of(words.get(at)));
      plain.add(at > 0 && plain.get(at - 1).isAny(Cue.WHICH) ? term.withoutImperatives() : term);
    }
    List<Match> matches =
        Schema.joined(
            values.find(words),
            values.search(words, wanted(words, plain), Term.tablesNamedBy(plain)));
    List<Term> terms = new ArrayList<>();
    for (int at = 0; at < words.size(); ) {
      deadline.check();
      Run run = run(at, quotations.getOrDefault(at, -1), tokens, words, plain, matches);
      terms.add(run.term());
      at = run.last() + 1;
    }
    for (int at = 1; at < terms.size(); at++) {
      terms.set(at, new Lettering(morphology).of(terms, at));
    }
    return terms;
  }

  /**
   * The etu- of "etu- ja sukunimi" is etunimi, and the 30- of "30- tai 40-vuotias" is 30-vuotias.
   */
  private void completeHalves(List<Token> tokens) {
    for (int at = 0; at < tokens.size(); at++) {
      Token half = tokens.get(at);
      for (int later = at + 2;
          half.form().matches(".*[\\p{L}\\d]-")
              && later < Math.min(tokens.size(), at + FURTHEST_HALF);
          later++) {
        String whole = tokens.get(later).form();
        List<String> parts = morphology.standardCandidates(whole).get(0).reading().parts();
        int cut =
            whole.indexOf('-') > 0
                ? whole.indexOf('-')
                : parts.size() > 1 ? parts.get(0).length() : whole.length();
        if (cut < whole.length() - 1) {
          tokens.set(
              at,
              new Token(
                  half.form().substring(0, half.form().length() - 1) + whole.substring(cut),
                  half.start(),
                  half.end(),
                  half.spaceAfter()));
          break;
        }
      }
    }
  }

  /** The words that are worth searching the large columns for. */
  private static List<Spelling> wanted(List<Spelling> words, List<Term> plain) {
    List<Spelling> wanted = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      boolean numbersAName =
          at > 0
              && Character.isDigit(words.get(at).form.charAt(0))
              && plain.get(at - 1).allSenses().noneMatch(Cue.class::isInstance);
      if (plain.get(at).isUnknown() || numbersAName || (at > 0 && words.get(at).isCapitalised())) {
        wanted.add(words.get(at));
      }
    }
    return wanted;
  }

  private record Run(Term term, int last) {}

  /** The longest term that starts at a word. {@code quoted} is where its quotation ends, or -1. */
  private Run run(
      int first,
      int quoted,
      List<Token> tokens,
      List<Spelling> words,
      List<Term> plain,
      List<Match> matches) {
    int last =
        matches.stream()
            .filter(match -> match.first() == first)
            .mapToInt(Match::last)
            .max()
            .orElse(first);
    List<Match> found =
        matches.stream().filter(match -> match.first() == first && match.last() == last).toList();
    if (quoted >= first && (found.isEmpty() || last <= quoted)) {
      boolean whole =
          !found.isEmpty()
              && words.subList(last + 1, quoted + 1).stream().allMatch(Spelling::isPunctuation);
      Token token = joined(tokens.subList(first, quoted + 1));
      List<Sense> senses =
          Schema.joined(
              whole ? ValueSenses.of(found) : List.of(), List.of(new Sense.Text(token.form())));
      return new Run(
          new Term(token, Map.of(asName(token.form(), Case.NOMINATIVE), senses)), quoted);
    }
    RelativeDates.Found date =
        RelativeDates.at(
            words.subList(first, words.size()), plain.subList(first, words.size()), today);
    if (date != null && first + date.words() > last) {
      return phrase(first, date.words(), List.of(date.period()), tokens, words);
    }
    Run longest = null;
    for (List<String> phrase : vocabulary.phrases()) {
      int end = first + phrase.size() - 1;
      if (end < words.size()
          && end > Math.max(last, longest == null ? 0 : longest.last())
          && IntStream.range(0, phrase.size())
              .allMatch(i -> words.get(first + i).isFormOf(phrase.get(i)))) {
        List<Sense> senses = vocabulary.senses(String.join(" ", phrase), WordClass.X);
        longest = senses.isEmpty() ? longest : phrase(first, phrase.size(), senses, tokens, words);
      }
    }
    if (longest != null || last > first) {
      return longest != null
          ? longest
          : new Run(name(joined(tokens.subList(first, last + 1)), found), last);
    }
    boolean isName =
        first > 0
            && words.get(first).isCapitalised()
            && !words.get(first - 1).isCapitalised()
            && !words.get(first - 1).form.matches("[.?!]");
    return new Run(
        new Compounds(vocabulary, values, morphology)
            .split(
                new ValueSenses(values, morphology)
                    .added(plain.get(first), words.get(first), found, isName),
                words.get(first)),
        first);
  }

  /** A phrase is read as its last word is. */
  private static Run phrase(
      int first, int length, List<Sense> senses, List<Token> tokens, List<Spelling> words) {
    Map<Reading, List<Sense>> read = new LinkedHashMap<>();
    words.get(first + length - 1).readings.forEach(reading -> read.put(reading, senses));
    return new Run(
        new Term(joined(tokens.subList(first, first + length)), read), first + length - 1);
  }

  private static Token joined(List<Token> tokens) {
    Token last = tokens.get(tokens.size() - 1);
    String form =
        tokens.stream()
            .map(token -> token.form() + (token.spaceAfter() ? " " : ""))
            .collect(Collectors.joining())
            .strip();
    return new Token(form, tokens.get(0).start(), last.end(), last.spaceAfter());
  }

  private static Reading asName(String lemma, Case inCase) {
    return new Reading(lemma, WordClass.PROPN, Features.of(inCase, GrammaticalNumber.SINGULAR));
  }

  private static Term name(Token token, List<Match> matches) {
    Map<Reading, List<Sense>> senses = new LinkedHashMap<>();
    for (Match match : matches) {
      List<Case> cases =
          match.readings().stream()
              .flatMap(reading -> reading.features().get(Case.class).stream())
              .toList();
      for (Case inCase : cases.isEmpty() ? List.of(Case.NOMINATIVE) : cases) {
        senses.put(asName(matches.get(0).value(), inCase), ValueSenses.of(matches));
      }
    }
    return new Term(token, senses);
  }
}
