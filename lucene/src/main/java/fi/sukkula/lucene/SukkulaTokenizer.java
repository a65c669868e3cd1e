package fi.sukkula.lucene;

import fi.sukkula.Parser;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.TaggedWord;
import fi.sukkula.tree.WordClass;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeFactory;
import org.jspecify.annotations.Nullable;

/**
 * Gives the words of Finnish text as they are written, each with its {@link ReadingAttribute} and
 * its word class as its type. Punctuation is left out, and a word of over 255 characters leaves a
 * gap.
 */
public final class SukkulaTokenizer extends Tokenizer {
  private static final int LONGEST_WORD = 255;

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);
  private final ReadingAttribute reading = addAttribute(ReadingAttribute.class);
  private final Parser parser;
  private @Nullable Iterator<List<TaggedWord>> sentences;
  private Iterator<TaggedWord> words = Collections.emptyIterator();
  private int charactersRead;
  private int skipped;

  /** Tags with this parser. */
  public SukkulaTokenizer(AttributeFactory factory, Parser parser) {
    super(factory);
    this.parser = parser;
  }

  @Override
  public boolean incrementToken() throws IOException {
    clearAttributes();
    for (TaggedWord word = next(); word != null; word = next()) {
      if (word.form().length() > LONGEST_WORD) {
        skipped++;
      } else if (!isPunctuation(word)) {
        term.append(word.form());
        offsets.setOffset(correctOffset(word.start()), correctOffset(word.end()));
        step.setPositionIncrement(1 + skipped);
        type.setType(word.reading().wordClass().name());
        reading.setReading(word.reading());
        skipped = 0;
        return true;
      }
    }
    return false;
  }

  private static boolean isPunctuation(TaggedWord word) {
    return word.reading().wordClass() == WordClass.PUNCT
        && word.form().codePoints().noneMatch(Character::isLetterOrDigit);
  }

  private @Nullable TaggedWord next() throws IOException {
    if (sentences == null) {
      sentences = parser.tag(new Counted(input)).iterator();
    }
    try {
      if (!words.hasNext() && sentences.hasNext()) {
        words = sentences.next().iterator();
      }
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
    return words.hasNext() ? words.next() : null;
  }

  @Override
  public void end() throws IOException {
    super.end();
    offsets.setOffset(correctOffset(charactersRead), correctOffset(charactersRead));
    step.setPositionIncrement(skipped);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    forget();
  }

  @Override
  public void close() throws IOException {
    super.close();
    forget();
  }

  private void forget() {
    sentences = null;
    words = Collections.emptyIterator();
    charactersRead = 0;
    skipped = 0;
  }

  private final class Counted extends FilterReader {
    Counted(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      charactersRead += Math.max(0, count);
      return count;
    }
  }
}
