package fi.sukkula.internal.translate.finnish;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.translate.clause.Clause;
import fi.sukkula.internal.translate.clause.Clause.Form;
import fi.sukkula.internal.translate.clause.Clause.Topic;
import fi.sukkula.internal.translate.clause.Nominal;
import fi.sukkula.internal.translate.clause.Part;
import fi.sukkula.internal.translate.clause.Surroundings;
import fi.sukkula.internal.translate.clause.Twig;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Government;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Tense;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes one Finnish clause: its cases, its word order and its topic clitic. */
public final class FinnishClauseWriter {
  private static final Twig COMMA = Twig.of("Punctuation", ",");

  private final WordForms morphology;
  private final Clause clause;
  private final Surroundings around;
  private final Entry.Infinitive infinitive;
  private final FinnishNounWriter nouns;

  private FinnishClauseWriter(
      WordForms morphology, Clause clause, Surroundings outside, Entry.Infinitive infinitive) {
    this.morphology = morphology;
    this.clause = clause;
    this.around = outside.inside(clause);
    this.infinitive = infinitive;
    this.nouns = new FinnishNounWriter(morphology, around);
  }

  public static List<Twig> sentence(Clause clause, WordForms morphology) {
    return new FinnishClauseWriter(morphology, clause, Surroundings.NONE, Entry.Infinitive.NONE)
        .parts();
  }

  private List<Twig> parts() {
    boolean asksWhether = clause.question && !clause.hasQuestionWord();
    Entry conjunction = clause.conjunction;
    boolean nor =
        conjunction != null
            && conjunction.finnishText().equals("ja")
            && clause.negative
            && clause.topic == Topic.NONE;
    List<Part> front = new ArrayList<>(clause.front);
    List<Part> rest = new ArrayList<>(clause.rest);
    // Only one thing can be first, so the other goes last.
    for (Part part : clause.front) {
      boolean yields =
          clause.topic != Topic.NONE
              || nor
              || (asksWhether && part instanceof Part.Embedded)
              || (clause.hasQuestionWord() && !part.asks());
      if (yields && !part.asks() && (clause.question || !(part instanceof Part.Embedded))) {
        front.remove(part);
        rest.add(part);
      }
    }
    boolean verbFirst =
        clause.topic == Topic.VERB
            || nor
            || (asksWhether && clause.topic == Topic.NONE && front.isEmpty());
    List<Twig> parts = new ArrayList<>();
    for (Part part : front) {
      parts.add(part(part, false));
    }
    int first = clause.topic == Topic.NONE ? 0 : parts.size();
    parts.addAll(core(rest, verbFirst));
    if (nor || asksWhether || clause.topicClitic != null) {
      String clitic = nor ? "Ka" : "Ko";
      parts.set(
          first,
          parts
              .get(first)
              .withClitic(clause.topicClitic == null ? clitic : clause.topicClitic.finnishText()));
    }
    if (conjunction != null && !nor) {
      parts.add(0, Twig.of("Conjunction", conjunction.finnishText()));
    }
    for (Clause conjunct : clause.conjuncts) {
      List<Twig> joined = new FinnishClauseWriter(morphology, conjunct, around, infinitive).parts();
      if (conjunct.afterComma
          || (conjunct.subject != null
              && Objects.requireNonNull(conjunct.conjunction).is("comma"))) {
        joined.add(0, COMMA);
      }
      parts.add(new Twig.Phrase("Conjunct", joined));
    }
    return parts;
  }

  /** From the subject on, in the order that the topic calls for. */
  private List<Twig> core(List<Part> rest, boolean verbFirst) {
    Part.Argument object = clause.object();
    boolean objectFirst =
        object != null && (clause.topic == Topic.OBJECT || (clause.passive && !verbFirst));
    boolean objectSecond =
        object != null && (clause.topic == Topic.SUBJECT || (clause.passive && verbFirst));
    List<Twig> objects =
        object != null && (objectFirst || objectSecond) ? List.of(part(object, true)) : List.of();
    if (!objects.isEmpty()) {
      rest.remove(object);
    }
    List<Twig> verbs = new ArrayList<>(new FinnishVerbWriter(clause, around, infinitive).words());
    verbs.set(verbs.size() - 1, nouns.focused(verbs.get(verbs.size() - 1), clause.verbFocus));
    List<Twig> subject = subject();
    List<Twig> parts = new ArrayList<>();
    if (objectFirst) {
      parts.addAll(objects);
    } else if (!verbFirst) {
      parts.addAll(subject);
      parts.addAll(objects);
    }
    // A participial phrase inside the clause stays before the verb, and an adverb goes after it.
    List<Part> adverbs =
        clause.medial.stream().filter(part -> !(part instanceof Part.Embedded)).toList();
    List<Part> inserted = clause.medial.stream().filter(Part.Embedded.class::isInstance).toList();
    if (verbFirst) {
      rest.addAll(inserted);
    } else {
      inserted.forEach(part -> parts.add(part(part, true)));
    }
    parts.add(verbs.get(0));
    if (verbFirst && !objectFirst) {
      parts.addAll(subject);
      parts.addAll(objects);
    }
    adverbs.forEach(part -> parts.add(part(part, true)));
    parts.addAll(verbs.subList(1, verbs.size()));
    if (objectFirst) {
      parts.addAll(subject);
    }
    parts.addAll(complements(rest));
    return parts;
  }

