package fi.sukkula.internal.translate.english;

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
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Tense;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one clause of an English tree. */
public final class EnglishClauseReader {
  private final Lexicon lexicon;
  private final EnglishNounReader nouns;
  private final Word verb;
  private final VerbGroup group;
  private final @Nullable Word subjectWord;
  private final Map<Word, Nominal> prepositions = new LinkedHashMap<>();
  private final List<Word> objects;
  private @Nullable Nominal subject;
  private @Nullable Nominal object;

  /** The subject, if given, is that of a cleft. */
  private EnglishClauseReader(Lexicon lexicon, Word verb, @Nullable Word subjectWord) {
    this.lexicon = lexicon;
    this.nouns = new EnglishNounReader(lexicon);
    this.verb = verb;
    this.group = VerbGroup.of(verb);
    this.subjectWord = subjectWord != null ? subjectWord : Phrases.first(verb, "Subject");
    this.objects = Phrases.all(verb, "Object");
  }

  public static Clause sentence(Sentence tree, Lexicon lexicon) {
    Word root = tree.root();
    Outside.unless(
        root.wordClass() == WordClass.VERB && Phrases.first(root, "Marker") == null,
        "a sentence without a main clause",
        root);
    Clause clause = read(root, lexicon, null, true);
    boolean asked = tree.words().get(tree.words().size() - 1).form().equals("?");
    Outside.unless(
        !asked || clause.question || clause.hasQuestionWord(),
        "a question in the order of a statement",
        root);
    boolean stated = tree.words().get(tree.words().size() - 1).form().equals(".");
    Outside.unless(
        !stated || !clause.question, "a statement with its verb before its subject", root);
    for (Word opener : Phrases.all(root, "Opener")) {
      Entry clitic = lexicon.of(Kind.CLITIC, opener);
      Outside.unless(
          clitic.finnishText().contains("Ko") == (clause.question && !clause.hasQuestionWord()),
          "'" + opener.lemma() + "' before this kind of clause",
          root);
      clause.topicClitic = clitic;
    }
    return clause;
  }

  /** {@code understood} is the subject of the clause above, for one that has none of its own. */
  private static Clause read(
      Word verb, Lexicon lexicon, @Nullable Nominal understood, boolean mayCommand) {
    Word cleft = Phrases.first(verb, "Cleft");
    if (cleft == null) {
      return new EnglishClauseReader(lexicon, verb, null).read(understood, mayCommand);
    }
    Word dummy = Phrases.first(verb, "Subject");
    boolean plain =
        verb.dependants().stream()
            .allMatch(
                word ->
                    List.of("Subject", "Object", "Cleft", "Opener", "Marker", "Punctuation")
                        .contains(word.function()));
    Outside.unless(
        plain
            && dummy != null
            && dummy.lemma().equals("it")
            && Phrases.all(verb, "Object").size() == 1,
        "a relative clause",
        cleft);
    Clause clause =
        new EnglishClauseReader(lexicon, cleft, Phrases.first(verb, "Object")).read(null, false);
    Outside.unless(clause.topic == Topic.NONE, "two topics", verb);
    clause.topic = clause.passive ? Topic.NONE : Topic.SUBJECT;
    clause.question = dummy != null && dummy.id() > verb.id();
    return clause;
  }

  private Clause read(@Nullable Nominal understood, boolean mayCommand) {
    readNouns();
    Nominal doer = subjectWord == null ? understood : subject;
    Clause clause =
        new Clause(new EnglishVerbChoice(verb, doer, object, prepositions).among(lexicon));
    clause.subject = subject;
    readForm(clause, understood, mayCommand);
    if (group.passive()) {
      Outside.unless(
          object != null
              && clause.verb.slots().containsKey(Entry.OBJECT)
              && !clause.verb.slots().containsKey(Entry.OWNER),
          "this passive",
          verb);
      clause.rest.add(new Part.Argument(Entry.OBJECT, Objects.requireNonNull(object)));
      clause.passive = subject == null;
      clause.topic = subject == null ? Topic.NONE : Topic.OBJECT;
    }
    for (Word dependant : verb.dependants()) {
      readDependant(dependant, clause, doer);
    }
    readDummySubject(clause);
    boolean emphatic =
        Phrases.first(verb, "Emphasis") != null
            || (group.hasDo()
                && !clause.negative
                && !clause.question
                && clause.form == Form.FINITE);
    if (emphatic && !clause.question) {
      Outside.unless(clause.topic == Topic.NONE && clause.form == Form.FINITE, "two topics", verb);
      clause.topic = Topic.VERB;
    }
    Outside.unless(
        !clause.negative || clause.form == Form.FINITE || clause.form == Form.IMPERATIVE,
        "a negated infinitive or gerund",
        verb);
    Outside.unless(
        !clause.negative || clause.modal == null || clause.modal.slots().isEmpty(),
        "a negated 'must'",
        verb);
    Outside.unless(
        clause.form == Form.FINITE || !clause.verb.slots().containsKey(Entry.OWNER),
        "'have' without a subject",
        verb);
    return clause;
  }

