package fi.sukkula.internal.translate.english;

import fi.sukkula.internal.translate.clause.Nominal;
import fi.sukkula.internal.translate.clause.Part;
import fi.sukkula.internal.translate.clause.Twig;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes English noun, adjective and adverb phrases. */
record EnglishNounWriter(EnglishWords words, boolean negative) {

  /** A subject is focused by "even", and anything else by "too" or "either". */
  Twig noun(String function, Nominal noun, boolean nominative, boolean even) {
    List<Twig> parts = new ArrayList<>();
    if (noun.focus && even) {
      parts.add(Twig.of("Focus", "even"));
    }
    parts.addAll(parts(noun, nominative));
    if (noun.focus && !even) {
      parts.add(too());
    }
    return new Twig.Phrase(function, parts);
  }

  private Twig too() {
    return Twig.of("Focus", negative ? "either" : "too");
  }

  private List<Twig> parts(Nominal noun, boolean nominative) {
    List<Twig> parts = new ArrayList<>();
    for (Entry determiner : noun.determiners) {
      String form =
          words.closed(
              determiner.englishText(), WordClass.DET, noun.plural ? "Number=Plur" : "Number=Sing");
      if (form == null) {
        throw new Outside(
            "unknown construction: '" + determiner.finnishText() + "' in this number");
      }
      parts.add(Twig.of("Determiner", form));
    }
    if (noun.owner != null) {
      parts.add(owner(noun.owner));
    }
    if (noun.count != null) {
      parts.add(
          Twig.of(
              "Quantity",
              noun.count.digits().isEmpty()
                  ? EnglishNumbers.words(noun.count.value())
                  : noun.count.digits()));
    }
    noun.adjectives.forEach(adjective -> parts.add(quality("Attribute", adjective)));
    parts.add(new Twig.Written(head(noun, nominative)));
    if (noun.article != Nominal.Article.NONE) {
      boolean vowel =
          parts
              .get(0)
              .words()
              .findFirst()
              .orElseThrow()
              .matches("(?!uni|use|eu|one)([aeiou]|hour|honest).*");
      parts.add(
          0,
          Twig.of(
              "Determiner", noun.article == Nominal.Article.DEFINITE ? "the" : vowel ? "an" : "a"));
    }
    for (Nominal.Conjunct conjunct : noun.conjuncts) {
      parts.add(
          governed(
              "Conjunct",
              conjunct.conjunction() == null ? "," : conjunct.conjunction().englishText(),
              noun("Complement", conjunct.noun(), nominative, false)));
    }
    return parts;
  }

  static Twig governed(String function, String governor, Twig complement) {
    return new Twig.Phrase(function, List.of(new Twig.Written(governor), complement));
  }

  private String head(Nominal noun, boolean nominative) {
    String lemma = noun.head.englishText();
    if (noun.isPronoun()) {
      return Objects.requireNonNullElse(
          words.closed(lemma, WordClass.PRON, nominative ? "Case=Nom" : "Case=Acc"), lemma);
    }
    return noun.plural && !noun.is("plural") ? EnglishForms.plural(lemma) : lemma;
  }

  private Twig owner(Nominal owner) {
    if (owner.focus) {
      throw new Outside("unknown construction: a clitic on a genitive attribute");
    } else if (owner.isPronoun()) {
      String form = words.closed(owner.head.englishText(), WordClass.DET, "Poss=Yes");
      if (form == null) {
        throw new Outside(
            "unknown construction: the genitive of '" + owner.head.finnishText() + "'");
      }
      return Twig.of("Determiner", form);
    }
    List<Twig> parts = parts(owner, false);
    parts.add(Twig.of("Marker", owner.plural && head(owner, false).endsWith("s") ? "'" : "'s"));
    return new Twig.Phrase("Owner", parts);
  }

  Twig quality(String function, Part.Quality quality) {
    List<Twig> parts = new ArrayList<>();
    if (quality.intensifier() != null) {
      parts.add(Twig.of("Degree", quality.intensifier().englishText()));
    }
    String lemma = quality.adjective().englishText();
    String form = EnglishForms.compared(lemma, quality.degree());
    if (form == null) {
      parts.add(Twig.of("Degree", quality.degree() == Degree.COMPARATIVE ? "more" : "most"));
    }
    parts.add(new Twig.Written(form == null ? lemma : form));
    if (quality.next() != null && quality.conjunction() != null) {
      parts.add(
          governed(
              "Conjunct",
              quality.conjunction().englishText(),
              quality("Complement", quality.next())));
    }
    if (quality.focus() && function.equals("Attribute")) {
      throw new Outside(
          "unknown construction: a clitic on the attribute '"
              + quality.adjective().finnishText()
              + "'");
    } else if (quality.focus()) {
      parts.add(too());
    }
    return new Twig.Phrase(function, parts);
  }

  Twig adverb(Part.Adverb adverb) {
    List<Twig> parts = new ArrayList<>();
    if (adverb.intensifier() != null) {
      parts.add(Twig.of("Degree", adverb.intensifier().englishText()));
    }
    parts.add(new Twig.Written(adverb.adverb().englishText()));
    if (adverb.focus()) {
      parts.add(too());
    }
    return new Twig.Phrase("Adverbial", parts);
  }
}
