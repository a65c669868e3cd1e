package fi.sukkula.internal.translate.finnish;

import fi.sukkula.internal.translate.clause.Clause;
import fi.sukkula.internal.translate.clause.Clause.Form;
import fi.sukkula.internal.translate.clause.Clause.Topic;
import fi.sukkula.internal.translate.clause.Nominal;
import fi.sukkula.internal.translate.clause.Part;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Entry.Kind;
import fi.sukkula.internal.translate.lexicon.Government;
import fi.sukkula.internal.translate.lexicon.Lexicon;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.internal.translate.lexicon.Phrases;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Person;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Tense;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one clause of a Finnish tree. Its topic is told from its word order. */
public final class FinnishClauseReader {
  private static final Set<String> OF_A_CLAUSE =
      Set.of(
          "nsubj",
          "csubj",
          "obj",
          "obl",
          "advcl",
          "ccomp",
          "xcomp",
          "dep",
          "parataxis",
          "discourse",
          "vocative");

  private final Lexicon lexicon;
  private final FinnishNounReader nouns;
  private final Word head;
  private final FinnishVerbReader verbs;
  private final List<FinnishPhrase> phrases = new ArrayList<>();
  private final List<Word> conjuncts = new ArrayList<>();
  private final List<Word> markers = new ArrayList<>();

  private FinnishClauseReader(Word head, Lexicon lexicon) {
    this.lexicon = lexicon;
    this.nouns = new FinnishNounReader(lexicon);
    this.head = head;
    Word copula =
        head.dependants().stream()
            .filter(word -> FinnishPhrase.label(word).equals("cop"))
            .findFirst()
            .orElse(null);
    List<Word> auxiliaries = new ArrayList<>();
    List<Word> own = new ArrayList<>();
    for (Word word : FinnishPhrase.of(head).dependants()) {
      String label = FinnishPhrase.label(word);
      if (label.equals("aux") || word.lemma().equals("ei")) {
        auxiliaries.add(word);
      } else if (label.equals("mark") || label.equals("cc")) {
        markers.add(word);
      } else if (label.equals("conj") && isClause(word)) {
        conjuncts.add(word);
      } else if (copula == null
          || OF_A_CLAUSE.contains(label)
          || (label.equals("advmod") && lexicon.finnish(Kind.DEGREE, word.lemma()).isEmpty())) {
        phrases.add(FinnishPhrase.of(word));
      } else if (!word.equals(copula)) {
        own.add(word);
      }
    }
    if (copula != null) {
      phrases.add(new FinnishPhrase(head, own));
      phrases.sort(Comparator.comparingInt(phrase -> phrase.head().id()));
    }
    verbs = new FinnishVerbReader(copula == null ? head : copula, auxiliaries);
    Outside.unless(
        auxiliaries.stream().filter(word -> word.lemma().equals("ei")).count() < 2,
        "two negations",
        head);
    Outside.unless(
        isClause(head)
            && Stream.concat(auxiliaries.stream(), Stream.ofNullable(copula))
                .allMatch(word -> word.dependants().isEmpty()),
        "a clause without a verb",
        head);
  }

  private static boolean isClause(Word word) {
    return word.wordClass() == WordClass.VERB
        || word.wordClass() == WordClass.AUX
        || word.dependants().stream().anyMatch(other -> FinnishPhrase.label(other).equals("cop"));
  }

