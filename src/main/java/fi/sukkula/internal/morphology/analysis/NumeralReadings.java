package fi.sukkula.internal.morphology.analysis;

import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.EntryForms;
import fi.sukkula.internal.morphology.numeral.Inflection;
import fi.sukkula.internal.morphology.numeral.NumberWord;
import fi.sukkula.internal.morphology.numeral.NumeralKind;
import fi.sukkula.internal.morphology.numeral.NumeralPart;
import fi.sukkula.internal.morphology.numeral.NumeralPart.Role;
import fi.sukkula.internal.morphology.numeral.NumeralReader.Match;
import fi.sukkula.internal.morphology.numeral.NumeralSpeller;
import fi.sukkula.internal.morphology.numeral.Numerals;
import fi.sukkula.internal.morphology.paradigm.Request;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Puts numerals of several parts in the treebank's terms, a lemma and features, for {@link
 * FormAnalyser} and {@link Inflector}. Those of one part are plain words of the lexicon.
 */
public final class NumeralReadings {
  private static final long FORM = Tags.CASE | Tags.NUMBER;
  private static final int PLURAL_COST = 2;

  private NumeralReadings() {}

  /** The readings of a lower-case word. */
  static List<Candidate> analyse(Numerals numerals, String word) {
    if (!numerals.mayHaveSeveralParts(word)) {
      return List.of();
    }
    List<Candidate> candidates = new ArrayList<>();
    for (Match match : numerals.matches(word, true)) {
      int inflections = match.shape().size() > 1 ? match.inflections() : 0;
      // The treebank tags an approximative by its looks.
      if (match.kind() == NumeralKind.APPROXIMATIVE) {
        inflections &= Inflection.PARTITIVE.bit();
      }
      for (int rest = inflections; rest != 0; rest &= rest - 1) {
        long form = Inflection.first(rest).tags();
        int cost = (form & Tags.PLURAL) == 0 ? 0 : PLURAL_COST;
        candidates.add(new Candidate(reading(match, word, form), Origin.COMPOUND, cost));
      }
    }
    return candidates;
  }

  private static Reading reading(Match match, String word, long form) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < match.shape().size(); i++) {
      Entry entry = match.words().get(i).entry(match.shape().get(i).series());
      parts.add(entry == null ? word : entry.lemma());
    }
    List<String> lemmas = NumeralSpeller.spell(match.shape(), match.words(), Inflection.NOMINATIVE);
    boolean ordinal = match.kind() == NumeralKind.ORDINAL;
    return new Reading(
        lemmas.isEmpty() ? word : lemmas.get(0),
        parts,
        ordinal ? WordClass.ADJ : WordClass.NUM,
        Tags.features(form | match.tags() | (ordinal ? Tags.ORDINAL : Tags.CARDINAL)));
  }

  /** The forms of a lower-case lemma; none if it is no such numeral. */
  public static List<String> inflect(Numerals numerals, String lemma, Request request) {
    int wanted = Inflection.setOf(request.tags());
    for (Match match : numerals.matches(lemma, false)) {
      boolean cited = (match.inflections() & Inflection.NOMINATIVE.bit()) != 0 && match.tags() == 0;
      if (cited && wanted != 0 && match.shape().size() > 1) {
        Inflection whole = Inflection.first(wanted);
        List<String> forms = NumeralSpeller.spell(match.shape(), match.words(), whole);
        long suffixes = request.tags() & ~FORM;
        return suffixes == 0 || forms.isEmpty()
            ? List.copyOf(forms)
            : withSuffixes(forms.get(0), match, whole, suffixes);
      }
    }
    return List.of();
  }

  /** Puts a possessive suffix or clitics on the last word of the usual spelling. */
  private static List<String> withSuffixes(
      String plain, Match match, Inflection whole, long suffixes) {
    int last = match.shape().size() - 1;
    NumeralPart part = match.shape().get(last);
    NumberWord word = match.words().get(last);
    Inflection shown = Objects.requireNonNull(part.role().shown(whole));
    Entry entry = word.entry(part.series());
    if (entry == null) {
      return List.of();
    }
    int start = plain.length() - word.forms(part.series(), shown).get(0).text().length();
    long tags = suffixes | (part.role() == Role.TEEN ? 0 : shown.tags());
    List<EntryForms.Form> forms = EntryForms.forms(entry, 0, Request.exactly(tags));
    return forms.isEmpty() ? List.of() : List.of(plain.substring(0, start) + forms.get(0).text());
  }
}
