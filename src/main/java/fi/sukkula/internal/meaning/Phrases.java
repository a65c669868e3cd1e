package fi.sukkula.internal.meaning;

import com.google.common.base.CharMatcher;
import fi.sukkula.tree.Phrase;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Cuts phrases out of a tree by UD labels. */
final class Phrases {
  private static final Set<String> MODIFIERS =
      Set.of("amod", "det", "nummod", "nmod", "flat", "compound", "acl", "fixed", "goeswith");
  private static final Set<String> INSIDE_A_NAME =
      Set.of("flat", "compound", "fixed", "goeswith", "det", "case", "amod", "nummod", "expl");
  private static final Set<WordClass> NOMINALS =
      Set.of(WordClass.NOUN, WordClass.PROPN, WordClass.PRON);
  private static final String QUOTES = "\"”“„»«";

  private Phrases() {}

  static boolean headsNounPhrase(Word word) {
    return NOMINALS.contains(word.wordClass())
        && !INSIDE_A_NAME.contains(Trees.mainLabel(word))
        && !(Trees.is(word, "conj") && isHanging(word.head().orElseThrow()));
  }

  /** The noun with its own modifiers: no conjunct, apposition, adposition or relative clause. */
  static Phrase nounPhrase(Word head) {
    return of(head, word -> modifies(word, head) || (isHanging(head) && Trees.is(word, "conj")));
  }

  /** The same with conjuncts and adpositions, or a whole clause. */
  static Phrase argument(Word head) {
    return Trees.isPredicate(head)
            && !Trees.is(head, "nsubj")
            && !Trees.is(head, "obj")
            && !Trees.is(head, "obl")
        ? of(
            head,
            word ->
                !Trees.is(word, "parataxis")
                    && !(Trees.is(head, "xcomp")
                        && (Trees.is(word, "nsubj")
                            || word.features().value("PronType").orElse("").equals("Rel"))))
        : nominal(head);
  }

  /** Without the rest of the clause that the word may head. */
  static Phrase nominal(Word head) {
    boolean clause = Trees.isPredicate(head);
    return of(
        head,
        word ->
            modifies(word, head)
                || Trees.is(word, "case")
                || word.label().equals("cc:preconj")
                || (Trees.is(word, "conj")
                    && !(clause && Trees.hasVerb(word))
                    && !isContrasted(word))
                || (!clause
                    && !NOMINALS.contains(head.wordClass())
                    && !Trees.is(word, "cc")
                    && !Trees.is(word, "punct")));
  }

  /** What follows <i>vaan</i> or <i>mutta ei</i> is affirmed or denied apart from the rest. */
  private static boolean isContrasted(Word conjunct) {
    Set<String> contrasts = MeaningWords.LISTS.get("contrast");
    return conjunct.wordClass() != WordClass.ADJ
        && conjunct.dependants("cc").stream().anyMatch(word -> contrasts.contains(word.lemma()));
  }

  /** <i>maito-</i> in <i>maito- ja lihatuotteet</i>. */
  private static boolean isHanging(Word word) {
    return word.form().endsWith("-");
  }

  private static boolean modifies(Word word, Word head) {
    if (Trees.is(word, "appos")) {
      // Without a comma it is a name after its title.
      return word.span().first() == head.id() + 1 && word.dependants("punct").isEmpty();
    }
    if (word.label().equals("advmod")) {
      // In a copula clause, an adverb is the clause's unless it stands right before an adjective.
      return word.span().last() == head.id() - 1
          && head.wordClass() == WordClass.ADJ
          && (word.role().isEmpty() || !Trees.isPredicate(head));
    }
    return MODIFIERS.contains(Trees.mainLabel(word))
        && !word.label().equals("acl:relcl")
        && !word.label().equals("compound:prt")
        && !(word.label().equals("nmod") && word.id() < head.id() && isAcrossCopula(word, head));
  }

  private static boolean isAcrossCopula(Word word, Word head) {
    return head.dependants().stream()
        .anyMatch(
            verb -> Trees.isAuxiliary(verb) && verb.id() > word.id() && verb.id() < head.id());
  }

  private static Phrase of(Word head, Predicate<Word> belongs) {
    NavigableMap<Integer, Word> all = new TreeMap<>(Map.of(head.id(), head));
    List<Word> marks = new ArrayList<>();
    for (Word dependant : head.dependants()) {
      if (Trees.is(dependant, "punct")) {
        marks.add(dependant);
      } else if (belongs.test(dependant)) {
        dependant.subtree().words().forEach(word -> all.put(word.id(), word));
      }
    }
    while (isEdge(all.firstEntry().getValue(), head)) {
      marks.add(all.pollFirstEntry().getValue());
    }
    while (isEdge(all.lastEntry().getValue(), head)) {
      marks.add(all.pollLastEntry().getValue());
    }
    for (Word mark : marks) {
      boolean inner = all.containsKey(mark.id() - 1) && mark.id() < all.lastKey();
      if (inner) {
        all.put(mark.id(), mark);
      }
    }
    for (Word mark : marks) {
      if ((mark.id() == all.firstKey() - 1 || mark.id() == all.lastKey() + 1)
          && completes(mark, all.values())) {
        all.put(mark.id(), mark);
      }
    }
    return new Phrase(head, List.copyOf(all.values()));
  }

  private static boolean isEdge(Word word, Word head) {
    return !word.equals(head) && (Trees.is(word, "punct") || word.label().equals("cc"));
  }

  /** Whether it is the other half of a bracket or a quotation mark among the words. */
  private static boolean completes(Word mark, Collection<Word> words) {
    String forms =
        words.stream()
            .map(Word::form)
            .filter(form -> form.length() == 1)
            .collect(Collectors.joining());
    int open = CharMatcher.anyOf("([").countIn(forms) - CharMatcher.anyOf(")]").countIn(forms);
    return QUOTES.contains(mark.form())
        ? CharMatcher.anyOf(QUOTES).countIn(forms) % 2 == 1
        : open > 0 ? ")]".contains(mark.form()) : open < 0 && "([".contains(mark.form());
  }

  /** A row of words as the sentence has it. */
  static String text(List<Word> words) {
    return new Phrase(words.get(0), words).text();
  }
}
