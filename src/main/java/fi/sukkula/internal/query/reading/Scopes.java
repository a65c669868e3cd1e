package fi.sukkula.internal.query.reading;

import com.google.common.primitives.Ints;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.internal.query.words.Term;
import fi.sukkula.internal.query.words.WordList;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.MultiWordVerb;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Turns a parse into nodes. A word of degree is put with what it has scope over, which a dependency
 * tree does not always show: yli with its number, and kuin with its comparative.
 */
public final class Scopes {
  private final List<Node> words = new ArrayList<>();
  private final int[] heads;

  private Scopes(Sentence tree, List<Term> terms) {
    heads = new int[terms.size()];
    for (Word word : tree.words()) {
      heads[word.id() - 1] = word.headId() - 1;
      List<Sense> senses = new ArrayList<>(terms.get(word.id() - 1).senses(word.reading()));
      Node node = new Node(word, word.label(), senses, List.of());
      List<Cue> idiom =
          word.multiWordVerb()
              .filter(verb -> !verb.verb().equals(word))
              .map(Scopes::cues)
              .orElse(List.of());
      if (!idiom.isEmpty()) {
        senses.clear();
        senses.addAll(idiom);
      } else if (isEquated(node)) {
        senses.clear();
        senses.add(new Sense.Scale(Set.of(), true, Sense.Reach.AMOUNTS, null));
      } else if (word.value().isPresent()
          && node.ordinal() == 0
          && !node.has(Sense.Period.class)
          && !node.has(Sense.Unit.class)
          && !node.is(Cue.FILLER)) {
        senses.removeIf(Sense.Interval.class::isInstance);
        senses.add(new Sense.Interval(word.value().get(), word.value().get()));
      }
      words.add(node);
    }
  }

  /** The monta of "yhtä monta" asks nothing. */
  private boolean isEquated(Node next) {
    return !words.isEmpty()
        && words.get(words.size() - 1).is(Cue.EQUALLY)
        && (next.is(Cue.MANY) || next.is(Cue.MUCH));
  }

  public static Node of(Sentence tree, List<Term> terms) {
    Scopes scopes = new Scopes(tree, terms);
    for (int at = 0; at < terms.size(); at++) {
      scopes.place(at);
    }
    // "Muut" goes without saying where things are likened to one of them.
    boolean likens =
        scopes.words.stream().anyMatch(word -> word.is(Cue.SAME) || word.is(Cue.EQUALLY));
    return scopes
        .phrase(Ints.indexOf(scopes.heads, -1))
        .skipping(word -> isSilent(word) || (likens && word.is(Cue.OTHER) && word.isLeaf()));
  }

  /** The yhteen of "laskea yhteen" is no number. */
  private static List<Cue> cues(MultiWordVerb verb) {
    return WordList.FINNISH.with(verb.lemma()).stream()
        .map(line -> Cue.valueOf(line.target()))
        .toList();
  }

  private static boolean isSilent(Node node) {
    return node.word().wordClass() == WordClass.PUNCT
        || (node.is(Cue.FILLER) && !node.is(Cue.AND) && !node.has(Sense.Noun.class))
        || node.is(Cue.THAN)
        || node.is(Cue.NAMED)
        || node.isLabelled("cc:preconj");
  }

  private void place(int at) {
    Node word = words.get(at);
    Node next = at + 1 < words.size() ? words.get(at + 1) : null;
    if (word.is(Cue.THAN) && heads[at] > at) {
      compare(heads[at], at);
    } else if (heads[at] < 0 && Cue.aggregate(word.senses()) != null && isAdverb(word)) {
      yieldToCopula(at);
    } else if (word.is(Cue.WITHOUT) && word.isLabelled("cc") && heads[at] >= 0) {
      // What follows paitsi is taken away, not added.
      words.set(at, word.labelled("case"));
      words.set(heads[at], words.get(heads[at]).labelled("nmod"));
    } else if (word.is(Cue.BY) && at > 0 && heads[at - 1] == at) {
      // In "hinnan mukaisessa järjestyksessä", as in "hinnan mukaan", the noun is the key.
      invert(at, at - 1);
    } else if (next == null) {
      return;
    } else if (word.isBound()
        && !word.isVerb()
        && next.isNumber()
        && !(word.isLabelled("case") && heads[at] < at)) {
      move(at, at + 1);
    } else if (word.is(Cue.WHICH) && word.has(Case.GENITIVE) && isQuality(next)) {
      // "Minkä värinen auto" asks for the colour.
      if (next.isLabelled("amod") && heads[at + 1] >= 0) {
        invert(heads[at + 1], at + 1);
      }
      move(at, at + 1);
    } else if (isCountOfBest(at)) {
      move(at, heads[at + 2] > at ? heads[at + 2] : at + 2);
      move(at + 1, at + 2);
    } else if (word.isHow()
        || word.is(Cue.EQUALLY)
        || (word.ordinal() > 1 && next.degree() == Degree.SUPERLATIVE)) {
      move(at, at + 1);
    } else if (word.has(Case.PARTITIVE)
        && next.degree() == Degree.COMPARATIVE
        && words.stream().noneMatch(other -> other.is(Cue.THAN))
        && move(at, at + 1)) {
      words.set(at, word.labelled(Node.STANDARD));
    }
  }

