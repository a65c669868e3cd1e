package fi.sukkula.internal.translate.finnish;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.numeral.NumeralKind;
import fi.sukkula.internal.translate.clause.Nominal;
import fi.sukkula.internal.translate.clause.Part;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Entry.Kind;
import fi.sukkula.internal.translate.lexicon.Lexicon;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.internal.translate.lexicon.Phrases;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Person;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the noun, adjective and adverb phrases of a Finnish tree. */
record FinnishNounReader(Lexicon lexicon) {

  /** A third person's suffix points back to the subject, if there is one. */
  Nominal noun(FinnishPhrase phrase, @Nullable Nominal subject) {
    Word word = phrase.head();
    Nominal noun = new Nominal(head(phrase));
    noun.plural = word.features().has(GrammaticalNumber.PLURAL);
    noun.focus = FinnishPhrase.isFocused(word);
    for (Word dependant : phrase.dependants()) {
      FinnishPhrase part = FinnishPhrase.of(dependant);
      switch (FinnishPhrase.label(dependant)) {
        case "det" -> noun.determiners.add(agreeing(Kind.DETERMINER, part, word));
        case "amod" -> {
          Outside.unless(
              part.inCase() == word.features().get(Case.class).orElse(null),
              "an attribute that does not agree",
              word);
          noun.adjectives.add(quality(part));
        }
        case "nummod" -> count(noun, dependant);
        case "nmod" -> {
          Outside.unless(
              part.inCase() == Case.GENITIVE
                  && part.adposition().isEmpty()
                  && noun.owner == null
                  && noun.head.kind() == Kind.NOUN
                  && dependant.id() < word.id(),
              "an attribute that is no genitive",
              word);
          noun.owner = noun(part, subject);
        }
        case "conj" -> noun.conjuncts.add(conjunct(part, phrase, subject));
        case "case", "mark", "cc", "flat" ->
            Outside.unless(dependant.dependants().isEmpty(), "this modifier", dependant);
        default ->
            throw Outside.construction(
                "'" + dependant.form() + "' as " + dependant.function() + " of a noun", word);
      }
    }
    if (noun.owner == null && word.features().value("Person[psor]").isPresent()) {
      noun.owner = owner(word, subject);
    }
    boolean someOf =
        noun.is("mass")
            ? !word.features().has(Case.GENITIVE) || !FinnishPhrase.label(word).equals("obj")
            : noun.plural && word.features().has(Case.PARTITIVE);
    if (noun.isBare() && !someOf && noun.head.kind() == Kind.NOUN) {
      noun.article = Nominal.Article.DEFINITE;
    }
    return noun;
  }

  private Entry head(FinnishPhrase phrase) {
    Word word = phrase.head();
    List<Word> flat =
        phrase.dependants().stream()
            .filter(part -> FinnishPhrase.label(part).equals("flat"))
            .toList();
    if (word.wordClass() == WordClass.PROPN) {
      Outside.unless(
          flat.stream()
              .allMatch(
                  part ->
                      part.wordClass() == WordClass.PROPN
                          && lexicon.finnish(Kind.NAME, part.lemma()).isEmpty()
                          && part.features().has(Case.NOMINATIVE)),
          "this name of several words",
          word);
      String name =
          Stream.concat(Stream.of(word), flat.stream())
              .map(Word::lemma)
              .collect(Collectors.joining(" "));
      return lexicon.finnish(Kind.NAME, name).stream()
          .findFirst()
          .orElseGet(() -> Entry.carriedOver(name));
    }
    boolean plural = word.features().has(GrammaticalNumber.PLURAL);
    Stream<Entry> entries =
        switch (word.wordClass()) {
          case PRON ->
              lexicon.finnish(Kind.PRONOUN, word.lemma()).stream()
                  .filter(entry -> entry.is("plural") == plural);
          case NOUN ->
              Stream.of(Kind.NAME, Kind.NOUN)
                  .flatMap(kind -> lexicon.finnish(kind, word.lemma()).stream())
                  .filter(entry -> entry.finnishText().equals(word.lemma()));
          default -> Stream.empty();
        };
    return entries
        .filter(entry -> flat.isEmpty())
        .findFirst()
        .orElseThrow(() -> Outside.construction("'" + word.form() + "' as a noun", word));
  }

  private Entry agreeing(Kind kind, FinnishPhrase phrase, Word noun) {
    Outside.unless(
        phrase.dependants().isEmpty() && !FinnishPhrase.isFocused(phrase.head()),
        "this determiner",
        noun);
    return of(kind, phrase.head().lemma(), phrase.head());
  }

