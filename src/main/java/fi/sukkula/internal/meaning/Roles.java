package fi.sukkula.internal.meaning;

import fi.sukkula.machine.Casting;
import fi.sukkula.machine.Interpretation;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Construction;
import fi.sukkula.tree.Voice;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives the arcs of one tree the roles that the grammar's interpretation and the verbs' frames
 * agree on. Of a verb's frames, the one with a slot for most of its dependants is used.
 */
final class Roles {
  private final List<Word> words;
  private final Frames frames;
  private final MultiWordVerbs.@Nullable Match[] matches;
  private final Casting[][] castings;

  Roles(
      List<Word> words,
      Interpretation interpretation,
      Frames frames,
      MultiWordVerbs.@Nullable Match[] matches) {
    this.words = words;
    this.frames = frames;
    this.matches = matches;
    castings = new Casting[words.size()][];
    for (int i = 0; i < words.size(); i++) {
      MultiWordVerbs.Match match = matches[i];
      boolean isMember = match != null && match.verb().verb().id() != i + 1;
      castings[i] = isMember ? new Casting[0] : interpretation.of(i);
    }
  }

  /** By the index of the word. */
  @Nullable String[] assign() {
    @Nullable String[] roles = new String[words.size()];
    @Nullable Frame[] chosen = new Frame[words.size()];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = words.get(i).wordClass() == WordClass.VERB ? frameOf(words.get(i)) : null;
    }
    for (int i = 0; i < roles.length; i++) {
      if (castings[i].length > 0) {
        roles[i] = role(words.get(i), chosen[governor(words.get(i)) - 1]);
      }
    }
    return roles;
  }

  /**
   * The id of the word whose frame decides. A genitive subject of a predicative or a passive
   * belongs to the verb below: "minun on pakko lähteä", "hänen sanotaan lähteneen".
   */
  private static int governor(Word word) {
    if (word.features().has(Case.GENITIVE) && Trees.is(word, "nsubj")) {
      Word head = word.head().orElseThrow();
      for (Word sibling : head.dependants()) {
        if (head.wordClass() == WordClass.VERB
            ? head.features().has(Voice.PASSIVE) && isReportedOf(sibling, word)
            : Trees.is(sibling, "xcomp")) {
          return sibling.id();
        }
      }
    }
    return word.headId();
  }

  private static boolean isReportedOf(Word head, Word subject) {
    Construction phrase = Constructions.headedBy(head);
    return phrase != null
        && phrase.kind() == Construction.Kind.REPORTED
        && phrase.subject().equals(Optional.of(subject));
  }

  private @Nullable String role(Word word, @Nullable Frame frame) {
    for (Casting casting : castings[word.id() - 1]) {
      if (casting.kind() == Casting.Kind.NONE) {
        return null;
      } else if (casting.kind() == Casting.Kind.ROLE) {
        return casting.name();
      }
      String role = frame == null ? null : frame.roles().get(slot(word, casting));
      if (role != null) {
        return role;
      }
    }
    return null;
  }

  private @Nullable Frame frameOf(Word verb) {
    MultiWordVerbs.Match match = matches[verb.id() - 1];
    if (match != null && match.verb().verb().id() == verb.id()) {
      return match.frame();
    }
    Frame best = null;
    List<Frame> senses = frames.of(verb.reading());
    for (int i = 0, count = senses.size(); i < count; i++) {
      Frame frame = senses.get(i);
      if (!frame.isMultiWord() && (best == null || filled(frame, verb) > filled(best, verb))) {
        best = frame;
      }
    }
    return best;
  }

  private int filled(Frame frame, Word verb) {
    int filled = 0;
    for (Word dependant : verb.dependants()) {
      for (Casting casting : castings[dependant.id() - 1]) {
        if (casting.kind() == Casting.Kind.NONE || casting.kind() == Casting.Kind.ROLE) {
          break;
        } else if (frame.roles().containsKey(slot(dependant, casting))) {
          filled++;
          break;
        }
      }
    }
    return filled;
  }

  private static String slot(Word word, Casting casting) {
    if (casting.kind() == Casting.Kind.SLOT) {
      return casting.name();
    }
    for (Word dependant : word.dependants()) {
      if (dependant.function().equals(casting.name())) {
        return dependant.lemma();
      }
    }
    return "";
  }
}