  private static boolean isQuality(Node word) {
    return word.has(Sense.Attribute.class) && word.word().lemma().endsWith("inen");
  }

  /** In "viisi hinnaltaan suurinta", five is not the price. */
  private boolean isCountOfBest(int at) {
    return at + 2 < words.size()
        && words.get(at).isNumber()
        && words.get(at + 1).has(Case.ABLATIVE)
        && words.get(at + 2).degree() == Degree.SUPERLATIVE;
  }

  private void compare(int standard, int than) {
    for (int at = than - 1; at >= 0; at--) {
      Node word = words.get(at);
      boolean equative = at > 0 && words.get(at - 1).is(Cue.EQUALLY);
      if (word.degree() == Degree.COMPARATIVE
          || word.is(Cue.SAME)
          || word.is(Cue.OTHER)
          || equative) {
        if (word.isAmount() && at == than - 1 && countsRows(standard, than + 1)) {
          asBound(at, standard, than + 1);
        } else if (move(standard, at)) {
          words.set(standard, words.get(standard).labelled(Node.STANDARD));
        }
        return;
      }
    }
  }

  private boolean countsRows(int noun, int number) {
    return heads[number] == noun && words.get(number).isNumber() && words.get(noun).isNominal();
  }

  /** "Enemmän kuin kaksi lainaa" is "yli kaksi lainaa". */
  private void asBound(int comparative, int noun, int number) {
    Node word = words.get(comparative);
    if (heads[noun] == comparative) {
      invert(comparative, noun);
    }
    if (move(comparative, number)) {
      Cue bound = word.senses(Sense.Scale.class).get(0).high() ? Cue.OVER : Cue.UNDER;
      words.set(comparative, new Node(word.word(), "advmod", List.of(bound), List.of()));
    }
  }

  private static boolean isAdverb(Node word) {
    return word.word().wordClass() == WordClass.ADV;
  }

  /** "Ovat yhteensä" says how they are, not what they are. */
  private void yieldToCopula(int adverb) {
    for (int at = 0; at < heads.length; at++) {
      if (heads[at] == adverb && words.get(at).isLabelled("cop")) {
        invert(adverb, at);
      }
    }
  }

  /** A dependant takes its head's place, label and other dependants. */
  private void invert(int head, int dependant) {
    for (int at = 0; at < heads.length; at++) {
      heads[at] = heads[at] == head ? dependant : heads[at];
    }
    heads[dependant] = heads[head];
    heads[head] = dependant;
    words.set(dependant, words.get(dependant).labelled(words.get(head).label()));
    words.set(head, words.get(head).labelled("advmod"));
  }

  private boolean move(int word, int head) {
    for (int above = head; above >= 0; above = heads[above]) {
      if (above == word) {
        return false;
      }
    }
    heads[word] = head;
    return true;
  }

  private Node phrase(int head) {
    List<Node> dependants = new ArrayList<>();
    for (int at = 0; at < heads.length; at++) {
      if (heads[at] == head) {
        Node dependant = phrase(at);
        dependants.addAll(isMultiplier(at, head) ? dependant.dependants() : List.of(dependant));
      }
    }
    return words.get(head).with(dependants);
  }

  /** The value of "2 miljoonaa" is on its head. */
  private boolean isMultiplier(int at, int head) {
    return Math.abs(at - head) == 1
        && words.get(at).word().value().isPresent()
        && words.get(head).word().value().isPresent()
        && words.get(at).ordinal() == 0
        && !words.get(at).isLabelled("conj")
        && !words.get(Math.max(at, head)).isEndOf(words.get(Math.min(at, head)));
  }
}