  public static Clause sentence(Sentence tree, Lexicon lexicon) {
    Word root = tree.root();
    for (fi.sukkula.tree.Clause parsed : tree.clauses()) {
      Outside.unless(parsed.breaches().isEmpty(), "a clitic out of place", parsed.head());
    }
    Clause clause = new FinnishClauseReader(root, lexicon).read(null);
    Outside.unless(
        clause.conjunction == null
            && (clause.form == Form.FINITE || clause.form == Form.IMPERATIVE),
        "a sentence without a main clause",
        root);
    List<Word> hosts = tree.words().stream().filter(word -> !topicClitic(word).isEmpty()).toList();
    Outside.unless(
        hosts.size() < 2 && hosts.stream().allMatch(host -> host.id() <= firstPhraseEnd(root)),
        "a topic clitic inside the sentence",
        root);
    String clitic = hosts.isEmpty() ? "" : topicClitic(hosts.get(0));
    clause.question = clitic.contains("Ko") || clause.hasQuestionWord();
    if (!clitic.isEmpty() && !clitic.equals("Ko")) {
      clause.topicClitic = new FinnishNounReader(lexicon).of(Kind.CLITIC, clitic, root);
    }
    if (clitic.contains("Ko") && clause.front.isEmpty()) {
      // A question asks about what is first, and its plain order has the verb there.
      clause.topic =
          clause.topic == Topic.VERB
              ? Topic.NONE
              : clause.topic == Topic.NONE && !isVerbal(hosts.get(0)) && !clause.passive
                  ? Topic.SUBJECT
                  : clause.topic;
    }
    boolean asked = tree.words().get(tree.words().size() - 1).form().equals("?");
    Outside.unless(!asked || clause.question, "a question without -kO or a question word", root);
    return clause;
  }

  private static boolean isVerbal(Word word) {
    return word.wordClass() == WordClass.VERB || word.wordClass() == WordClass.AUX;
  }

  private static int firstPhraseEnd(Word root) {
    return root.dependants().stream()
        .findFirst()
        .filter(word -> word.id() < root.id())
        .map(word -> isVerbal(root) || isVerbal(word) ? word.span().last() : root.id())
        .orElse(root.id());
  }

  private static String topicClitic(Word word) {
    return Stream.of(Phrases.value(word, "Clitic").split(","))
        .filter(List.of("Han", "Ko", "Pa", "S")::contains)
        .collect(Collectors.joining(","));
  }

  /** With the first entry of the verb that accounts for every phrase; idioms are tried first. */
  private Clause read(@Nullable Nominal understood) {
    List<Entry> entries = new ArrayList<>(lexicon.finnish(Kind.VERB, verbs.verb().lemma()));
    entries.sort(
        Comparator.comparing((Entry entry) -> -entry.finnish().size())
            .thenComparing(entry -> -governed(entry)));
    Outside obstacle = null;
    for (Entry entry : entries) {
      List<FinnishPhrase> rest = withoutMembers(entry);
      try {
        if (rest != null) {
          return read(entry, rest, understood);
        }
      } catch (Outside e) {
        obstacle = obstacle == null ? e : obstacle;
      }
    }
    throw obstacle != null
        ? obstacle
        : Outside.construction(
            "no entry for '" + verbs.verb().lemma() + "' takes these complements", head);
  }

  /** Pitää with an elative is "like", before it is "keep" with an adverbial. */
  private long governed(Entry entry) {
    boolean owned =
        entry.slots().containsKey(Entry.OWNER) && verbs.verb().label().equals("cop:own");
    return owned
        ? 1
        : phrases.stream()
            .filter(
                phrase ->
                    Stream.of(Entry.OBJECT, entry.required())
                        .map(entry.slots()::get)
                        .anyMatch(
                            slot -> slot != null && !slot.isObject() && phrase.fits(slot, false)))
            .count();
  }

  private @Nullable List<FinnishPhrase> withoutMembers(Entry entry) {
    List<FinnishPhrase> rest = new ArrayList<>(phrases);
    List<String> members = new ArrayList<>(entry.finnish().subList(1, entry.finnish().size()));
    for (FinnishPhrase phrase : phrases) {
      List<String> marked =
          members.stream()
              .filter(
                  member ->
                      phrase.dependants().isEmpty()
                          && member.startsWith(phrase.head().lemma() + ":"))
              .toList();
      List<String> words = marked.isEmpty() ? List.of(phrase.text().split(" ")) : marked;
      if (members.containsAll(words)
          && phrase.words().stream().allMatch(word -> word.features().value("Clitic").isEmpty())) {
        members.removeAll(words);
        rest.remove(phrase);
      }
    }
    return members.isEmpty() ? rest : null;
  }

