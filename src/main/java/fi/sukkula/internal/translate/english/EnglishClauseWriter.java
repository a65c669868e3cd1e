package fi.sukkula.internal.translate.english;

import fi.sukkula.internal.translate.clause.Clause;
import fi.sukkula.internal.translate.clause.Clause.Form;
import fi.sukkula.internal.translate.clause.Clause.Topic;
import fi.sukkula.internal.translate.clause.Nominal;
import fi.sukkula.internal.translate.clause.Part;
import fi.sukkula.internal.translate.clause.Twig;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.tree.Tense;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes one English clause. A topic becomes a cleft, an emphatic "do", a passive or a fronted
 * adverbial, after Ranta, <i>On the Syntax and Translation of Finnish Discourse Clitics</i>.
 */
public final class EnglishClauseWriter {
  private static final Twig COMMA = Twig.of("Punctuation", ",");

  private final EnglishWords words;
  private final EnglishNounWriter nouns;
  private final Clause clause;
  private final Part.@Nullable Argument promoted;
  private final @Nullable Nominal subject;

  private EnglishClauseWriter(EnglishWords words, Clause clause, @Nullable Nominal understood) {
    this.words = words;
    this.nouns = new EnglishNounWriter(words, clause.negative);
    this.clause = clause;
    this.promoted = clause.passive || clause.topic == Topic.OBJECT ? clause.object() : null;
    Nominal doer = clause.subject == null && !clause.impersonal ? understood : clause.subject;
    this.subject = promoted == null ? doer : promoted.noun();
    if (promoted != null
        && (clause.verb.slots().containsKey(Entry.OWNER)
            || clause.verb.english().get(0).equals("be"))) {
      throw new Outside(
          "unknown construction: a fronted object of '" + clause.verb.englishText() + "'");
    }
  }

  public static List<Twig> sentence(Clause clause, EnglishWords words) {
    return new EnglishClauseWriter(words, clause, null).parts();
  }

  private List<Twig> parts() {
    List<Twig> parts = new ArrayList<>();
    if (clause.topicClitic != null) {
      parts.add(Twig.of("Opener", clause.topicClitic.englishText() + ","));
    }
    if (clause.conjunction != null) {
      parts.add(Twig.of("Marker", clause.conjunction.englishText()));
    } else if (clause.form != Form.FINITE && clause.form != Form.IMPERATIVE) {
      parts.add(
          Twig.of(
              "Marker",
              clause.form == Form.INFINITIVE
                  ? "to"
                  : clause.form == Form.EARLIER ? "after" : "when"));
    }
    for (Part part : clause.front) {
      parts.add(part(part));
      parts.addAll(part instanceof Part.Embedded ? List.of(COMMA) : List.of());
    }
    parts.addAll(
        clause.topic == Topic.SUBJECT ? cleft() : predication(subjectPhrase(), clause.question));
    for (Clause conjunct : clause.conjuncts) {
      parts.addAll(conjunct.afterComma ? List.of(COMMA) : List.of());
      parts.add(
          new Twig.Phrase("Conjunct", new EnglishClauseWriter(words, conjunct, subject).parts()));
    }
    return parts;
  }

  private List<Twig> subjectPhrase() {
    if (clause.impersonal) {
      return List.of(Twig.of("Subject", "it"));
    }
    return subject == null || (promoted == null && clause.subject == null)
        ? List.of()
        : List.of(nouns.noun("Subject", subject, true, promoted == null));
  }

  private List<Twig> cleft() {
    Twig it = Twig.of("Subject", "it");
    Twig be = new Twig.Written(clause.tense == Tense.PAST ? "was" : "is");
    Twig focus = nouns.noun("Object", Objects.requireNonNull(subject), true, true);
    Twig rest = new Twig.Phrase("Cleft", predication(List.of(Twig.of("Subject", "that")), false));
    return clause.question ? List.of(be, it, focus, rest) : List.of(it, be, focus, rest);
  }

