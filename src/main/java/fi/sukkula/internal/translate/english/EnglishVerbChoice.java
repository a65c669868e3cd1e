package fi.sukkula.internal.translate.english;

import fi.sukkula.internal.translate.clause.Nominal;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Government;
import fi.sukkula.internal.translate.lexicon.Lexicon;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.internal.translate.lexicon.Phrases;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the entry for an English verb by its members, complements and noun classes. */
record EnglishVerbChoice(
    Word verb,
    @Nullable Nominal subject,
    @Nullable Nominal object,
    Map<Word, Nominal> prepositions) {

  Entry among(Lexicon lexicon) {
    List<Word> members = Phrases.all(verb, "Member");
    List<String> forms = members.stream().map(member -> Phrases.lower(member.form())).toList();
    return lexicon.english(Entry.Kind.VERB, verb.lemma()).stream()
        .filter(entry -> entry.members().equals(forms) && fits(entry))
        .min(
            Comparator.comparing((Entry entry) -> entry.required().isEmpty())
                .thenComparing(this::lacksObject))
        .orElseThrow(
            () ->
                Outside.construction(
                    "no entry for '" + verb.lemma() + "' takes these complements", verb));
  }

  private boolean lacksObject(Entry entry) {
    return object == null
        && entry.slots().containsKey(Entry.OBJECT)
        && Phrases.all(verb, "Clause").stream()
            .noneMatch(clause -> isThatClause(clause) || isInfinitive(clause));
  }

  private boolean fits(Entry entry) {
    Nominal governed =
        prepositions.entrySet().stream()
            .filter(phrase -> phrase.getKey().lemma().equals(entry.required()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(null);
    boolean predicates = entry.slots().containsKey(Entry.PREDICATIVE);
    if ((entry.is("auxiliary")
            && Phrases.all(verb, "Clause").stream().noneMatch(EnglishVerbChoice::isInfinitive))
        || (governed == null && !entry.required().isEmpty())
        || (object != null && !predicates && !entry.slots().containsKey(Entry.OBJECT))
        || (Phrases.first(verb, "Predicative") != null && !predicates)) {
      return false;
    }
    Government ofObject = entry.slots().get(Entry.OBJECT);
    boolean oblique = ofObject != null && !ofObject.isObject();
    for (Word clause : Phrases.all(verb, "Clause")) {
      // "Want him to read" is a clause in Finnish, and "is a book to read" no infinitive at all.
      boolean infinitive =
          entry.infinitive() == Entry.Infinitive.THIRD
              || (entry.infinitive() == Entry.Infinitive.FIRST && (object == null || oblique));
      if ((isThatClause(clause) && !entry.takesClause()) || (isInfinitive(clause) && !infinitive)) {
        return false;
      }
    }
    return Nominal.suit(
        entry, subject, object != null && Nominal.suit(entry, subject, object) ? object : governed);
  }

  static boolean isThatClause(Word clause) {
    Word marker = Phrases.first(clause, "Marker");
    return marker == null || marker.lemma().equals("that");
  }

  static boolean isInfinitive(Word clause) {
    Word marker = Phrases.first(clause, "Marker");
    return marker != null && marker.wordClass() == WordClass.PART;
  }
}
