package fi.sukkula.internal.meaning;

import fi.sukkula.tree.Case;
import fi.sukkula.tree.Fact;
import fi.sukkula.tree.Fact.Argument;
import fi.sukkula.tree.Fact.Part;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Mood;
import fi.sukkula.tree.MultiWordVerb;
import fi.sukkula.tree.Phrase;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Voice;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads each predicate of a tree with its arguments, by UD labels. */
final class Facts {
  private static final Set<String> PLAIN_AUXILIARIES = MeaningWords.LISTS.get("plain auxiliary");
  private static final Set<String> WITHOUT_A_FACT =
      Set.of("aux", "cop", "cc", "mark", "fixed", "amod", "flat", "compound");

  private Facts() {}

  static List<Fact> of(Sentence sentence) {
    NavigableMap<Integer, Fact> facts = new TreeMap<>();
    // From the root down, so that a governor is there before its complements.
    Deque<Word> waiting = new ArrayDeque<>(List.of(sentence.root()));
    while (!waiting.isEmpty()) {
      Word word = waiting.remove();
      waiting.addAll(word.dependants());
      if (statesFact(word)) {
        facts.put(word.id(), read(word, facts.get(word.headId())));
      }
    }
    return List.copyOf(facts.values());
  }

  /** A bare participle is only an adjective: <i>tuleva vuosi</i>. */
  private static boolean statesFact(Word word) {
    return Trees.hasVerb(word)
        && !WITHOUT_A_FACT.contains(Trees.mainLabel(word))
        && (!word.label().equals("acl")
            || word.dependants().stream().anyMatch(other -> partOf(other) != null));
  }

  private static Fact read(Word head, @Nullable Fact above) {
    Word copula =
        Trees.dependant(head, "cop")
            .or(
                () ->
                    head.dependants("aux").stream()
                        .filter(
                            verb ->
                                head.wordClass() != WordClass.VERB
                                    && verb.features().value("Polarity").isEmpty())
                        .findFirst())
            .orElse(null);
    String predicate =
        copula != null
            ? copula.lemma()
            : head.multiWordVerb()
                .filter(whole -> whole.verb().equals(head))
                .map(MultiWordVerb::lemma)
                .orElse(head.lemma());
    Subjects.Subject subject = Subjects.of(head);
    List<Argument> arguments = arguments(head, subject.word());
    if (copula != null) {
      arguments.add(new Argument(Part.COMPLEMENT, Optional.empty(), resolved(head, true)));
    }
    arguments.sort(Comparator.comparingInt(argument -> argument.phrase().head().id()));
    // In "on maksettava", the participle makes a modal of olla.
    boolean obliges =
        head.features().has(Voice.PASSIVE)
            && head.features().value("PartForm").orElse("").equals("Pres");
    List<Word> modals =
        head.dependants("aux").stream()
            .filter(
                verb ->
                    !PLAIN_AUXILIARIES.contains(verb.lemma())
                        || (obliges && verb.features().value("Polarity").isEmpty()))
            .toList();
    boolean negated = isNegated(head);
    Optional<Fact> governor =
        Optional.ofNullable(above)
            .filter(fact -> Trees.is(head, "xcomp") || Trees.is(head, "ccomp"));
    if (above != null && Trees.is(head, "conj")) {
      governor = above.governor();
      if (sharesAuxiliaries(head)) {
        negated |= above.negated();
        modals = above.modals();
      }
    }
    return new Fact(
        head,
        predicate,
        negated,
        mode(head, above),
        modals,
        arguments,
        Optional.ofNullable(subject.pronoun()),
        governor);
  }

  private static List<Argument> arguments(Word head, @Nullable Word subject) {
    List<Argument> arguments = new ArrayList<>();
    if (subject != null) {
      boolean own = subject.headId() == head.id();
      arguments.add(
          new Argument(
              Part.SUBJECT,
              subject.role().filter(role -> own),
              own ? resolved(subject, false) : borrowed(subject, head)));
    }
    for (Word word : head.dependants()) {
      Part part = partOf(word);
      if (part != null
          && part != Part.SUBJECT
          && word.multiWordVerb().filter(whole -> whole.verb().equals(head)).isEmpty()) {
        arguments.add(new Argument(part, word.role(), resolved(word, false)));
      }
    }
    Features form = head.features();
    if (head.label().equals("acl")
        && form.has(VerbForm.PARTICIPLE)
        && (form.has(Voice.PASSIVE) || form.value("PartForm").orElse("").equals("Agt"))
        && head.dependants("obj").isEmpty()) {
      arguments.add(
          new Argument(Part.OBJECT, Optional.empty(), borrowed(head.head().orElseThrow(), head)));
    }
    return arguments;
  }

