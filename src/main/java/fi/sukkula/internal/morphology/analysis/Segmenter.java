package fi.sukkula.internal.morphology.analysis;

import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.Lexicon;
import fi.sukkula.internal.morphology.lexicon.RootTree;
import fi.sukkula.internal.morphology.paradigm.Derivations;
import fi.sukkula.internal.morphology.paradigm.Letters;
import fi.sukkula.internal.morphology.paradigm.Paradigm;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.internal.morphology.paradigm.Walker;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds listed words in one lower-case form: as the whole of it, or as the parts of a compound. It
 * keeps the cheapest way to reach each joint, so the time is linear in the form's length.
 */
final class Segmenter {
  /**
   * The cheapest run of compound parts up to some place; the last of them began at {@code from}.
   */
  private record Joint(int from, Entry entry, int cost) {}

  private static final int PART_COST = 3;
  private static final int SHORTEST_UNKNOWN_PART = 3;
  private static final int SHORTEST_TELLING_PART = 4;
  private static final int LONGEST_LAST_PART = 40;
  private static final int NEVER = 1000;
  private static final long THIRD_PERSON = Tags.parse("Person=3");
  private static final long NO_PERSON = Tags.parse("Person=0");
  private static final long PASSIVE = Tags.parse("Voice=Pass");

  private final Lexicon lexicon;
  private final String word;
  private final Walker walker;
  private final @Nullable Joint[] joints;
  private final List<Hit> found = new ArrayList<>();

  Segmenter(Lexicon lexicon, String word) {
    this.lexicon = lexicon;
    this.word = word;
    this.walker = new Walker(word);
    this.joints = new Joint[word.length() + 1];
  }

  /** The readings as one listed or derived word. */
  List<Hit> whole() {
    scan(0, 0, false);
    List<Hit> hits = new ArrayList<>(found);
    for (Entry entry : lexicon.agreeing) {
      Agreement.analyse(lexicon, entry, word, hits);
    }
    return hits;
  }

  /** The readings as a compound of listed or derived words. This finds the joints. */
  List<Hit> compounds() {
    List<Hit> hits = new ArrayList<>();
    scan(0, 0, true);
    for (int at = 1; at < word.length(); at++) {
      Joint joint = joints[at];
      if (joint == null) {
        continue;
      }
      scan(at, joint.cost(), true);
      Prefix prefix = found.isEmpty() ? Prefix.NONE : prefix(at);
      for (Hit hit : found) {
        int cost = lastPartCost(hit, word.length() - at);
        if (cost < NEVER) {
          hits.add(hit.after(prefix, Origin.COMPOUND, joint.cost() + cost));
        }
      }
    }
    return hits;
  }

  /** The readings in which only the last part is known. Their costs are that part's alone. */
  List<Hit> lastParts() {
    List<Hit> hits = new ArrayList<>();
    int first = Math.max(SHORTEST_UNKNOWN_PART, word.length() - LONGEST_LAST_PART);
    for (int at = first; at <= word.length() - SHORTEST_TELLING_PART; at++) {
      if (!mayEndPart(word.charAt(at - 1))) {
        continue;
      }
      scan(at, 0, false);
      for (Hit hit : found) {
        int cost = lastPartCost(hit, word.length() - at);
        if (cost < NEVER && hit.entry().lemma().length() >= SHORTEST_TELLING_PART) {
          hits.add(hit.after(unknownPrefix(at), Origin.GUESSED, cost));
        }
      }
    }
    return hits;
  }

  private static boolean mayEndPart(char letter) {
    return Letters.isVowel(letter) || "nslrt".indexOf(letter) >= 0;
  }

  private Prefix unknownPrefix(int end) {
    Prefix known = knownBeginning(end);
    return known.followedBy(Prefix.of(word.substring(known.text().length(), end)));
  }

  /** The longest run of known first parts that leaves room for an unknown last one. */
  Prefix knownBeginning(int rootLength) {
    for (int at = rootLength - SHORTEST_TELLING_PART; at >= SHORTEST_TELLING_PART; at--) {
      Joint joint = joints[at];
      // A word seldom starts with two consonants, and a short one is more often there by chance.
      boolean startsWord = Letters.isVowel(word.charAt(at + 1)) || Letters.isVowel(word.charAt(at));
      int shortest =
          SHORTEST_TELLING_PART
              + (rootLength - at > SHORTEST_TELLING_PART && !Letters.isVowel(word.charAt(at))
                  ? 0
                  : 1);
      if (joint != null && startsWord && at - joint.from() >= shortest) {
        return prefix(at);
      }
    }
    return Prefix.NONE;
  }

