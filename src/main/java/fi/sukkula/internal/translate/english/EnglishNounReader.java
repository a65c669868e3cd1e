package fi.sukkula.internal.translate.english;

import fi.sukkula.internal.translate.clause.Nominal;
import fi.sukkula.internal.translate.clause.Part;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Entry.Kind;
import fi.sukkula.internal.translate.lexicon.Lexicon;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.internal.translate.lexicon.Phrases;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the noun, adjective and adverb phrases of an English tree. */
record EnglishNounReader(Lexicon lexicon) {

  Nominal noun(Word word) {
    Outside.unless(
        !Phrases.value(word, "PronType").equals("Rel"),
        "a relative clause",
        word.head().orElse(word));
    Nominal noun = new Nominal(head(word));
    noun.plural |= word.features().has(GrammaticalNumber.PLURAL);
    for (Word dependant : word.dependants()) {
      switch (dependant.function()) {
        case "Determiner" -> determine(noun, dependant);
        case "Owner" -> own(noun, dependant);
        case "Attribute" -> noun.adjectives.add(quality(dependant, noun));
        case "Quantity" ->
            noun.count =
                new Nominal.Count(
                    Long.parseLong(dependant.lemma()),
                    Character.isDigit(dependant.form().charAt(0))
                        ? dependant.form().replace(',', ' ')
                        : "");
        case "Conjunct" ->
            noun.conjuncts.add(
                new Nominal.Conjunct(
                    dependant.lemma().equals(",") ? null : lexicon.of(Kind.CONJUNCTION, dependant),
                    complement(dependant)));
        case "Focus" -> noun.focus = true;
        default -> {}
      }
    }
    Outside.unless(
        noun.conjuncts.stream()
            .allMatch(
                conjunct -> conjunct.conjunction() != null || !conjunct.noun().conjuncts.isEmpty()),
        "an apposition",
        word);
    return noun;
  }

  /** What a preposition or conjunction governs; "even in Turku" focuses it. */
  Nominal complement(Word governor) {
    Nominal noun = noun(Objects.requireNonNull(Phrases.first(governor, "Complement")));
    noun.focus |= Phrases.first(governor, "Focus") != null;
    return noun;
  }

  private Entry head(Word word) {
    if (word.wordClass() != WordClass.PROPN) {
      return lexicon.of(word.wordClass() == WordClass.NOUN ? Kind.NOUN : Kind.PRONOUN, word);
    }
    return lexicon.english(Kind.NAME, word.lemma()).stream()
        .findFirst()
        .orElseGet(() -> Entry.carriedOver(word.lemma()));
  }

  private void determine(Nominal noun, Word determiner) {
    String definite = Phrases.value(determiner, "Definite");
    if (!definite.isEmpty()) {
      noun.article = definite.equals("Def") ? Nominal.Article.DEFINITE : Nominal.Article.INDEFINITE;
    } else if (determiner.features().value("Poss").isPresent()) {
      noun.owner = new Nominal(lexicon.of(Kind.PRONOUN, determiner));
    } else {
      noun.determiners.add(lexicon.of(Kind.DETERMINER, determiner));
    }
  }

  private void own(Nominal noun, Word owner) {
    Word head = owner.head().orElseThrow();
    Outside.unless(noun.owner == null, "two owners", head);
    boolean ofPhrase = owner.wordClass() == WordClass.ADP;
    Nominal owning = ofPhrase ? complement(owner) : noun(owner);
    Outside.unless(
        !ofPhrase || !owning.isBare() || noun.article == Nominal.Article.DEFINITE,
        "'of' with a measure",
        head);
    noun.owner = owning;
  }

  /** An adjective that is said of this noun, if of any. */
  Part.Quality quality(Word word, @Nullable Nominal noun) {
    Entry adjective =
        lexicon.english(Kind.ADJECTIVE, word.lemma()).stream()
            .filter(entry -> Nominal.suit(entry, null, noun))
            .findFirst()
            .orElseThrow(
                () ->
                    Outside.construction(
                        "'" + word.form() + "' of such a noun", word.head().orElse(word)));
    Degree degree = word.features().get(Degree.class).orElseThrow();
    Word grade = Phrases.first(word, "Degree");
    boolean compares = grade != null && grade.features().get(Degree.class).isPresent();
    Word conjunction = Phrases.first(word, "Conjunct");
    Outside.unless(
        Phrases.all(word, "Degree").size() < 2 && Phrases.all(word, "Conjunct").size() < 2,
        "several words of degree",
        word);
    return new Part.Quality(
        adjective,
        grade != null && compares ? grade.features().get(Degree.class).orElseThrow() : degree,
        grade == null || compares ? null : lexicon.of(Kind.DEGREE, grade),
        Phrases.first(word, "Focus") != null,
        conjunction == null ? null : lexicon.of(Kind.CONJUNCTION, conjunction),
        conjunction == null
            ? null
            : quality(Objects.requireNonNull(Phrases.first(conjunction, "Complement")), noun));
  }

  Part.Adverb adverb(Word word) {
    Word grade = Phrases.first(word, "Degree");
    Outside.unless(Phrases.all(word, "Degree").size() < 2, "several words of degree", word);
    return new Part.Adverb(
        lexicon.of(Kind.ADVERB, word),
        grade == null ? null : lexicon.of(Kind.DEGREE, grade),
        Phrases.first(word, "Focus") != null);
  }
}