  private static @Nullable Part partOf(Word word) {
    return switch (Trees.mainLabel(word)) {
      case "nsubj", "csubj" -> Part.SUBJECT;
      case "obj" -> Part.OBJECT;
      case "xcomp", "ccomp" -> Part.COMPLEMENT;
      case "obl", "iobj" -> Part.ADVERBIAL;
      case "advmod" -> word.role().isPresent() ? Part.ADVERBIAL : null;
      default -> null;
    };
  }

  /** A phrase from elsewhere, which may hold the predicate: <i>talon ostanut mies</i>. */
  private static Phrase borrowed(Word word, Word predicate) {
    Phrase whole = resolved(word, true);
    Set<Word> left = new HashSet<>(predicate.subtree().words());
    if (left.contains(whole.head())) {
      return whole;
    }
    left.addAll(word.dependants("case"));
    return new Phrase(
        whole.head(), whole.words().stream().filter(other -> !left.contains(other)).toList());
  }

  /** The word's phrase, or for a relative pronoun that of its noun. */
  private static Phrase resolved(Word word, boolean nominal) {
    if (word.features().value("PronType").orElse("").equals("Rel")) {
      for (Word at = word; at.headId() > 0; at = at.head().orElseThrow()) {
        Word noun = at.head().orElseThrow();
        if (at.label().equals("acl:relcl")) {
          return noun.wordClass() == WordClass.VERB ? Phrases.nominal(word) : inPlaceOf(word, noun);
        }
      }
    }
    return nominal ? Phrases.nominal(word) : Phrases.argument(word);
  }

  /**
   * The noun takes the pronoun's adposition in place of its own, and for a plural its conjuncts.
   */
  private static Phrase inPlaceOf(Word pronoun, Word noun) {
    Phrase own =
        pronoun.features().has(GrammaticalNumber.PLURAL)
            ? Phrases.nominal(noun)
            : Phrases.nounPhrase(noun);
    return new Phrase(
        noun,
        Stream.concat(
                own.words().stream().filter(word -> !noun.dependants("case").contains(word)),
                pronoun.dependants("case").stream())
            .toList());
  }

  private static Fact.Mode mode(Word head, @Nullable Fact above) {
    List<Word> clause =
        Stream.concat(
                Stream.of(head),
                head.dependants().stream()
                    .filter(word -> Trees.isAuxiliary(word) || !Trees.isPredicate(word)))
            .toList();
    if (clause.stream()
        .anyMatch(
            word ->
                word.form().equals("?")
                    || Trees.clitics(word).contains("Ko")
                    || word.features().value("PronType").orElse("").equals("Int"))) {
      return Fact.Mode.QUESTION;
    } else if (clause.stream().anyMatch(word -> word.features().has(Mood.IMPERATIVE))) {
      return Fact.Mode.COMMAND;
    } else if (clause.stream()
        .anyMatch(
            word ->
                word.features().has(Mood.CONDITIONAL)
                    || (Trees.is(word, "mark")
                        && MeaningWords.LISTS.get("condition").contains(word.lemma())))) {
      return Fact.Mode.CONDITION;
    }
    return above != null && (Trees.is(head, "conj") || Trees.is(head, "xcomp"))
        ? above.mode()
        : Fact.Mode.STATEMENT;
  }

  private static boolean isNegated(Word head) {
    return (head.wordClass() == WordClass.VERB
            && (head.features().has(Case.ABESSIVE)
                || head.features().value("PartForm").orElse("").equals("Neg")))
        || head.dependants().stream()
            .anyMatch(
                word ->
                    (Trees.isAuxiliary(word) || Trees.is(word, "cc"))
                        && word.features().value("Polarity").orElse("").equals("Neg"));
  }

  /** <i>ei voi ostaa tai myydä</i>. After <i>vaan</i>, the negation has ended. */
  private static boolean sharesAuxiliaries(Word conjunct) {
    Features form = conjunct.features();
    return conjunct.wordClass() == WordClass.VERB
        && conjunct.dependants().stream()
            .noneMatch(
                word ->
                    Trees.isAuxiliary(word)
                        || Trees.is(word, "nsubj")
                        || MeaningWords.LISTS.get("contrast").contains(word.lemma()))
        && (!form.has(VerbForm.FINITE) || form.value("Connegative").isPresent());
  }
}