  private Clause read(Entry entry, List<FinnishPhrase> rest, @Nullable Nominal understood) {
    Clause clause = new Clause(entry);
    verbs.readInto(clause, nouns);
    readConjunction(clause);
    FinnishPhrase subject = readSubject(clause, rest, understood);
    Nominal doer = clause.subject == null ? understood : clause.subject;
    int start =
        subject == null ? verbs.finite().id() : Math.min(subject.head().id(), verbs.finite().id());
    for (FinnishPhrase phrase : rest) {
      Part part = part(phrase, clause, doer);
      boolean isObject =
          part instanceof Part.Argument argument
              && (argument.slot().equals(Entry.OBJECT) || argument.slot().equals(entry.required()));
      boolean medial =
          part instanceof Part.Adverb adverb && adverb.adverb().is("medial") && !adverb.focus();
      if (phrase.head().id() < start && (part.asks() || !isObject)) {
        Outside.unless(
            part.asks()
                || !(part instanceof Part.Quality
                    || (part instanceof Part.Argument argument
                        && argument.slot().equals(Entry.PREDICATIVE))),
            "a fronted predicative",
            head);
        clause.front.add(part);
        continue;
      }
      (medial ? clause.medial : clause.rest).add(part);
      if (isObject && phrase.head().id() < verbs.finite().id() && clause.subject != null) {
        Outside.unless(subject != null, "a fronted object without a subject", head);
        clause.topic = phrase.head().id() < start ? Topic.OBJECT : Topic.SUBJECT;
      }
    }
    if (subject != null
        && clause.topic == Topic.NONE
        && clause.front.isEmpty()
        && verbs.finite().id() < subject.head().id()
        && !Phrases.value(verbs.finite(), "Clitic").equals("Ka")) {
      clause.topic = Topic.VERB;
    }
    check(clause, doer);
    for (Word conjunct : conjuncts) {
      Clause joined = new FinnishClauseReader(conjunct, lexicon).read(doer);
      Outside.unless(
          joined.conjunction != null && joined.form == clause.form,
          "these coordinated clauses",
          conjunct);
      joined.afterComma =
          conjunct.dependants().stream()
              .anyMatch(word -> word.form().equals(",") && word.id() < conjunct.id());
      clause.conjuncts.add(joined);
    }
    return clause;
  }

  private void check(Clause clause, @Nullable Nominal doer) {
    Entry entry = clause.verb;
    List<Part.Argument> arguments =
        clause
            .parts()
            .filter(Part.Argument.class::isInstance)
            .map(Part.Argument.class::cast)
            .toList();
    boolean complete =
        entry.required().isEmpty()
            || arguments.stream().anyMatch(argument -> argument.slot().equals(entry.required()));
    boolean suits =
        Nominal.suit(entry, doer, null)
            || arguments.stream().anyMatch(argument -> Nominal.suit(entry, doer, argument.noun()));
    Outside.unless(
        complete && suits,
        "no entry for '" + verbs.verb().lemma() + "' takes these complements",
        head);
    Outside.unless(!clause.passive || clause.object() != null, "a passive without an object", head);
    boolean opens =
        verbs.finite().id() == 1
            && clause.tense == Tense.PRESENT
            && Phrases.value(verbs.finite(), "Clitic").isEmpty();
    Outside.unless(!(clause.passive && opens), "a passive as a suggestion", head);
    boolean extraposed =
        entry.slots().containsKey(Entry.PREDICATIVE)
            && clause.rest.stream().anyMatch(Part.Embedded.class::isInstance);
    Outside.unless(
        !clause.impersonal || extraposed || entry.is("impersonal"),
        "a clause without a subject",
        head);
    Outside.unless(
        !entry.slots().containsKey(Entry.PREDICATIVE)
            || !clause.rest.isEmpty()
            || clause.hasQuestionWord(),
        "an existential clause",
        head);
  }

  private void readConjunction(Clause clause) {
    String text =
        markers.stream()
            .flatMap(marker -> Phrases.words(marker).stream())
            .map(word -> Phrases.lower(word.form()))
            .collect(Collectors.joining(" "));
    text = Phrases.value(verbs.finite(), "Clitic").equals("Ka") ? "ja" : text;
    clause.conjunction = text.isEmpty() ? null : nouns.of(Kind.CONJUNCTION, text, head);
  }

