package fi.sukkula.internal.translate.finnish;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.numeral.Inflection;
import fi.sukkula.internal.morphology.numeral.NumeralKind;
import fi.sukkula.internal.translate.clause.Nominal;
import fi.sukkula.internal.translate.clause.Part;
import fi.sukkula.internal.translate.clause.Surroundings;
import fi.sukkula.internal.translate.clause.Twig;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Government;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Person;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;

/** Writes Finnish noun, adjective and adverb phrases. */
record FinnishNounWriter(WordForms morphology, Surroundings around) {

  /** The case of an object, where {@code complete} tells whether the action is carried through. */
  Case objectCase(Nominal noun, Government government, boolean complete, boolean ongoing) {
    if (government.inCase() != Case.ACCUSATIVE) {
      return government.inCase();
    }
    boolean someOf = noun.isBare() && (noun.is("mass") || (noun.plural && !noun.is("plural")));
    boolean bounded =
        noun.count != null
            || noun.determiners.stream().anyMatch(determiner -> determiner.is("bounded"));
    boolean wholeThing =
        noun.head.kind() != Entry.Kind.NAME && !noun.isPersonal() && !noun.isBare() && complete;
    if (around.negative()
        || someOf
        || (ongoing && !bounded)
        || (government.either() && !bounded && !wholeThing)) {
      return Case.PARTITIVE;
    }
    return Case.ACCUSATIVE;
  }

  /** A total object looks like a genitive or a nominative, except for persons. */
  private Case shown(Nominal noun, Case inCase) {
    if (inCase != Case.ACCUSATIVE || noun.isPersonal()) {
      return inCase;
    }
    boolean several = noun.count == null ? noun.plural : noun.count.value() != 1;
    return several || around.subjectless() ? Case.NOMINATIVE : Case.GENITIVE;
  }

  Twig governed(String function, Nominal noun, Government government, Case inCase) {
    List<Twig> parts = new ArrayList<>();
    if (!government.before().isEmpty()) {
      parts.add(Twig.of("Adposition", government.before()));
    }
    parts.addAll(parts(noun, inCase));
    if (!government.after().isEmpty()) {
      parts.add(Twig.of("Adposition", government.after()));
    }
    return new Twig.Phrase(function, parts);
  }

  Twig noun(String function, Nominal noun, Case inCase) {
    return new Twig.Phrase(function, parts(noun, inCase));
  }

  private List<Twig> parts(Nominal noun, Case wanted) {
    Case inCase = shown(noun, wanted);
    GrammaticalNumber number = noun.plural ? GrammaticalNumber.PLURAL : GrammaticalNumber.SINGULAR;
    Features features = Features.of(inCase, number);
    List<Twig> parts = new ArrayList<>();
    for (Entry determiner : noun.determiners) {
      parts.add(
          Twig.of(
              "Determiner",
              new Twig.Inflected(determiner.finnishText(), WordClass.PRON, features)));
    }
    Nominal owner = noun.owner;
    boolean suffixed =
        owner != null
            && owner.isPronoun()
            && noun.head.kind() == Entry.Kind.NOUN
            && (owner.isPersonal() || pointsBack(owner));
    if (owner != null && !(suffixed && (owner.person() != Person.THIRD || pointsBack(owner)))) {
      parts.add(noun("Genitive", owner, Case.GENITIVE));
    }
    Nominal.Count count = noun.count;
    if (count != null) {
      parts.add(Twig.of("Quantity", numeral(count, inCase)));
      boolean partitive = inCase == Case.NOMINATIVE && count.value() != 1;
      features = Features.of(partitive ? Case.PARTITIVE : inCase, GrammaticalNumber.SINGULAR);
    }
    for (Part.Quality adjective : noun.adjectives) {
      parts.add(quality("Attribute", adjective, features));
    }
    List<String> words = noun.head.finnish();
    words.subList(0, words.size() - 1).forEach(word -> parts.add(Twig.of("NamePart", word)));
    Twig head =
        new Twig.Inflected(
            words.get(words.size() - 1),
            wordClass(noun.head),
            owner != null && suffixed
                ? Surroundings.owned(features, owner.person(), owner.plural)
                : features);
    parts.add(focused(head, noun.focus));
    for (Nominal.Conjunct conjunct : noun.conjuncts) {
      List<Twig> joined =
          new ArrayList<>(
              List.of(
                  conjunct.conjunction() == null
                      ? Twig.of("Punctuation", ",")
                      : Twig.of("Conjunction", conjunct.conjunction().finnishText())));
      joined.addAll(parts(conjunct.noun(), wanted));
      parts.add(new Twig.Phrase("Conjunct", joined));
    }
    return parts;
  }

  private boolean pointsBack(Nominal owner) {
    return around.subject() != null && around.subject().isAntecedentOf(owner);
  }

  private static WordClass wordClass(Entry noun) {
    if (noun.kind() == Entry.Kind.PRONOUN) {
      return WordClass.PRON;
    }
    return Character.isUpperCase(noun.finnish().get(noun.finnish().size() - 1).charAt(0))
        ? WordClass.PROPN
        : WordClass.NOUN;
  }

  private String numeral(Nominal.Count count, Case inCase) {
    if (!count.digits().isEmpty()) {
      return count.digits();
    }
    return morphology
        .numerals()
        .spell(
            Inflection.of(GrammaticalNumber.SINGULAR, inCase)
                .of(count.value(), NumeralKind.CARDINAL))
        .get(0);
  }

  Twig quality(String function, Part.Quality quality, Features agreement) {
    return new Twig.Phrase(function, qualityParts(quality, agreement));
  }

  private List<Twig> qualityParts(Part.Quality quality, Features agreement) {
    List<Twig> parts = new ArrayList<>();
    if (quality.intensifier() != null) {
      parts.add(Twig.of("Modifier", quality.intensifier().finnishText()));
    }
    Features features =
        quality.degree() == Degree.POSITIVE
            ? agreement
            : agreement.with("Degree", quality.degree().value());
    parts.add(
        focused(
            new Twig.Inflected(quality.adjective().finnishText(), WordClass.ADJ, features),
            quality.focus()));
    if (quality.next() != null && quality.conjunction() != null) {
      List<Twig> joined =
          new ArrayList<>(List.of(Twig.of("Conjunction", quality.conjunction().finnishText())));
      joined.addAll(qualityParts(quality.next(), agreement));
      parts.add(new Twig.Phrase("Conjunct", joined));
    }
    return parts;
  }

  Twig adverb(Part.Adverb adverb) {
    List<Twig> parts = new ArrayList<>();
    if (adverb.intensifier() != null) {
      parts.add(Twig.of("Modifier", adverb.intensifier().finnishText()));
    }
    List<String> words = adverb.adverb().finnish();
    words.subList(0, words.size() - 1).forEach(word -> parts.add(Twig.of("Modifier", word)));
    parts.add(focused(new Twig.Written(words.get(words.size() - 1)), adverb.focus()));
    return new Twig.Phrase("Adverbial", parts);
  }

  Twig focused(Twig word, boolean focus) {
    return focus ? word.withClitic(around.negative() ? "Kaan" : "Kin") : word;
  }
}
