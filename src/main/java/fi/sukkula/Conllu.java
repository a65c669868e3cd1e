package fi.sukkula;

import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.tree.Sentence;
import java.util.List;

/** Writes parsed sentences as CoNLL-U, as {@code sukkula parse} does. Any thread may use it. */
public final class Conllu {
  private Conllu() {}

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
