package fi.sukkula;

import com.google.common.collect.Streams;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.input.Treebank;
import fi.sukkula.tree.Sentence;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads trees from CoNLL-U, and writes them as {@code sukkula parse} does. Any thread may use it.
 */
public final class Conllu {
  private Conllu() {}

  /**
   * The trees of a file, which may be gzipped. No arc has a rule, and functions and roles are those
   * that MISC names; without one, the function is the label.
   *
   * @throws fi.sukkula.io.InputException if it cannot be read, or a sentence is faulty or has no
   *     tree
   */
  public static List<Sentence> read(Path file) {
    return ConlluReader.readAll(file).stream().map(Conllu::sentence).toList();
  }

  /** The same for text of any length, read as the stream is consumed. The caller closes it. */
  public static Stream<Sentence> read(Reader conllu) {
    return Streams.stream(new ConlluReader(conllu, "CoNLL-U")).map(Conllu::sentence);
  }

  private static Sentence sentence(Annotated given) {
    return Treebank.sentence(given, Engine.finnish());
  }

  /** The sentences, numbered from 1, each with a blank line after it. */
  public static String format(List<Sentence> sentences) {
    StringBuilder out = new StringBuilder();
    long id = 0;
    for (Sentence sentence : sentences) {
      out.append(format(sentence, ++id));
    }
    return out.toString();
  }

  /** One sentence of a stream, with this {@code sent_id} and a blank line after it. */
  public static String format(Sentence sentence, long id) {
    StringBuilder out = new StringBuilder();
    Format.CONLLU.write(sentence, new Position(id, 0), out);
    return out.toString();
  }
}
