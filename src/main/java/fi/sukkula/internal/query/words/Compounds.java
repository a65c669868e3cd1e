package fi.sukkula.internal.query.words;

import com.google.common.collect.Maps;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Splits a word in two known ones, which then compose as any two words do: keski-ikä, Kemijoki. */
record Compounds(Vocabulary vocabulary, StoredValues values, WordForms morphology) {
  private static final int SHORTEST_PART = 3;
  private static final int LONGEST_WORD = 50;

  /** A maastotyyppi is a value of maasto. */
  private static final List<String> KINDS = WordList.FINNISH.words("name", "kind");

  /** A word that is a whole name, or has a task of its own, is left whole. */
  Term split(Term term, Spelling word) {
    boolean exact =
        term.allSenses()
            .anyMatch(
                sense ->
                    !(sense instanceof Sense.Named
                            || sense instanceof Sense.Qualifier
                            || sense instanceof Sense.Verb
                            || (sense instanceof Sense.Value value && value.cost() > 1))
                        || (sense instanceof Sense.Named named
                            && named.cost() + named.missing() == 0));
    if (exact || word.form.length() > LONGEST_WORD) {
      return term;
    }
    Set<Integer> joints = joints(word);
    List<List<Term>> splits = new ArrayList<>();
    for (int cut = 1; cut <= word.form.length() - 2; cut++) {
      boolean joint = joints.contains(cut) || word.form.charAt(cut - 1) == '-';
      String first = word.form.substring(0, cut).replaceFirst("-$", "");
      String last = word.form.substring(cut);
      if (!first.isEmpty()
          && last.charAt(0) != '-'
          && (joint
              || (term.isUnknown()
                  && first.length() >= SHORTEST_PART
                  && last.length() > SHORTEST_PART
                  && isWord(last)))) {
        Term head = part(last, joint);
        if (head.isUnknown()
            && joint
            && KINDS.stream().anyMatch(new Spelling(last, morphology)::isFormOf)) {
          head =
              new Term(
                  head.token(),
                  Maps.toMap(
                      new Spelling(last, morphology).readings, reading -> List.of(Cue.LIGHT)));
        }
        Term modifier = head.isUnknown() ? head : modifier(first, head, joint);
        if (!modifier.isUnknown()) {
          splits.add(List.of(modifier, head));
        }
      }
    }
    Map<Reading, List<Sense>> senses = new LinkedHashMap<>(term.senses());
    for (Reading reading :
        term.isUnknown() && splits.isEmpty() ? word.readings : List.<Reading>of()) {
      // English has language where Finnish must say ohjelmointikieli.
      List<Sense> last =
          reading.parts().size() > 1 && reading.wordClass() == WordClass.NOUN
              ? vocabulary.ofLastPart(Names.lower(reading.lastPart()))
              : List.of();
      if (!last.isEmpty()) {
        senses.put(reading, last);
      }
    }
    return new Term(term.token(), senses, splits);
  }

  private static Set<Integer> joints(Spelling word) {
    Set<Integer> joints = new HashSet<>();
    for (Reading reading : word.readings) {
      int cut = 0;
      for (String part : reading.parts().subList(0, reading.parts().size() - 1)) {
        cut += part.length();
        joints.add(cut);
      }
    }
    return joints;
  }

  private boolean isWord(String form) {
    return morphology.standardCandidates(form).get(0).origin() != Origin.GUESSED;
  }

  /** Where the analyser sees no joint, only a name, a number or a listed prefix may come first. */
  private Term modifier(String form, Term head, boolean joint) {
    Token token = new Token(form, 0, 0, false);
    Reading reading = new Reading(form, WordClass.NOUN, Features.NONE);
    List<Sense> prefix =
        vocabulary.senses(Names.lower(form) + "-", WordClass.X).stream()
            .filter(sense -> !(sense instanceof Sense.Named))
            .toList();
    Term whole = part(form, joint);
    if (whole.isUnknown() && form.endsWith("s")) {
      // The nais of naispotilas is nainen.
      whole = part(form.substring(0, form.length() - 1) + "nen", false);
    } else if (whole.isUnknown() && joint) {
      // The puna of punaviini is punainen.
      whole = part(form + "inen", false);
    }
    Map<Reading, List<Sense>> senses = new LinkedHashMap<>(whole.senses());
    if (!joint && !(form.length() > SHORTEST_PART && (isWord(form) || form.endsWith("is")))) {
      senses.replaceAll(
          (each, all) ->
              all.stream()
                  .filter(sense -> sense instanceof Sense.Value || sense instanceof Sense.Interval)
                  .toList());
    }
    senses.values().removeIf(List::isEmpty);
    if (!prefix.isEmpty()) {
      senses.merge(reading, prefix, Schema::joined);
    }
    if (joint
        && head.isAny(Cue.TEXT, Cue.BEGINS, Cue.ENDS)
        && head.readings().stream().noneMatch(each -> each.wordClass() == WordClass.VERB)) {
      senses.merge(reading, List.of(new Sense.Text(form)), Schema::joined);
    }
    return new Term(token, senses, joint ? whole.splits() : List.of());
  }

  private Term part(String form, boolean mayBeCompound) {
    Spelling word = new Spelling(form, morphology);
    Term plain =
        new Term(new Token(form, 0, 0, false), new WordSenses(vocabulary, morphology).of(word));
    Term term =
        new ValueSenses(values, morphology).added(plain, word, values.find(List.of(word)), false);
    return term.isUnknown()
            && mayBeCompound
            && form.chars().filter(letter -> letter == '-').count() < 2
        ? split(term, word)
        : term;
  }
}
