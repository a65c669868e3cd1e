package fi.sukkula.internal.format;

import fi.sukkula.internal.io.LineReader;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.internal.segment.Placement;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Streams the sentences of a CoNLL-U file for parsing, training and scoring. A slip whose meaning
 * is plain is read right; any other is an {@link InputException} with file, line and cause, after
 * which the reader goes on from the next sentence.
 */
public final class ConlluReader implements Iterator<Annotated> {
  private static final int MAX_FAULTS = 20;
  private static final int MAX_LINES = 200_000;

  private final LineReader in;
  private final String name;
  private long line;
  private @Nullable String document;
  private boolean begun;
  private boolean inFaultySentence;
  private boolean seenColumns;
  private boolean ended;
  private @Nullable Annotated next;

  /** Reads lazily from a reader that the caller closes; the name is for messages. */
  public ConlluReader(Reader in, String name) {
    this(in, name, null);
  }

  /** The same for sentences that belong to this document until a comment opens another. */
  public ConlluReader(Reader in, String name, @Nullable String document) {
    this.in = new LineReader(in, name);
    this.name = name;
    this.document = document;
  }

  /** Counts lines as if so many had been read before. */
  public ConlluReader after(long lines) {
    line = lines;
    return this;
  }

  /**
   * All sentences of a file.
   *
   * @throws InputException with the first fault of each faulty sentence, up to twenty
   */
  public static List<Annotated> readAll(Path file) {
    return readAll(file, null);
  }

  /** The same in a given encoding, or for null a guessed one. */
  public static List<Annotated> readAll(Path file, @Nullable Charset encoding) {
    List<Annotated> sentences = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    try (Reader in = TextFiles.open(file, encoding)) {
      new ConlluReader(in, file.toString()).forEach(sentences::add, faults::add);
    } catch (IOException e) {
      throw new InputException(file + ": cannot read: " + e.getMessage(), e);
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return sentences;
  }

  /** Hands on each sound sentence, and the first fault of each other one. Gives up at twenty. */
  public void forEach(Consumer<Annotated> sentences, Consumer<String> faults) {
    int count = 0;
    while (true) {
      try {
        if (!hasNext()) {
          return;
        }
      } catch (InputException e) {
        e.faults().forEach(faults);
        // Without a tab so far this is hardly CoNLL-U, and more faults would not help.
        if (!seenColumns) {
          return;
        } else if (++count == MAX_FAULTS) {
          faults.accept(name + ":" + line + ": stopped reading after " + count + " faults");
          return;
        }
        continue;
      }
      sentences.accept(next());
    }
  }

  @Override
  public boolean hasNext() {
    if (next == null) {
      next = readSentence();
    }
    return next != null;
  }

  @Override
  public Annotated next() {
    Annotated sentence = hasNext() ? next : null;
    if (sentence == null) {
      throw new NoSuchElementException();
    }
    next = null;
    return sentence;
  }

  private @Nullable Annotated readSentence() {
    ConlluSentence sentence = new ConlluSentence(name);
    int lines = 0;
    for (String text = readLine(); text != null; text = readLine()) {
      seenColumns = seenColumns || text.indexOf('\t') >= 0;
      if (Normalizer.normalize(text).isBlank()) {
        inFaultySentence = false;
        if (sentence.isBegun()) {
          return finish(sentence);
        }
      } else if (!inFaultySentence) {
        inFaultySentence = true;
        if (++lines > MAX_LINES) {
          throw new InputException(
              name + ":" + line + ": a sentence has more than " + MAX_LINES + " lines");
        }
        sentence.add(text, line);
        inFaultySentence = false;
      }
    }
    return sentence.isEmpty() ? null : finish(sentence);
  }

  private Annotated finish(ConlluSentence sentence) {
    Placement.Opening opening = begun ? Placement.Opening.NOTHING : Placement.Opening.DOCUMENT;
    for (String comment : sentence.comments) {
      String named = Comments.document(comment);
      document = named == null ? document : named;
      // Its own comment opens it.
      opening =
          named != null || comment.matches("#\\s*newdoc.*") ? Placement.Opening.NOTHING : opening;
    }
    begun = true;
    return sentence.finish(document, opening);
  }

  private @Nullable String readLine() {
    if (ended) {
      return null;
    }
    // Stays set if reading fails, since nothing can follow that.
    ended = true;
    try {
      String text = in.next();
      ended = text == null;
      line++;
      return text;
    } catch (IOException e) {
      throw new InputException(name + ": cannot read: " + e.getMessage(), e);
    }
  }
}
