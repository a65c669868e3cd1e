package fi.sukkula.lucene;

import fi.sukkula.morphology.Morphology;
import fi.sukkula.tree.Reading;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.jspecify.annotations.Nullable;

/** Replaces each word by its lemma in lower case, and adds further terms at the same position. */
public final class LemmaFilter extends TokenFilter {
  /** What goes with the lemma. */
  public enum Extra {
    NONE,
    /** For an index: the dictionary forms of a compound's parts. */
    PARTS,
    /** For a query, which has too little context: the lemmas of the word's other readings. */
    OTHER_LEMMAS
  }

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
  private final KeywordAttribute keyword = addAttribute(KeywordAttribute.class);
  private final ReadingAttribute reading = addAttribute(ReadingAttribute.class);
  private final Morphology morphology;
  private final Extra extra;
  private final Deque<String> waiting = new ArrayDeque<>();
  private @Nullable State word;

  /** After another tokenizer than {@link SukkulaTokenizer}, each word gets its likeliest lemma. */
  public LemmaFilter(TokenStream input, Morphology morphology, Extra extra) {
    super(input);
    this.morphology = morphology;
    this.extra = extra;
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!waiting.isEmpty()) {
      restoreState(word);
      step.setPositionIncrement(0);
    } else if (!input.incrementToken()) {
      return false;
    } else if (keyword.isKeyword() || term.length() == 0) {
      return true;
    } else {
      findTerms(term.toString());
      word = waiting.size() > 1 ? captureState() : null;
    }
    term.setEmpty().append(waiting.remove());
    return true;
  }

  private void findTerms(String form) {
    Reading chosen = reading.getReading();
    chosen = chosen == null ? morphology.analyze(form).get(0) : chosen;
    add(chosen.lemma());
    if (extra == Extra.PARTS) {
      morphology.compoundParts(chosen).forEach(this::add);
    }
    if (extra == Extra.OTHER_LEMMAS) {
      otherLemmas(form).forEach(this::add);
    }
  }

  /** Who types a dictionary form means that word: <i>kuusi</i> is not "your moon". */
  private Stream<String> otherLemmas(String form) {
    List<Reading> readings = morphology.analyze(form);
    return readings.stream().anyMatch(other -> other.lemma().equalsIgnoreCase(form))
        ? Stream.of(form)
        : readings.stream()
            .filter(other -> other.features().value("Style").isEmpty())
            .limit(3)
            .map(Reading::lemma);
  }

  /** Letter by letter, as Lucene does it for wildcard and fuzzy queries. */
  private void add(String lemma) {
    StringBuilder lower = new StringBuilder(lemma.length());
    lemma.codePoints().forEach(point -> lower.appendCodePoint(Character.toLowerCase(point)));
    String text = lower.toString();
    if (!waiting.contains(text)) {
      waiting.add(text);
    }
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    waiting.clear();
    word = null;
  }
}