  Entry of(Kind kind, String finnish, Word place) {
    return lexicon.finnish(kind, finnish).stream()
        .findFirst()
        .orElseThrow(
            () ->
                Outside.construction("'" + finnish + "' as " + Phrases.lower(kind.name()), place));
  }

  private static void count(Nominal noun, Word numeral) {
    boolean digits = Character.isDigit(numeral.form().charAt(0));
    BigDecimal value = numeral.value().orElse(BigDecimal.ONE.negate());
    boolean exact =
        digits
            || WordForms.finnish().numerals().read(numeral.form()).stream()
                .anyMatch(read -> read.kind() == NumeralKind.CARDINAL);
    Outside.unless(
        exact
            && numeral.id() < numeral.headId()
            && !numeral.form().contains(",")
            && value.toPlainString().matches("\\d{1,9}")
            && numeral.dependants().isEmpty()
            && !FinnishPhrase.isFocused(numeral),
        "this numeral",
        numeral);
    noun.count = new Nominal.Count(value.longValue(), digits ? value.toPlainString() : "");
    noun.plural = value.longValue() != 1;
  }

  private Nominal.Conjunct conjunct(
      FinnishPhrase phrase, FinnishPhrase first, @Nullable Nominal subject) {
    Outside.unless(
        phrase.inCase() == first.inCase() && phrase.adposition().isEmpty(),
        "conjuncts in different cases",
        first.head());
    return new Nominal.Conjunct(conjunction(phrase.head()), noun(phrase, subject));
  }

  @Nullable Entry conjunction(Word conjunct) {
    return conjunct.dependants().stream()
        .filter(word -> word.label().equals("cc"))
        .findFirst()
        .map(word -> of(Kind.CONJUNCTION, word.lemma(), conjunct))
        .orElse(null);
  }

  private Nominal owner(Word noun, @Nullable Nominal subject) {
    String person = Phrases.value(noun, "Person[psor]");
    if (!person.equals(Person.THIRD.value())) {
      return pronoun(person, Phrases.value(noun, "Number[psor]").equals("Plur"));
    }
    return lexicon.entries().stream()
        .filter(entry -> entry.kind() == Kind.PRONOUN)
        .map(Nominal::new)
        .filter(
            pronoun ->
                subject != null
                    && pronoun.person() == Person.THIRD
                    && subject.isAntecedentOf(pronoun))
        .findFirst()
        .orElseThrow(() -> Outside.construction("a possessive suffix without an owner", noun));
  }

  /** The pronoun of the first or second person that an ending stands for. */
  Nominal pronoun(String person, boolean plural) {
    return lexicon.entries().stream()
        .filter(entry -> entry.kind() == Kind.PRONOUN)
        .map(Nominal::new)
        .filter(pronoun -> pronoun.person().value().equals(person) && pronoun.plural == plural)
        .findFirst()
        .orElseThrow();
  }

  Part.Quality quality(FinnishPhrase phrase) {
    Word word = phrase.head();
    Entry intensifier = null;
    Word next = null;
    for (Word dependant : phrase.dependants()) {
      if (dependant.label().equals("advmod") && intensifier == null) {
        intensifier = of(Kind.DEGREE, FinnishPhrase.of(dependant).text(), word);
      } else if (dependant.label().equals("conj")
          && next == null
          && conjunction(dependant) != null) {
        next = dependant;
      } else {
        Outside.unless(
            dependant.label().equals("cc"),
            "'" + dependant.form() + "' as " + dependant.function() + " of an adjective",
            word);
      }
    }
    Degree degree = word.features().get(Degree.class).orElse(Degree.POSITIVE);
    return new Part.Quality(
        of(Kind.ADJECTIVE, word.lemma(), word),
        degree,
        intensifier,
        FinnishPhrase.isFocused(word),
        next == null ? null : conjunction(next),
        next == null ? null : quality(FinnishPhrase.of(next)));
  }

  /** Null if the phrase is no adverb of the lexicon. "Ei koskaan" is "never". */
  Part.@Nullable Adverb adverb(FinnishPhrase phrase, boolean negative) {
    String text = phrase.text();
    String[] words = text.split(" ", 2);
    List<Entry> intensifiers =
        words.length == 2 && lexicon.finnish(Kind.ADVERB, text).isEmpty()
            ? lexicon.finnish(Kind.DEGREE, words[0])
            : List.of();
    return lexicon.finnish(Kind.ADVERB, intensifiers.isEmpty() ? text : words[1]).stream()
        .filter(entry -> negative || !entry.is("negative"))
        .findFirst()
        .map(
            entry ->
                new Part.Adverb(
                    entry,
                    intensifiers.stream().findFirst().orElse(null),
                    phrase.words().stream().anyMatch(FinnishPhrase::isFocused)))
        .orElse(null);
  }
}
