package fi.sukkula.tree;

import fi.sukkula.internal.Internal;
import fi.sukkula.internal.segment.FixedList;
import fi.sukkula.internal.segment.Token;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A word in a parsed sentence, with its reading and its place in the tree. Immutable. */
public final class Word {
  private static final List<Word> NO_WORDS = new FixedList<>(new Word[0]);

  final Sentence sentence;
  private final int id;
  private final Token token;
  private final Reading reading;
  private final Arc arc;
  private final Span span;

  /** Made when first needed. A race only repeats it. */
  private @Nullable List<Word> dependants;

  Word(Sentence sentence, int id, Token token, Reading reading, Arc arc, Span span) {
    this.sentence = sentence;
    this.id = id;
    this.token = token;
    this.reading = reading;
    this.arc = arc;
    this.span = span;
  }

  /** The position in the sentence, counted from 1. */
  public int id() {
    return id;
  }

  /** The word as written, in composed Unicode and without invisible characters. */
  public String form() {
    return token.form();
  }

  /** The UTF-16 index of its first character in the text that was parsed. */
  public int start() {
    return token.start();
  }

  /** The index after its last character. */
  public int end() {
    return token.end();
  }

  /** The analysis chosen for the word, with the lemma's compound parts. */
  public Reading reading() {
    return reading;
  }

  /** The plain dictionary form: {@code viikonloppu}. */
  public String lemma() {
    return reading.lemma();
  }

  /** The part of speech. */
  public WordClass wordClass() {
    return reading.wordClass();
  }

  /** The inflection. */
  public Features features() {
    return reading.features();
  }

  /** The word that this one depends on; empty for the root. */
  public Optional<Word> head() {
    return arc.head() == 0 ? Optional.empty() : Optional.of(word(arc.head()));
  }

  /** The grammar's name for the word's job: {@code Subject}, {@code Adverbial}, {@code Root}. */
  public String function() {
    return arc.function();
  }

  /** The Universal Dependencies label: {@code nsubj}, {@code obl}, {@code root}. */
  public String label() {
    return arc.label();
  }

  /** The rule that attached the word; empty for the root and for a piece that no rule joined. */
  public Optional<Rule> rule() {
    return Optional.ofNullable(arc.rule());
  }

  /** The semantic role towards its head: {@code Agent}, {@code Time}; empty if none is known. */
  public Optional<String> role() {
    return Optional.ofNullable(meaning().role());
  }

  /** What a numeral is worth, whether written in words or in digits. */
  public Optional<BigDecimal> value() {
    return Optional.ofNullable(meaning().value());
  }

  /** The multi-word verb whose verb or other member this word is. */
  public Optional<MultiWordVerb> multiWordVerb() {
    return Optional.ofNullable(meaning().multiWordVerb());
  }

  /** The temporal, reported, final or agent construction that this word heads. */
  public Optional<Construction> construction() {
    return Optional.ofNullable(meaning().construction());
  }

  /**
   * Its role, value, multi-word verb and construction at once.
   *
   * @hidden
   */
  @Internal
  public WordMeaning meaning() {
    return sentence.meanings.of(id);
  }

  /** The words that depend directly on this one, in sentence order. */
  public List<Word> dependants() {
    List<Word> known = dependants;
    if (known == null) {
      known =
          span.first() == span.last() && !sentence.hasCrossingArcs ? NO_WORDS : findDependants();
      dependants = known;
    }
    return known;
  }

  /** Those with this UD label. {@code nsubj} includes its subtypes, such as {@code nsubj:cop}. */
  public List<Word> dependants(String label) {
    return dependants().stream()
        .filter(word -> word.label().equals(label) || word.label().startsWith(label + ":"))
        .toList();
  }

  /** This word and all that lie under it, with their punctuation. */
  public Phrase subtree() {
    List<Word> found = new ArrayList<>(List.of(this));
    for (int at = 0; at < found.size(); at++) {
      found.addAll(found.get(at).dependants());
    }
    found.sort(Comparator.comparingInt(Word::id));
    return new Phrase(this, found);
  }

  private List<Word> findDependants() {
    if (sentence.hasCrossingArcs) {
      return new FixedList<>(
          Arrays.stream(sentence.byIndex).filter(word -> word.headId() == id).toArray());
    }
    List<Word> found = new ArrayList<>();
    int next = span.first();
    while (next <= span.last()) {
      Word word = word(next);
      boolean depends = word.arc.head() == id;
      if (depends) {
        found.add(word);
      }
      next = depends ? word.span.last() + 1 : next + 1;
    }
    return new FixedList<>(found.toArray());
  }

  /**
   * The extent of the constituent that this word heads. It is unbroken: a dependant whose arc
   * crosses another lies outside it, in the constituent of a word further up.
   */
  public Span span() {
    return span;
  }

  /**
   * The head's id, or 0 for the root.
   *
   * @hidden
   */
  @Internal
  public int headId() {
    return arc.head();
  }

  /**
   * The id of the word whose constituent holds this one, or 0 for the root.
   *
   * @hidden
   */
  @Internal
  public int holderId() {
    return arc.holder();
  }

  private Word word(int wordId) {
    return sentence.byIndex[wordId - 1];
  }

  @Override
  public String toString() {
    return form();
  }
}
