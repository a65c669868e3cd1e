package fi.sukkula.internal.translate.finnish;

import fi.sukkula.internal.translate.clause.Clause;
import fi.sukkula.internal.translate.clause.Clause.Form;
import fi.sukkula.internal.translate.clause.Nominal;
import fi.sukkula.internal.translate.clause.Part;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Entry.Kind;
import fi.sukkula.internal.translate.lexicon.Government;
import fi.sukkula.internal.translate.lexicon.Lexicon;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Word;
import java.util.List;
import java.util.Map;

/** Tells by its case whether a noun phrase fills a slot of the verb or is a free adverbial. */
record FinnishComplements(Lexicon lexicon, Word head) {
  Part of(FinnishPhrase phrase, Nominal noun, Clause clause, boolean core) {
    for (Map.Entry<String, Government> slot : clause.verb.slots().entrySet()) {
      boolean taken =
          List.of(Entry.OWNER, Entry.PREDICATIVE).contains(slot.getKey())
              || clause
                  .parts()
                  .anyMatch(
                      part ->
                          part instanceof Part.Argument argument
                              && argument.slot().equals(slot.getKey()));
      // A singular nominative is an object only where there can be no subject.
      boolean subjectLike =
          slot.getValue().isObject()
              && phrase.inCase() == Case.NOMINATIVE
              && !noun.plural
              && clause.form == Form.FINITE
              && !clause.passive
              && clause.modal == null
              && !clause.verb.slots().containsKey(Entry.OWNER);
      if (!taken
          && !subjectLike
          && (core || !slot.getValue().isObject())
          && phrase.fits(slot.getValue(), clause.negative)) {
        return new Part.Argument(slot.getKey(), noun);
      }
    }
    // One is "in Tampere" and "in the station", but "on the roof".
    boolean surface =
        noun.head.kind() == Kind.NOUN && !noun.is("building") && phrase.inCase() == Case.ADESSIVE;
    return lexicon.entries().stream()
        .filter(
            entry ->
                !core
                    && entry.kind() == Kind.PREPOSITION
                    && Nominal.suit(entry, null, noun)
                    && phrase.fits(
                        surface ? entry.government() : noun.under(entry.government()), false))
        .findFirst()
        .map(entry -> circumstance(entry, noun))
        .orElseThrow(
            () -> Outside.construction("this case of '" + phrase.head().form() + "'", head));
  }

  private static Part circumstance(Entry preposition, Nominal noun) {
    if (preposition.is("bare")) {
      if (noun.owner != null
          || noun.plural
          || !noun.adjectives.isEmpty()
          || !noun.determiners.isEmpty()) {
        throw new Outside(
            "unknown construction: '" + preposition.englishText() + "' with more than a bare noun");
      }
      noun.article = Nominal.Article.NONE;
    }
    return new Part.Circumstance(preposition, noun);
  }
}