  /** The compound parts before a place, or none if listed words do not reach it. */
  Prefix prefix(int end) {
    List<String> parts = new ArrayList<>();
    int at = end;
    for (Joint joint = joints[at]; joint != null; joint = joints[at]) {
      List<String> own = joint.entry().parts();
      int last = joint.from() + joint.entry().lemma().length() - joint.entry().lastPart().length();
      boolean splits = last < at && joint.entry().wordClass() != WordClass.PROPN;
      parts.add(word.substring(splits ? last : joint.from(), at));
      for (int i = own.size() - 2; splits && i >= 0; i--) {
        parts.add(own.get(i));
      }
      at = joint.from();
    }
    Collections.reverse(parts);
    return parts.isEmpty() ? Prefix.NONE : new Prefix(word.substring(0, end), parts);
  }

  /** Walks from every root that begins at a place, noting the hits and the joints. */
  private void scan(int start, int costSoFar, boolean withJoints) {
    found.clear();
    RootTree roots = lexicon.roots;
    boolean exact = true;
    for (int end = start, node = 0; node != RootTree.NONE; end++) {
      int first = withJoints || walker.mayEnd(end) ? roots.firstRoot(node) : RootTree.NONE;
      for (int place = first; place != RootTree.NONE; place = roots.nextRoot(place)) {
        Entry entry = lexicon.ofRoot(place);
        int grades = exact ? roots.grades(place) : entry.gradesOf(word, start, end - start);
        if (grades != 0) {
          follow(entry, entry.state() | grades, start, end, costSoFar, withJoints);
        }
      }
      exact &= walker.letter(end) != Paradigm.RARE_LETTER;
      node = roots.after(node, walker.letter(end));
    }
  }

  private void follow(
      Entry entry, int state, int start, int at, int costSoFar, boolean withJoints) {
    List<Walker.Path> paths = walker.walk(entry.paradigm(), at, state, entry.tags(), withJoints);
    for (int i = 0; i < paths.size(); i++) {
      Walker.Path path = paths.get(i);
      if (path.end() == word.length()) {
        if (isPossible(entry, path)) {
          Origin origin = path.derivations() == 0 ? Origin.LEXICON : Origin.DERIVED;
          found.add(new Hit(Prefix.NONE, entry, path, origin, entry.cost() + path.cost()));
        }
      } else if (path.end() - start > 1 && (start == 0 || entry.wordClass() != WordClass.PROPN)) {
        int own = Math.max(0, entry.cost() / 2) + path.cost() + shortness(path.end() - start);
        int cost = costSoFar + PART_COST + own;
        Joint known = joints[path.end()];
        if (known == null || cost < known.cost()) {
          joints[path.end()] = new Joint(start, entry, cost);
        }
      }
    }
  }

  private static boolean isPossible(Entry entry, Walker.Path path) {
    long tags = path.tags();
    if (entry.wordClass() == WordClass.AUX && entry.marks().contains("impersonal")) {
      long person = tags & Tags.PERSON;
      return (person == 0 || person == THIRD_PERSON || person == NO_PERSON)
          && (tags & Tags.NUMBER) != Tags.PLURAL
          && (tags & Tags.VOICE) != PASSIVE;
    }
    return path.derivations() != 0
        || (tags & Tags.NUMBER) != Tags.SINGULAR
        || !entry.isPluralOnly();
  }

  /** Short words turn up inside others by chance. */
  private static int shortness(int length) {
    return length <= 2 ? 4 : length == 3 ? 1 : 0;
  }

  private static int lastPartCost(Hit hit, int length) {
    long tags = hit.path().tags();
    if ((tags & (Tags.ABBREVIATION | Tags.FOREIGN | Tags.NUM_TYPE)) != 0) {
      return NEVER;
    }
    int cost = hit.cost() + shortness(Math.min(length, hit.entry().lemma().length()));
    return switch (hit.wordClass()) {
      case NOUN, ADJ -> cost;
      case VERB -> cost + ((tags & Tags.VERB_FORM) == Tags.PARTICIPLE ? 3 : 6);
      case ADV -> Derivations.of(WordClass.ADV, hit.ownLemma()) == 0 ? NEVER : cost;
      default -> NEVER;
    };
  }
}
