package fi.sukkula.internal.meaning;

import fi.sukkula.internal.morphology.analysis.Suffixes;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.MultiWordVerb;
import fi.sukkula.tree.Span;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the lexicon's multi-word verbs: a verb with all its members in its own clause. */
final class MultiWordVerbs {
  /** A phrase is searched only this far from its verb, which keeps the work linear. */
  private static final int REACH = 25;

  private static final int LAST_SYLLABLE = 4;

  /** What makes a noun an ordinary phrase of its own: "samaan aikaan", "sodan aikaan". */
  private static final Set<String> ATTRIBUTES =
      Set.of("det", "amod", "nummod", "nmod:poss", "nmod:gobj", "nmod:gsubj", "case");

  record Match(Frame frame, MultiWordVerb verb) {}

  private final Frames frames;
  private final Suffixes suffixes;

  MultiWordVerbs(Frames frames, Suffixes suffixes) {
    this.suffixes = suffixes;
    this.frames = frames;
  }

  /** For each word, the multi-word verb that it belongs to. */
  @Nullable Match[] in(List<Word> words) {
    @Nullable Match[] matches = new Match[words.size()];
    for (Word verb : words) {
      if (verb.wordClass() == WordClass.VERB && matches[verb.id() - 1] == null) {
        Match match = longest(verb, words, matches);
        if (match != null) {
          matches[verb.id() - 1] = match;
          match.verb().members().forEach(member -> matches[member.id() - 1] = match);
        }
      }
    }
    return matches;
  }

  private @Nullable Match longest(Word verb, List<Word> words, @Nullable Match[] taken) {
    Match best = null;
    List<Word> near = null;
    long cues = 0;
    List<Frame> senses = frames.of(verb.reading());
    for (int i = 0, count = senses.size(); i < count; i++) {
      Frame frame = senses.get(i);
      if (!frame.isMultiWord()) {
        continue;
      }
      if (near == null) {
        near = near(verb, words, taken);
        cues = cues(near);
      }
      if ((frame.cues() & ~cues) != 0
          || (best != null && frame.members().size() <= best.frame().members().size())) {
        continue;
      }
      List<Word> found = members(frame, verb, near);
      if (found.size() == frame.members().size()) {
        best = new Match(frame, new MultiWordVerb(frame.lemma(), verb, found));
      }
    }
    return best;
  }

  /** The free words of its phrase, and of the phrase of the verb that an infinitive completes. */
  private static List<Word> near(Word verb, List<Word> words, @Nullable Match[] taken) {
    Span span = (Trees.is(verb, "xcomp") ? verb.head().orElseThrow() : verb).span();
    List<Word> near = new ArrayList<>();
    for (int id = Math.max(span.first(), verb.id() - REACH);
        id <= Math.min(span.last(), verb.id() + REACH);
        id++) {
      if (id != verb.id() && taken[id - 1] == null) {
        near.add(words.get(id - 1));
      }
    }
    return near;
  }

  /** Common verbs have dozens of multi-word frames, and few of them can be here. */
  private static long cues(List<Word> near) {
    long cues = 0;
    for (Word word : near) {
      cues |= FrameMember.cueOfForm(word.form());
      if (Trees.is(word, "obj") || Trees.is(word, "nsubj")) {
        cues |= FrameMember.cueOfObject(word.lemma());
      }
    }
    return cues;
  }

  private List<Word> members(Frame frame, Word verb, List<Word> near) {
    List<Word> found = new ArrayList<>(0);
    for (FrameMember member : frame.members()) {
      int initial = member.form().charAt(0) | ' ';
      for (int i = 0; i < near.size(); i++) {
        Word word = near.get(i);
        if ((word.form().charAt(0) | ' ') == initial && fits(word, member, verb, frame)) {
          found.add(word);
          break;
        }
      }
    }
    return found;
  }

  private boolean fits(Word word, FrameMember member, Word verb, Frame frame) {
    if (member.objectLemma() != null) {
      // An object that stands before "täytyy" or a passive is easily taken for a subject.
      boolean isCore =
          Trees.is(word, "obj")
              || (Trees.is(word, "nsubj")
                  && !verb.features().has(VerbForm.FINITE)
                  && word.features().has(Case.PARTITIVE));
      return word.lemma().equals(member.objectLemma()) && isCore && isInClauseOf(word, verb);
    }
    return hasForm(word, member.form())
        && isInClauseOf(word, verb)
        && (Trees.is(word, "obj") || frame.members().size() > 1 || isBare(word));
  }

  private boolean hasForm(Word word, String wanted) {
    // A clitic changes nothing before it, and a possessive suffix only the last syllable.
    boolean owned = word.features().value("Person[psor]").isPresent();
    int kept = owned ? Math.max(2, wanted.length() - LAST_SYLLABLE) : wanted.length();
    if (!word.form().regionMatches(true, 0, wanted, 0, kept)) {
      return false;
    }
    String form = word.form().toLowerCase(Locale.ROOT);
    if (!Trees.clitics(word).isEmpty()) {
      form = suffixes.withoutClitics(form);
    }
    return form.equals(wanted) || (owned && suffixes.isPossessiveOf(form, wanted));
  }

  private static boolean isBare(Word word) {
    for (Word dependant : word.dependants()) {
      if (ATTRIBUTES.contains(dependant.label())) {
        return false;
      }
    }
    return !Trees.is(word, "case");
  }

  /** A member that the parser hung on a neighbour still counts, but not one in another clause. */
  private static boolean isInClauseOf(Word word, Word verb) {
    if (Trees.is(word, "conj") || (Trees.isPredicate(word) && !Trees.is(word, "xcomp"))) {
      return false;
    }
    Optional<Word> above = word.head();
    while (above.isPresent() && !Trees.isPredicate(above.get()) && !Trees.is(above.get(), "conj")) {
      above = above.get().head();
    }
    int clause = above.map(Word::id).orElse(0);
    return clause == verb.id()
        || (clause == verb.headId()
            && Trees.is(verb, "xcomp")
            && verb.features().has(VerbForm.INFINITIVE));
  }
}
