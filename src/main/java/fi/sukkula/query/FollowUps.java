package fi.sukkula.query;

import com.google.common.collect.Sets;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.internal.query.words.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Completes a question from the one before it. */
final class FollowUps {
  private static final List<Set<Cue>> RIVAL_CUES =
      List.of(
          Set.of(Cue.SUM, Cue.MEAN, Cue.MEDIAN, Cue.MAXIMUM, Cue.MINIMUM),
          Set.of(Cue.OVER, Cue.UNDER, Cue.AT_LEAST, Cue.AT_MOST, Cue.BEFORE, Cue.AFTER),
          Set.of(Cue.RISING, Cue.FALLING));

  /** What a word may stand in for, beside a value of some column or one of the rival cues. */
  private enum Kind {
    GROUP,
    SCALE,
    YEAR,
    MONTH,
    TIME_WORD,
    NUMBER,
    LIMIT,
    NOUN,
    ATTRIBUTE
  }

  private FollowUps() {}

  /**
   * The terms themselves if they stand alone, and none if they need a question that is not there.
   */
  static List<Term> resolved(List<Term> terms, Turn last) {
    if (!terms.isEmpty() && terms.get(0).isAny(Cue.WHAT_ABOUT)) {
      return last.terms().isEmpty()
          ? List.of()
          : substituted(last.terms(), terms.subList(1, terms.size()));
    }
    Things subject = last.subject();
    List<Term> resolved = new ArrayList<>(terms);
    for (int at = 0; subject != null && at < terms.size(); at++) {
      if (refersBack(terms, at)) {
        resolved.set(at, terms.get(at).meaning(new Sense.Rows(subject)));
        break;
      }
    }
    return resolved;
  }

  /** Not the niiden of "niiden kirjojen" or "niiden, joilla", nor a pronoun in a second clause. */
  private static boolean refersBack(List<Term> terms, int at) {
    Term pronoun = terms.get(at);
    boolean determines =
        at + 1 < terms.size()
            && !kinds(terms.get(at + 1)).isEmpty()
            && !Collections.disjoint(pronoun.cases(), terms.get(at + 1).cases());
    return pronoun.isAny(Cue.PREVIOUS)
        && !determines
        && terms.stream().noneMatch(term -> term.isAny(Cue.RELATIVE))
        && terms.subList(0, at).stream()
            .noneMatch(term -> isPunctuation(term) || term.isAny(Cue.AND, Cue.OR));
  }

  private static boolean isPunctuation(Term term) {
    return term.allSenses().findAny().isEmpty();
  }

  /** Each new word takes the place of the old ones of its kind, or else is added. */
  private static List<Term> substituted(List<Term> old, List<Term> fresh) {
    List<Term> terms = new ArrayList<>(old);
    int end = terms.size() - (isPunctuation(terms.get(terms.size() - 1)) ? 1 : 0);
    List<Term> added = fresh.stream().filter(term -> !isPunctuation(term)).toList();
    Set<Object> kinds =
        added.stream().flatMap(term -> kinds(term, added).stream()).collect(Collectors.toSet());
    if (added.stream().flatMap(Term::allSenses).anyMatch(Sense.Period.class::isInstance)) {
      kinds.addAll(List.of(Kind.YEAR, Kind.MONTH, Kind.TIME_WORD));
    }
    Set<Object> gone = new HashSet<>();
    Set<Term> spared = spared(old, added, kinds);
    if (spared == null) {
      return List.of();
    }
    int place = -1;
    for (int at = 0; at < end; at++) {
      Set<Object> own = kinds(terms.get(at), old);
      // Of several nouns or columns, only the first is what was asked for.
      boolean later =
          gone.containsAll(own) && (own.contains(Kind.NOUN) || own.contains(Kind.ATTRIBUTE));
      if (!Collections.disjoint(own, kinds) && !later && !spared.contains(terms.get(at))) {
        gone.addAll(own);
        place = place < 0 ? at : place;
        terms.remove(at--);
        end--;
      }
    }
    terms.addAll(place < 0 ? end : place, added);
    return terms;
  }

  /**
   * Where one new word could take the place of several values or numbers, those that it does not:
   * the Helsingistä of "Helsingistä Ouluun" after "Entä Turkuun?". Null if nothing tells which.
   */
  private static @Nullable Set<Term> spared(List<Term> old, List<Term> added, Set<Object> kinds) {
    Set<Term> spared = new HashSet<>();
    for (Object kind :
        Sets.filter(
            kinds, each -> each instanceof Column || each == Kind.NUMBER || each == Kind.LIMIT)) {
      List<Term> rivals = old.stream().filter(term -> kinds(term, old).contains(kind)).toList();
      List<Term> fresh = added.stream().filter(term -> kinds(term, added).contains(kind)).toList();
      if (rivals.size() > 1 && fresh.size() == 1) {
        List<Term> others =
            rivals.stream()
                .filter(term -> Collections.disjoint(term.cases(), fresh.get(0).cases()))
                .toList();
        if (others.size() == rivals.size() || !(kind instanceof Column)) {
          return null;
        }
        spared.addAll(others);
      }
    }
    return spared;
  }

  /** A number after yli or alle is a limit, though it may look like a year. */
  private static Set<Object> kinds(Term term, List<Term> question) {
    int at = question.indexOf(term);
    boolean limit =
        at > 0
            && question.get(at - 1).isAny(Cue.OVER, Cue.UNDER, Cue.AT_LEAST, Cue.AT_MOST)
            && term.allSenses().anyMatch(Sense.Interval.class::isInstance);
    return limit ? Set.of(Kind.LIMIT) : kinds(term);
  }

  private static Set<Object> kinds(Term term) {
    List<Sense> senses = term.allSenses().toList();
    Set<Object> kinds = new HashSet<>();
    for (Sense sense : senses) {
      if (sense instanceof Sense.Value value) {
        kinds.add(value.column());
      } else if (sense instanceof Sense.Interval number) {
        kinds.add(
            number.low().toPlainString().matches("(1[5-9]|2[01])\\d\\d") ? Kind.YEAR : Kind.NUMBER);
      } else if (sense instanceof Sense.Months || sense instanceof Sense.Period) {
        kinds.add(sense instanceof Sense.Months ? Kind.MONTH : Kind.YEAR);
      } else if (sense instanceof Sense.Scale) {
        kinds.add(Kind.SCALE);
      } else if (sense instanceof Cue cue) {
        RIVAL_CUES.stream().filter(rivals -> rivals.contains(cue)).forEach(kinds::add);
      }
    }
    if (term.isAny(Cue.GROUPWISE)) {
      return Set.of(Kind.GROUP);
    } else if (!kinds.isEmpty() || term.isAny(Cue.WHICH, Cue.WHO)) {
      return kinds;
    } else if (senses.stream()
        .anyMatch(
            sense ->
                sense instanceof Sense.Attribute attribute
                    && attribute.column().stored().isTime())) {
      return Set.of(Kind.TIME_WORD);
    }
    return senses.stream().anyMatch(Sense.Noun.class::isInstance)
        ? Set.of(Kind.NOUN)
        : senses.stream().anyMatch(Sense.Attribute.class::isInstance)
            ? Set.of(Kind.ATTRIBUTE)
            : Set.of();
  }
}