  private List<Twig> subject() {
    Nominal subject = clause.subject;
    if (subject == null) {
      return List.of();
    }
    Government owner = clause.verb.slots().get(Entry.OWNER);
    owner = owner == null && clause.modal != null ? clause.modal.slots().get(Entry.OWNER) : owner;
    FinnishNounWriter own =
        new FinnishNounWriter(
            morphology,
            new Surroundings(null, around.person(), around.number(), around.negative(), false));
    return List.of(own.noun("Subject", subject, owner == null ? Case.NOMINATIVE : owner.inCase()));
  }

  /** The other words of a Finnish verb follow its object, but come before what it governs. */
  private List<Twig> complements(List<Part> rest) {
    List<Twig> parts = new ArrayList<>();
    int members = 0;
    for (Part part : rest) {
      parts.add(part(part, true));
      Government government =
          part instanceof Part.Argument argument ? clause.verb.slots().get(argument.slot()) : null;
      members = government != null && government.isObject() ? parts.size() : members;
    }
    for (String member : clause.verb.finnish().subList(1, clause.verb.finnish().size())) {
      parts.add(members++, member(member));
    }
    return parts;
  }

  private Twig member(String member) {
    String lemma = Entry.unmarked(member);
    if (lemma.equals(member)) {
      return Twig.of("Member", member);
    } else if (member.endsWith(":Adj")) {
      return Twig.of("Predicative", new Twig.Inflected(lemma, WordClass.ADJ, predicativeForm()));
    }
    Case total = around.subjectless() ? Case.NOMINATIVE : Case.GENITIVE;
    Case inCase = around.negative() || isOngoing() ? Case.PARTITIVE : total;
    return Twig.of(
        "Object",
        new Twig.Inflected(lemma, WordClass.NOUN, Features.of(inCase, GrammaticalNumber.SINGULAR)));
  }

  private Twig part(Part part, boolean follows) {
    if (part instanceof Part.Argument argument) {
      return argument(argument);
    } else if (part instanceof Part.Circumstance circumstance) {
      Government government = circumstance.noun().under(circumstance.preposition().government());
      return nouns.governed("Adverbial", circumstance.noun(), government, government.inCase());
    } else if (part instanceof Part.Adverb adverb) {
      return nouns.adverb(adverb);
    } else if (part instanceof Part.Quality quality) {
      return nouns.quality("Predicative", quality, predicativeForm());
    }
    Clause embedded = ((Part.Embedded) part).clause();
    // The gerund of an English passive is nobody's, even if the passive has an agent.
    Surroundings above =
        embedded.isParticipial() && clause.topic == Topic.OBJECT ? Surroundings.NONE : around;
    List<Twig> parts =
        new FinnishClauseWriter(morphology, embedded, above, clause.verb.infinitive()).parts();
    if (embedded.form == Form.FINITE) {
      parts.add(follows ? 0 : parts.size(), COMMA);
      parts.addAll(clause.medial.contains(part) ? List.of(COMMA) : List.of());
    }
    boolean complement =
        embedded.form == Form.INFINITIVE
            || (embedded.conjunction != null && embedded.conjunction.englishText().equals("that"));
    return new Twig.Phrase(complement ? "Complement" : "Adverbial", parts);
  }

  private Twig argument(Part.Argument argument) {
    Nominal noun = argument.noun();
    if (argument.slot().equals(Entry.PREDICATIVE)) {
      boolean someOf = noun.isBare() && !noun.isPronoun() && (noun.plural || noun.is("mass"));
      boolean whoAll = noun.asks() && noun.isPersonal() && noun.plural;
      return nouns.noun("Predicative", noun, someOf || whoAll ? Case.PARTITIVE : Case.NOMINATIVE);
    }
    Government government = Objects.requireNonNull(clause.verb.slots().get(argument.slot()));
    boolean complete =
        switch (clause.form) {
          case FINITE ->
              clause.tense == Tense.PAST
                  || clause.perfect
                  || clause.modal != null
                  || clause.passive;
          case SIMULTANEOUS -> false;
          case EARLIER, IMPERATIVE, INFINITIVE -> true;
        };
    Case inCase = nouns.objectCase(noun, government, complete, isOngoing());
    return nouns.governed(government.isObject() ? "Object" : "Adverbial", noun, government, inCase);
  }

  /** Seeing and finding take no time, so their objects stay total. */
  private boolean isOngoing() {
    return (clause.progressive || clause.form == Form.SIMULTANEOUS) && !clause.verb.is("instant");
  }

  /** What is said of a substance, of several things or of a clause is partitive. */
  private Features predicativeForm() {
    Nominal subject = around.subject();
    boolean plural = subject != null && subject.isMany();
    boolean divisible =
        subject == null
            ? around.isImpersonal()
            : (plural && (subject.isPronoun() || !subject.is("plural")))
                || (subject.is("mass") && !subject.isPronoun());
    return Features.of(
        divisible ? Case.PARTITIVE : Case.NOMINATIVE,
        plural ? GrammaticalNumber.PLURAL : GrammaticalNumber.SINGULAR);
  }
}
