package fi.sukkula.internal.format;

import fi.sukkula.internal.segment.Segment;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.Collections;
import java.util.List;

/**
 * A sentence with the readings and arcs that a treebank gives it. Unlike a {@link Sentence}, it
 * need not be a tree.
 *
 * @param segment the words
 * @param readings a reading for each word; class X and lemma {@code _} where none is given
 * @param classed whether each word is given a class
 * @param heads a head id for each word: 0 for the root, -1 where none is given
 * @param labels a UD label for each word, {@code _} where none is given
 */
public record Annotated(
    Segment segment,
    List<Reading> readings,
    List<Boolean> classed,
    List<Integer> heads,
    List<String> labels) {
  /** Copies the lists. */
  public Annotated {
    readings = List.copyOf(readings);
    classed = List.copyOf(classed);
    heads = List.copyOf(heads);
    labels = List.copyOf(labels);
  }

  /** Words of which nothing is given. */
  public static Annotated bare(Segment segment) {
    int size = segment.tokens().size();
    return new Annotated(
        segment,
        Collections.nCopies(size, new Reading("_", WordClass.X, Features.NONE)),
        Collections.nCopies(size, false),
        Collections.nCopies(size, -1),
        Collections.nCopies(size, "_"));
  }

  /** Whether a reading only stands for one that was not given. */
  public static boolean isBlank(Reading reading) {
    return reading.wordClass() == WordClass.X && reading.lemma().equals("_");
  }

  /** Where the sentence starts, as {@code file:line}. */
  public String place() {
    return segment.placement().place();
  }

  /** Whether any word is given a head. */
  public boolean hasTree() {
    return heads.stream().anyMatch(head -> head >= 0);
  }
}