  private List<Twig> predication(List<Twig> subjects, boolean question) {
    boolean inverted = question && !subjects.isEmpty() && !(subject != null && subject.asks());
    boolean not =
        clause.negative
            && clause.medial.stream()
                .noneMatch(
                    part -> part instanceof Part.Adverb adverb && adverb.adverb().is("negative"));
    boolean emphatic = clause.topic == Topic.VERB;
    List<String> chain =
        new EnglishVerbWriter(words, clause, subject, promoted != null, not || inverted || emphatic)
            .chain();
    String contracted = not ? EnglishVerbWriter.negated(chain.get(0)) : null;
    String first = contracted == null ? chain.get(0) : contracted;
    boolean leads = chain.size() > 1 || clause.verb.english().get(0).equals("be");
    Twig finite = chain.size() > 1 ? Twig.of("Auxiliary", first) : new Twig.Written(first);
    List<Twig> parts = new ArrayList<>(inverted ? List.of(finite) : List.of());
    parts.addAll(subjects);
    // Only an affirmative "do" is emphatic in writing.
    if (emphatic
        && (clause.negative || clause.perfect || clause.modal != null || chain.size() == 1)) {
      parts.add(Twig.of("Emphasis", "actually"));
    }
    parts.addAll(leads && !inverted ? List.of(finite) : List.of());
    parts.addAll(not && contracted == null ? List.of(Twig.of("Negation", "not")) : List.of());
    clause.medial.forEach(part -> parts.add(part(part)));
    parts.addAll(clause.verbFocus ? List.of(Twig.of("Focus", "even")) : List.of());
    for (int i = leads ? 1 : 0; i < chain.size(); i++) {
      parts.add(
          i + 1 < chain.size()
              ? Twig.of("Auxiliary", chain.get(i))
              : new Twig.Written(chain.get(i)));
    }
    parts.addAll(complements());
    return parts;
  }

  /** The object first, then the verb's other words, what it governs, the agent and the rest. */
  private List<Twig> complements() {
    List<Twig> parts = new ArrayList<>();
    List<Part> rest = new ArrayList<>(clause.rest);
    rest.remove(promoted);
    rest.sort(Comparator.comparingInt(EnglishClauseWriter::distance));
    rest.stream().filter(part -> distance(part) == 0).forEach(part -> parts.add(part(part)));
    clause.verb.members().forEach(member -> parts.add(Twig.of("Member", member)));
    if (promoted != null && !promoted.slot().equals(Entry.OBJECT)) {
      parts.add(Twig.of("Member", promoted.slot()));
    }
    rest.stream().filter(part -> distance(part) == 1).forEach(part -> parts.add(part(part)));
    if (promoted != null && clause.subject != null) {
      parts.add(
          EnglishNounWriter.governed(
              "Prepositional", "by", nouns.noun("Complement", clause.subject, false, true)));
    }
    rest.stream().filter(part -> distance(part) > 1).forEach(part -> parts.add(part(part)));
    return parts;
  }

  private static int distance(Part part) {
    if (part instanceof Part.Argument argument) {
      return argument.slot().equals(Entry.OBJECT) || argument.slot().equals(Entry.PREDICATIVE)
          ? 0
          : 1;
    } else if (part instanceof Part.Embedded embedded) {
      return embedded.clause().form == Form.INFINITIVE ? 1 : 3;
    }
    return part instanceof Part.Quality ? 0 : 2;
  }

  private Twig part(Part part) {
    if (part instanceof Part.Argument argument) {
      boolean direct = distance(part) == 0;
      Twig noun =
          nouns.noun(
              direct ? "Object" : "Complement", argument.noun(), direct && argument.asks(), false);
      return direct ? noun : EnglishNounWriter.governed("Prepositional", argument.slot(), noun);
    } else if (part instanceof Part.Circumstance circumstance) {
      return EnglishNounWriter.governed(
          "Prepositional",
          circumstance.preposition().englishText(),
          nouns.noun("Complement", circumstance.noun(), false, false));
    } else if (part instanceof Part.Adverb adverb) {
      return nouns.adverb(adverb);
    } else if (part instanceof Part.Quality quality) {
      return nouns.quality("Predicative", quality);
    }
    return new Twig.Phrase(
        "Clause", new EnglishClauseWriter(words, ((Part.Embedded) part).clause(), subject).parts());
  }
}
