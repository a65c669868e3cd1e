package fi.sukkula.internal.search;

import fi.sukkula.internal.format.GivenTrees;
import fi.sukkula.internal.segment.Segment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A sentence as a search sees it. Words are counted from 0. */
public interface Tree {
  int size();

  /** The head's index, or -1 for the root. */
  int head(int word);

  /** Empty if the word has none. */
  String cell(int word, Column column);

  /** The sentence on one line, with its place and its offsets. It may take a while to make. */
  Segment segment();

  /** Its {@code sent_id}. */
  String id();

  /** Its lines, with the blank one after them. */
  String conllu();

  /** A column or a feature. */
  default String value(int word, @Nullable Column column, String feature) {
    return column != null
        ? cell(word, column)
        : Objects.requireNonNullElse(GivenTrees.item(cell(word, Column.FEATS), feature), "");
  }
}