  /** Undoes the passive: its subject is the object, and what "by" governs is the subject. */
  private void readNouns() {
    Phrases.all(verb, "Prepositional")
        .forEach(phrase -> prepositions.put(phrase, nouns.complement(phrase)));
    Outside.unless(objects.size() <= (group.passive() ? 0 : 2), "this many objects", verb);
    subject = subjectWord == null ? null : nouns.noun(subjectWord);
    object = objects.isEmpty() ? null : nouns.noun(objects.get(objects.size() - 1));
    if (group.passive()) {
      Word agent =
          prepositions.keySet().stream()
              .filter(phrase -> phrase.lemma().equals("by"))
              .findFirst()
              .orElse(null);
      object = subject;
      subject = agent == null ? null : prepositions.remove(agent);
    }
  }

  private void readForm(Clause clause, @Nullable Nominal understood, boolean mayCommand) {
    Word marker = Phrases.first(verb, "Marker");
    boolean conjoined = marker != null && marker.wordClass() == WordClass.CCONJ;
    clause.tense = group.first().features().get(Tense.class).orElse(Tense.PRESENT);
    clause.perfect = group.perfect();
    clause.progressive = group.progressive();
    clause.negative = Phrases.first(verb, "Negation") != null;
    clause.modal = group.modal() == null ? null : lexicon.of(Kind.MODAL, group.modal());
    clause.question = subjectWord != null && group.first().id() < subjectWord.id();
    if (group.form().equals("Ger") && marker != null && subjectWord == null) {
      Outside.unless(
          conjoined || marker.features().value("Time").isPresent(),
          "a gerund after '" + marker.form() + "'",
          verb);
      clause.form =
          group.perfect() || Phrases.value(marker, "Time").equals("Earlier")
              ? Form.EARLIER
              : Form.SIMULTANEOUS;
      clause.progressive = Phrases.value(marker, "Aspect").equals("Prog");
    } else if (subjectWord == null
        && mayCommand
        && !group.perfect()
        && (group.form().equals("Inf")
            || (group.hasDo() && group.first().form().equalsIgnoreCase("do")))) {
      Outside.unless(marker == null || conjoined, "an infinitive on its own", verb);
      clause.form = Form.IMPERATIVE;
    } else if (group.form().equals("Inf")
        && marker != null
        && (conjoined || marker.wordClass() == WordClass.PART)) {
      Outside.unless(!group.perfect() && subjectWord == null, "this infinitive", verb);
      clause.form = Form.INFINITIVE;
    } else {
      Outside.unless(
          group.form().equals("Fin") && (subjectWord != null || (conjoined && understood != null)),
          "a clause without a subject or a finite verb",
          verb);
    }
  }

  private void readDependant(Word word, Clause clause, @Nullable Nominal doer) {
    boolean fronted =
        subjectWord == null
            ? clause.form == Form.IMPERATIVE && word.id() < group.first().id()
            : word.id() < Math.min(subjectWord.id(), group.first().id());
    List<Part> side = word.id() > verb.id() ? clause.rest : clause.medial;
    List<Part> place = fronted ? clause.front : side;
    switch (word.function()) {
      case "Object" -> place.add(argument(word, clause.verb));
      case "Predicative" -> place.add(nouns.quality(word, doer));
      case "Adverbial" -> {
        Part.Adverb adverb = nouns.adverb(word);
        Outside.unless(
            !adverb.adverb().is("negative") || !clause.negative, "a double negation", verb);
        Outside.unless(!adverb.asks() || fronted, "a question word that is not first", verb);
        clause.negative |= adverb.adverb().is("negative");
        (fronted && adverb.adverb().is("negative") ? clause.medial : place).add(adverb);
      }
      case "Prepositional" -> {
        Nominal noun = prepositions.get(word);
        if (noun != null) {
          place.add(prepositional(word, noun, clause.verb));
        }
      }
      case "Clause" -> place.add(new Part.Embedded(embedded(word, doer)));
      case "Conjunct" -> clause.conjuncts.add(conjunct(word, clause, doer));
      case "Focus" -> focus(word, clause);
      default -> {}
    }
  }

