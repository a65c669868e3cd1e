package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.internal.query.words.Term;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the trees and the order of a question say about joining two of its phrases. */
final class Syntax {

  private static final int FAR = 4;

  /**
   * How two phrases stand to each other.
   *
   * @param general those of the features that say something of any rule
   * @param oblique whether the guest is in a case that the host does not share, other than the
   *     nominative
   * @param naming whether a word such as nimeltä is all that parts them
   * @param cost how unlikely the join is before anything is learned
   */
  record Setting(
      List<String> features,
      List<String> general,
      String hostCase,
      String guestCase,
      String separator,
      boolean oblique,
      boolean naming,
      float cost) {}

  private record Places(int host, long hostWords, int guest, long guestWords) {}

  private final Map<Places, Setting> settings = new HashMap<>();

  private final List<Term> terms;
  private final List<Word> words;
  private final List<Sentence> trees;

  /** The words that cannot be passed over for nothing, as bits. */
  private final long content;

  private final int[][] distances;

  Syntax(List<Term> terms, List<Sentence> trees, long content) {
    this.terms = terms;
    this.trees = trees;
    this.words = trees.get(0).words();
    this.content = content;
    distances = new int[words.size()][words.size()];
    for (int one = 0; one < words.size(); one++) {
      for (int other = 0; other < words.size(); other++) {
        distances[one][other] = distance(one, other);
      }
    }
  }

  private int head(int word) {
    return words.get(word).headId() - 1;
  }

  /** The arcs between two words. A verb that only links its dependants does not part them. */
  private int distance(int one, int other) {
    int up = 0;
    for (int above = one; above >= 0; above = head(above), up++) {
      int down = 0;
      for (int at = other; at >= 0; at = head(at), down++) {
        if (at == above) {
          return Math.min(
              FAR, up + down - (up > 0 && down > 0 && (content >> above & 1) == 0 ? 1 : 0));
        }
      }
    }
    return FAR;
  }

  /** Dependants before their heads, but a subject or a question word after what is said of it. */
  List<Integer> order() {
    List<Integer> order = new ArrayList<>();
    visit(trees.get(0).root(), order);
    return order;
  }

  private void visit(Word word, List<Integer> order) {
    List<Integer> topics = new ArrayList<>();
    for (Word below : word.dependants()) {
      visit(below, order);
      if (isTopic(below)) {
        order.remove(Integer.valueOf(below.id() - 1));
        topics.add(below.id() - 1);
      }
    }
    order.add(word.id() - 1);
    order.addAll(topics);
  }

  private boolean isTopic(Word word) {
    return word.label().startsWith("nsubj")
        || Stream.concat(Stream.of(word), word.dependants().stream())
            .anyMatch(each -> terms.get(each.id() - 1).isAny(Cue.WHICH, Cue.WHO));
  }

  String form(int word) {
    Word chosen = words.get(word);
    return chosen.wordClass() + chosen.features().value("Case").orElse("");
  }

  String lemma(int word) {
    return Names.lower(words.get(word).lemma());
  }

  /** How many words that matter come before it, up to three. */
  int opens(int word) {
    return Math.min(3, Long.bitCount(content & (1L << word) - 1));
  }

  boolean isPlural(int word) {
    return words.get(word).features().has(GrammaticalNumber.PLURAL);
  }

  List<Integer> nearestFirst(int word, List<Integer> others) {
    return others.stream()
        .sorted(
            Comparator.comparingInt(other -> FAR * distances[word][other] + Math.abs(word - other)))
        .toList();
  }

  /** A quick estimate of the cost of joining two phrases. */
  float remoteness(Phrase one, Phrase other) {
    int near = FAR;
    for (long ones = one.words(); ones != 0; ones &= ones - 1) {
      for (long others = other.words(); others != 0; others &= others - 1) {
        near =
            Math.min(
                near,
                distances[Long.numberOfTrailingZeros(ones)][Long.numberOfTrailingZeros(others)]);
      }
    }
    return near - 1f;
  }

  Setting between(Phrase host, Phrase guest) {
    return settings.computeIfAbsent(
        new Places(host.head(), host.words(), guest.head(), guest.words()),
        places -> setting(host, guest));
  }

  private Setting setting(Phrase host, Phrase guest) {
    int near = FAR;
    int gap = Integer.MAX_VALUE;
    String separator = "";
    for (long ones = host.words(); ones != 0; ones &= ones - 1) {
      for (long others = guest.words(); others != 0; others &= others - 1) {
        int one = Long.numberOfTrailingZeros(ones);
        int other = Long.numberOfTrailingZeros(others);
        near = Math.min(near, distances[one][other]);
        int between = Long.bitCount(content & span(one, other));
        if (between < gap) {
          gap = between;
          separator = separator(one, other);
        }
      }
    }
    int far = distances[host.head()][guest.head()];
    String side = guest.head() < host.head() ? "<" : ">";
    String place = side + Math.min(gap, 3);
    String guestCase = form(guest.head());
    String hostCase = form(host.head());
    boolean agree =
        words
            .get(host.head())
            .features()
            .value("Case")
            .equals(words.get(guest.head()).features().value("Case"));
    List<String> general =
        List.of(
            arc(host.head(), guest.head()),
            "near" + near + far,
            "at" + place,
            "by" + separator + side,
            "agree" + agree + place + separator);
    List<String> own =
        List.of(
            "guest" + guestCase + side,
            "host" + hostCase,
            hostCase + "/" + guestCase,
            "next" + (Math.abs(host.head() - guest.head()) == 1) + side,
            "cut" + separator(host.head(), guest.head()));
    return new Setting(
        Schema.joined(general, own),
        general,
        "h" + hostCase,
        "g" + guestCase,
        "s" + separator,
        !agree && !words.get(guest.head()).features().has(Case.NOMINATIVE),
        names(host.head(), guest.head()),
        0.6f * (near - 1) + 0.3f * (far - 1) + 0.45f * Math.min(gap, FAR));
  }