  /** Takes the subject out of the phrases, and gives it; a verb's ending may stand for it. */
  private @Nullable FinnishPhrase readSubject(
      Clause clause, List<FinnishPhrase> rest, @Nullable Nominal understood) {
    Government owner = clause.verb.slots().get(Entry.OWNER);
    boolean possessive = owner != null;
    owner = owner == null && clause.modal != null ? clause.modal.slots().get(Entry.OWNER) : owner;
    FinnishPhrase subject =
        rest.stream()
            .filter(
                phrase ->
                    possessive
                        ? phrase.head().equals(head)
                        : !phrase.head().equals(head)
                            && FinnishPhrase.label(phrase.head()).equals("nsubj"))
            .findFirst()
            .orElse(null);
    Features ending = verbs.finite().features();
    if (subject != null) {
      Nominal noun = nouns.noun(subject, null);
      boolean fits =
          subject.adposition().isEmpty()
              && (owner == null
                  ? subject.inCase() == Case.NOMINATIVE && verbs.agreesWith(noun)
                  : subject.inCase() == owner.inCase());
      Outside.unless(
          fits
              && clause.form == Form.FINITE
              && !clause.passive
              && (!possessive || noun.is("human") || noun.is("animal")),
          "this subject",
          head);
      clause.subject = noun;
      rest.remove(subject);
    } else if (clause.form == Form.FINITE && !clause.passive) {
      Outside.unless(!possessive, "a clause without an owner", head);
      boolean shared =
          understood != null && head.label().equals("conj") && verbs.agreesWith(understood);
      if (!shared && (ending.has(Person.FIRST) || ending.has(Person.SECOND))) {
        clause.subject =
            nouns.pronoun(
                Phrases.value(verbs.finite(), "Person"), ending.has(GrammaticalNumber.PLURAL));
      }
      clause.impersonal = !shared && clause.subject == null;
    }
    return subject;
  }

  private Part part(FinnishPhrase phrase, Clause clause, @Nullable Nominal doer) {
    Word word = phrase.head();
    if (!word.equals(head) && isClause(word)) {
      return new Part.Embedded(embedded(word, clause.verb, doer));
    }
    Part.Adverb adverb = nouns.adverb(phrase, clause.negative);
    boolean core =
        FinnishPhrase.label(word).equals("obj") || FinnishPhrase.label(word).equals("nsubj");
    if (adverb != null && !core) {
      return adverb;
    }
    boolean predicates =
        clause.verb.slots().containsKey(Entry.PREDICATIVE)
            && word.equals(head)
            && phrase.adposition().isEmpty()
            && (phrase.inCase() == Case.NOMINATIVE || phrase.inCase() == Case.PARTITIVE);
    if (predicates && word.wordClass() == WordClass.ADJ) {
      return nouns.quality(phrase);
    }
    Nominal noun = nouns.noun(phrase, doer);
    if ((predicates || clause.verb.slots().containsKey(Entry.OWNER))
        && noun.article == Nominal.Article.DEFINITE
        && phrase.adposition().isEmpty()
        && (core || predicates)
        && noun.adjectives.stream()
            .noneMatch(adjective -> adjective.degree() == Degree.SUPERLATIVE)) {
      noun.article = noun.plural ? Nominal.Article.NONE : Nominal.Article.INDEFINITE;
    }
    Outside.unless(
        !predicates
            || !noun.plural
            || noun.is("plural")
            || doer == null
            || doer.isMany()
            || doer.asks(),
        "a plural predicative of a singular subject",
        head);
    return predicates
        ? new Part.Argument(Entry.PREDICATIVE, noun)
        : new FinnishComplements(lexicon, head).of(phrase, noun, clause, core);
  }

  private Clause embedded(Word word, Entry verb, @Nullable Nominal doer) {
    Clause clause = new FinnishClauseReader(word, lexicon).read(doer);
    boolean that = clause.conjunction != null && clause.conjunction.englishText().equals("that");
    boolean fits =
        switch (clause.form) {
          case FINITE ->
              clause.conjunction != null
                  && (!that || verb.takesClause())
                  && !clause.hasQuestionWord();
          case INFINITIVE ->
              verb.infinitive()
                  == (word.features().has(Case.ILLATIVE)
                      ? Entry.Infinitive.THIRD
                      : Entry.Infinitive.FIRST);
          case SIMULTANEOUS, EARLIER -> clause.conjunction == null;
          case IMPERATIVE -> false;
        };
    Outside.unless(fits, "this dependent clause", word);
    return clause;
  }
}
