package fi.sukkula.internal.morphology.analysis;

import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.EntryForms;
import fi.sukkula.internal.morphology.lexicon.Lexicon;
import fi.sukkula.internal.morphology.paradigm.Letters;
import fi.sukkula.internal.morphology.paradigm.Request;
import fi.sukkula.internal.morphology.paradigm.State;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.internal.morphology.paradigm.Walker;
import fi.sukkula.tree.WordClass;
import java.util.List;

/** Compounds marked {@code +agreeing}, whose first part inflects too: Uusimaa, Uudellamaalla. */
public final class Agreement {
  private Agreement() {}

  /** Adds the readings of a lower-case word as a form of the entry. */
  static void analyse(Lexicon lexicon, Entry entry, String word, List<Hit> hits) {
    if (!word.regionMatches(0, entry.strong(), 0, 2)) {
      return;
    }
    int first = entry.parts().get(0).length();
    for (int grade = State.STRONG; grade <= State.WEAK; grade <<= 1) {
      String root = (grade == State.STRONG ? entry.strong() : entry.weak()).substring(first);
      int at = word.indexOf(root, 2);
      if (at < 0) {
        continue;
      }
      int state = entry.state() | grade;
      for (Walker.Path path :
          new Walker(word).walk(entry.paradigm(), at + root.length(), state, entry.tags(), false)) {
        if (path.derivations() == 0
            && firstPart(lexicon, entry, path.tags()).equals(word.substring(0, at))) {
          hits.add(new Hit(Prefix.NONE, entry, path, Origin.LEXICON, entry.cost() + path.cost()));
        }
      }
    }
  }

  /** A generated form of the entry, with its first part made to agree. */
  public static String inflect(Lexicon lexicon, Entry entry, String form, long tags) {
    return firstPart(lexicon, entry, tags) + form.substring(entry.parts().get(0).length());
  }

  private static String firstPart(Lexicon lexicon, Entry entry, long tags) {
    String lemma = Letters.fold(entry.parts().get(0));
    Request request = Request.exactly(tags & (Tags.CASE | Tags.NUMBER));
    for (Entry first : lexicon.find(lemma)) {
      if (first.wordClass() == WordClass.ADJ || first.wordClass() == WordClass.NOUN) {
        List<EntryForms.Form> forms = EntryForms.forms(first, 0, request);
        if (!forms.isEmpty() && !first.paradigm().name.equals("99")) {
          return forms.get(0).text();
        }
      }
    }
    return lemma;
  }
}