  /** The words strictly between two. */
  private static long span(int one, int other) {
    return (1L << Math.max(one, other)) - (2L << Math.min(one, other));
  }

  private String separator(int one, int other) {
    String found = "";
    for (int at = Math.min(one, other) + 1; at < Math.max(one, other); at++) {
      Term term = terms.get(at);
      String form = Names.lower(term.token().form());
      if (form.matches("[.?!]")) {
        return "stop";
      } else if (term.isAny(Cue.RELATIVE, Cue.AND, Cue.OR, Cue.CHOICE)) {
        found = term.isAny(Cue.RELATIVE) ? "relative" : (found.equals(",") ? "," : "") + form;
      } else if (form.equals(",") && found.isEmpty()) {
        found = ",";
      }
    }
    return found;
  }

  private String arc(int host, int guest) {
    if (head(guest) == host) {
      return "under:" + words.get(guest).label();
    } else if (head(host) == guest) {
      return "over:" + words.get(host).label();
    }
    boolean elsewhere =
        trees.stream().anyMatch(tree -> tree.words().get(guest).headId() == host + 1);
    return (head(host) == head(guest)
            ? "beside:" + words.get(host).label() + ":" + words.get(guest).label()
            : "apart")
        + (elsewhere ? "+" : "");
  }

  private boolean names(int one, int other) {
    List<Term> between = terms.subList(Math.min(one, other) + 1, Math.max(one, other));
    return between.stream().anyMatch(term -> term.isAny(Cue.NAMED))
        && between.stream()
            .allMatch(
                term ->
                    term.isAny(Cue.NAMED, Cue.LINK, Cue.RELATIVE)
                        || term.allSenses().findAny().isEmpty());
  }

  /** The noun that a question word stands before, or -1. */
  int determined(int word) {
    return terms.get(word).isAny(Cue.WHICH)
        ? Neighbours.nounAfter(terms, word)
        : terms.get(word).isAny(Cue.MANY, Cue.MUCH) ? Neighbours.partitiveAfter(terms, word) : -1;
  }

  /** The laulajat of "ketkä laulajat" or "mitkä laulajat". */
  boolean isAskedFor(int word) {
    return word > 0
        && terms.get(word - 1).isAny(Cue.WHICH, Cue.WHO)
        && Neighbours.nounAfter(terms, word - 1) == word;
  }

  /** Whether they are nouns of one list. */
  boolean areListed(int one, int other) {
    int first = Math.min(one, other);
    int last = Math.max(one, other);
    boolean nouns =
        words.get(first).wordClass() == WordClass.NOUN
            && words.get(last).wordClass() == WordClass.NOUN;
    boolean conjuncts =
        words.get(last).label().equals("conj")
            && (head(last) == first
                || (head(last) == head(first) && words.get(first).label().equals("conj")));
    return nouns && conjuncts && form(first).equals(form(last));
  }

  /** Whether a word such as mikä stands before it, and so asks for its rows and not for a total. */
  boolean isDetermined(int word) {
    return word > 0 && terms.get(word - 1).isAny(Cue.WHICH) && determined(word - 1) == word;
  }

  /** Whether tai is followed by a comparison that has no number of its own. */
  boolean hasOrMore() {
    return IntStream.range(0, terms.size())
        .anyMatch(
            at ->
                terms.get(at).isAny(Cue.OR)
                    && terms.subList(at + 1, Math.min(terms.size(), at + 4)).stream()
                        .flatMap(Term::allSenses)
                        .noneMatch(
                            sense ->
                                sense instanceof Sense.Interval
                                    || sense instanceof Sense.Period
                                    || sense == Cue.THAN));
  }

  /** The mitä of "Mitä asiakkaat tilasivat?" is not the customers, nor kuka an object. */
  boolean asksPastSubject(int word, int host) {
    if (terms.get(word).isAny(Cue.WHO)) {
      return words.get(word).features().has(Case.NOMINATIVE)
          && words.get(host).features().has(Case.PARTITIVE);
    }
    return Neighbours.isObliqueQuestionWord(terms, word)
        && (words.get(host).features().has(Case.NOMINATIVE)
            || words.get(host).wordClass() == WordClass.ADJ)
        && terms.get(host).allSenses().noneMatch(Sense.Attribute.class::isInstance);
  }

  boolean isOblique(int word) {
    return words
        .get(word)
        .features()
        .get(Case.class)
        .filter(form -> form != Case.NOMINATIVE && form != Case.PARTITIVE)
        .isPresent();
  }

  /** Whether it is the tai of "kaksi tai enemmän", which parts no alternatives. */
  boolean opensOrMore(int word) {
    return word > 0
        && word + 1 < terms.size()
        && terms.get(word).isAny(Cue.OR)
        && terms.get(word - 1).allSenses().anyMatch(Sense.Interval.class::isInstance)
        && terms.get(word + 1).allSenses().anyMatch(Sense.Scale.class::isInstance)
        && (word + 2 == terms.size() || !terms.get(word + 2).isAny(Cue.THAN));
  }

  /** Whether mutta or eikä stands between them. */
  boolean areOpposed(int one, int other) {
    return terms.subList(Math.min(one, other) + 1, Math.max(one, other)).stream()
        .anyMatch(term -> term.isAny(Cue.BUT));
  }

  boolean has(Cue cue) {
    return terms.stream().anyMatch(term -> term.isAny(cue));
  }
}