  private Part argument(Word word, Entry entry) {
    if (word.equals(objects.get(objects.size() - 1))) {
      Nominal noun = Objects.requireNonNull(object);
      Government government = entry.slots().get(Entry.OBJECT);
      if (noun.isPronoun() && government != null && government.either()) {
        // The "them" that is read or eaten is no people.
        boolean focus = noun.focus;
        noun =
            lexicon.english(Kind.PRONOUN, word.lemma()).stream()
                .filter(pronoun -> !pronoun.is("human"))
                .findFirst()
                .map(Nominal::new)
                .orElse(noun);
        noun.focus = focus;
      }
      if (entry.slots().containsKey(Entry.PREDICATIVE)
          && noun.asks()
          && noun.isPersonal()
          && subject != null) {
        // "Who" shows no number, but keitä does.
        noun.plural = subject.isMany();
      }
      return new Part.Argument(
          entry.slots().containsKey(Entry.PREDICATIVE) ? Entry.PREDICATIVE : Entry.OBJECT, noun);
    }
    Nominal recipient = nouns.noun(word);
    String slot = entry.slots().containsKey("to") ? "to" : "for";
    Outside.unless(
        entry.slots().containsKey(slot)
            && (recipient.is("human") || recipient.is("animal"))
            && !recipient.isBare()
            && word.id() > verb.id(),
        "two objects, or a compound noun that the lexicon lacks",
        verb);
    return new Part.Argument(slot, recipient);
  }

  /** One gives to a person as the verb says, but takes to a place as the place does. */
  private Part prepositional(Word word, Nominal noun, Entry entry) {
    Entry free =
        lexicon.english(Kind.PREPOSITION, word.lemma()).stream()
            .filter(
                each ->
                    Nominal.suit(each, null, noun)
                        && (object == null || !each.condition().contains(Entry.UNLISTED)))
            .findFirst()
            .orElse(null);
    boolean time =
        Stream.of("time", "day", "month").anyMatch(noun::is)
            && List.of("in", "on", "at").contains(word.lemma());
    boolean setting =
        time
            || ((noun.is("place") || noun.is("building"))
                && (object == null || List.of("to", "from").contains(word.lemma()))
                && List.of("to", "from", "in", "on", "at").contains(word.lemma()));
    if (word.lemma().equals(entry.required())
        || (entry.slots().containsKey(word.lemma()) && (free == null || !setting))) {
      return new Part.Argument(word.lemma(), noun);
    } else if (free == null) {
      throw Outside.construction("this use of '" + word.form() + "'", word);
    }
    return new Part.Circumstance(free, noun);
  }

  private Clause embedded(Word word, @Nullable Nominal doer) {
    Clause clause = read(word, lexicon, doer, false);
    Word marker = Phrases.first(word, "Marker");
    Outside.unless(!clause.question && !clause.hasQuestionWord(), "an embedded question", word);
    Outside.unless(
        word.id() > verb.id()
            || !(EnglishVerbChoice.isThatClause(word) || EnglishVerbChoice.isInfinitive(word)),
        "a clause as a subject or attribute",
        word);
    if (clause.form == Form.FINITE) {
      clause.conjunction =
          marker == null
              ? lexicon.english(Kind.CONJUNCTION, "that").get(0)
              : lexicon.of(Kind.CONJUNCTION, marker);
    }
    return clause;
  }

  private Clause conjunct(Word word, Clause first, @Nullable Nominal doer) {
    Clause clause =
        read(word, lexicon, group.passive() ? null : doer, first.form == Form.IMPERATIVE);
    if (first.isParticipial()) {
      clause.form = first.form;
    }
    Outside.unless(
        first.form != Form.FINITE
            || clause.subject != null
            || clause.passive
            || clause.impersonal
            || !(first.question
                || first.modal != null
                || (first.negative
                    && clause.tense == Tense.PRESENT
                    && !clause.negative
                    && VerbGroup.of(word).first().form().equals(word.lemma()))),
        "verbs that share an auxiliary",
        verb);
    Word marker = Objects.requireNonNull(Phrases.first(word, "Marker"));
    clause.conjunction = lexicon.of(Kind.CONJUNCTION, marker);
    clause.afterComma =
        Phrases.all(verb, "Punctuation").stream().anyMatch(mark -> mark.id() == marker.id() - 1);
    return clause;
  }

  /** "Even" is about the verb that follows it, and a loose "too" about the object or subject. */
  private void focus(Word word, Clause clause) {
    if (word.lemma().equals("even")) {
      clause.verbFocus = true;
    } else {
      Nominal focused = object != null ? object : subject;
      Outside.unless(focused != null, "'" + word.form() + "' without a subject", verb);
      Objects.requireNonNull(focused).focus = true;
    }
  }

  /** The "it" of "it rains" and "it is important that" is not translated. */
  private void readDummySubject(Clause clause) {
    boolean extraposed =
        clause.verb.slots().containsKey(Entry.PREDICATIVE)
            && Phrases.all(verb, "Clause").stream()
                .anyMatch(
                    word ->
                        EnglishVerbChoice.isThatClause(word)
                            || EnglishVerbChoice.isInfinitive(word));
    if (extraposed || clause.verb.is("impersonal")) {
      Outside.unless(
          subjectWord != null && subjectWord.lemma().equals("it"),
          "a clause after '" + verb.lemma() + "' with this subject",
          verb);
      clause.subject = null;
      clause.impersonal = true;
    }
  }
}
