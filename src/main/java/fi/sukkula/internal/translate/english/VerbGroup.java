package fi.sukkula.internal.translate.english;

import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.internal.translate.lexicon.Phrases;
import fi.sukkula.tree.Word;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the auxiliaries of an English verb say. The finite word is the first of the group. */
record VerbGroup(
    Word first,
    boolean perfect,
    boolean progressive,
    boolean passive,
    boolean hasDo,
    @Nullable Word modal) {

  static VerbGroup of(Word verb) {
    List<Word> chain = new ArrayList<>(Phrases.all(verb, "Auxiliary"));
    chain.add(verb);
    boolean perfect = false;
    boolean progressive = false;
    boolean passive = false;
    Word modal = null;
    for (int i = 0; i + 1 < chain.size(); i++) {
      switch (chain.get(i).lemma()) {
        case "have" -> perfect = true;
        case "be" -> {
          progressive |= form(chain.get(i + 1)).equals("Ger");
          passive |= form(chain.get(i + 1)).equals("Part");
        }
        case "do" -> Outside.unless(chain.size() == 2, "'do' with another auxiliary", verb);
        // Finnish has no future, so "will" leaves only its present tense.
        case "will" -> {}
        default -> modal = chain.get(i);
      }
    }
    Outside.unless(modal == null || !perfect, "a modal verb with a perfect", verb);
    return new VerbGroup(
        chain.get(0),
        perfect,
        progressive,
        passive,
        chain.size() > 1 && chain.get(0).lemma().equals("do"),
        modal);
  }

  private static String form(Word word) {
    return Phrases.value(word, "VerbForm");
  }

  /** Fin, Inf, Part or Ger. */
  String form() {
    return form(first);
  }
}
