package fi.sukkula.internal.translate.finnish;

import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.analysis.Candidate;
import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Lexicon;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Person;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Tense;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parses Finnish with only those readings of its words that the bilingual lexicon can use. */
public record FinnishParser(Lexicon lexicon, WordForms morphology) {
  private static final int[] TREES_TRIED = {1, 8, 40};

  /** A tree this far behind the best by the model is a misreading, however well it transfers. */
  private static final double FARTHEST = 12;

  /** What the transfer makes of the best tree that it does not refuse. */
  public <T> T first(Segment sentence, Function<Sentence, T> transfer) {
    List<List<Reading>> readings = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      readings.add(readings(token.form(), readings.isEmpty()));
    }
    if (namesPastTime(sentence)) {
      readings.replaceAll(FinnishParser::inThePast);
    }
    if (readings.stream().filter(word -> !finite(word).isEmpty()).count() == 1) {
      // A clause needs its verb: the sataa of "Tänään sataa" is no hundred.
      readings.replaceAll(word -> finite(word).isEmpty() ? word : finite(word));
    }
    Outside obstacle = null;
    for (int count : TREES_TRIED) {
      List<Sentence> trees = Engine.finnish().parseAmong(sentence, readings, count, false);
      for (Sentence tree : trees) {
        if (tree.score() < trees.get(0).score() - FARTHEST) {
          break;
        }
        try {
          return transfer.apply(tree);
        } catch (Outside e) {
          obstacle = obstacle == null ? e : obstacle;
        }
      }
    }
    throw Objects.requireNonNull(obstacle);
  }

  private static List<Reading> finite(List<Reading> readings) {
    return readings.stream().filter(reading -> reading.features().has(VerbForm.FINITE)).toList();
  }

  private boolean namesPastTime(Segment sentence) {
    List<String> forms = sentence.tokens().stream().map(Token::form).toList();
    return IntStream.range(0, forms.size())
        .boxed()
        .flatMap(
            at -> Stream.of(forms.get(at), at == 0 ? "" : forms.get(at - 1) + " " + forms.get(at)))
        .flatMap(words -> lexicon.finnish(Entry.Kind.ADVERB, words).stream())
        .anyMatch(adverb -> adverb.is("past"));
  }

  /** Etsivät is both "seek" and "sought". */
  private static List<Reading> inThePast(List<Reading> readings) {
    return readings.stream()
        .filter(
            reading ->
                !reading.features().has(Tense.PRESENT)
                    || readings.stream()
                        .noneMatch(
                            other ->
                                other.lemma().equals(reading.lemma())
                                    && other.features().has(Tense.PAST)))
        .toList();
  }

  private List<Reading> readings(String form, boolean first) {
    List<Candidate> all = morphology.standardCandidates(form);
    boolean capital = Character.isUpperCase(form.charAt(0));
    List<Reading> known =
        all.stream().map(Candidate::reading).filter(reading -> isKnown(reading, form)).toList();
    List<Reading> names =
        known.stream()
            .filter(
                reading ->
                    reading.wordClass() == WordClass.PROPN
                        && !lexicon.finnish(Entry.Kind.NAME, reading.lemma()).isEmpty())
            .toList();
    if (capital && !names.isEmpty()) {
      return names;
    } else if (capital && (known.isEmpty() || !first)) {
      // At the start of a sentence, a capital does not make a common word a name.
      boolean common =
          first
              && all.get(0).origin() != Origin.GUESSED
              && all.stream()
                  .noneMatch(
                      candidate ->
                          candidate.reading().wordClass() == WordClass.PROPN
                              && candidate.origin() == Origin.LEXICON);
      List<Reading> unlisted =
          all.stream()
              .map(Candidate::reading)
              .filter(
                  reading ->
                      !common
                          && reading.wordClass() == WordClass.PROPN
                          && !reading.features().has(GrammaticalNumber.PLURAL))
              .toList();
      known = unlisted.isEmpty() ? known : unlisted;
    }
    if (known.isEmpty()) {
      throw new Outside("unknown word '" + form + "'");
    }
    return known;
  }

  private boolean isKnown(Reading reading, String form) {
    return switch (reading.wordClass()) {
      case PUNCT -> form.matches("[.,?!]");
      case NUM -> true;
      case PROPN -> !lexicon.finnish(Entry.Kind.NAME, reading.lemma()).isEmpty();
      default ->
          !reading.features().has(Person.ZERO)
              && (lexicon.hasFinnish(reading.lemma())
                  || lexicon.hasFinnish(FinnishPhrase.bare(form, reading))
                  || reading.lemma().equals("ei"));
    };
  }
}
