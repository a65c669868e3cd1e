package fi.sukkula.internal.query.words;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Reading;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the words that are meant as letters though they have no quotation marks: "alkaa K:lla". */
record Lettering(WordForms morphology) {
  /** The term, with that sense if its neighbours allow it. */
  Term of(List<Term> terms, int at) {
    Term term = terms.get(at);
    String form = term.token().form();
    Term before = terms.get(at - 1);
    Term after = terms.get(Math.min(at + 1, terms.size() - 1));
    Reading reading = morphology.standardCandidates(form).get(0).reading();
    boolean inflected =
        reading.features().has(Case.ADESSIVE) || reading.features().has(Case.ILLATIVE);
    boolean odd =
        term.isUnknown()
            || Character.isUpperCase(form.charAt(0))
            || form.matches("\\p{L}(:\\p{L}+)?");
    boolean letters =
        (before.isAny(Cue.TEXT)
                && (odd || term.allSenses().anyMatch(sense -> !(sense instanceof Cue))))
            || (odd
                && inflected
                && (before.isAny(Cue.BEGINS, Cue.ENDS) || after.isAny(Cue.BEGINS, Cue.ENDS)))
            || (at > 1
                && before.isAny(Cue.LINK, Cue.JOIN, Cue.CONTAINS)
                && isText(terms.get(at - 2), !before.isAny(Cue.CONTAINS))
                && (odd || term.allSenses().anyMatch(Sense.Value.class::isInstance)));
    if (!letters
        || term.allSenses().anyMatch(Sense.Text.class::isInstance)
        || term.isAny(Cue.TEXT)) {
      return term;
    }
    Map<Reading, List<Sense>> senses = new LinkedHashMap<>(term.senses());
    Sense text = new Sense.Text(inflected && !before.isAny(Cue.TEXT) ? reading.lemma() : form);
    senses.putIfAbsent(senses.isEmpty() ? reading : term.readings().get(0), List.of());
    senses.replaceAll((each, own) -> Schema.joined(own, List.of(text)));
    return new Term(term.token(), senses, term.splits());
  }

  /** The nimessä of "nimessä on", or the nimi of "nimi sisältää". */
  private static boolean isText(Term term, boolean inside) {
    return !term.isAny(Cue.WHICH)
        && term.readings().stream()
            .anyMatch(reading -> reading.features().has(inside ? Case.INESSIVE : Case.NOMINATIVE))
        && term.allSenses()
            .anyMatch(
                sense ->
                    sense instanceof Sense.Attribute attribute
                        && attribute.column().kind() == Column.Kind.TEXT);
  }
}
