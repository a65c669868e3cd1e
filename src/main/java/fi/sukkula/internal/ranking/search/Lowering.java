package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.encoder.Arcs;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.machine.Crossing;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Parse;
import fi.sukkula.machine.Program;
import fi.sukkula.tree.Arc;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Moves words under a lower regent where the encoder expects a crossing arc and the grammar
 * licenses it.
 */
public final class Lowering {
  private static final float LEAST_HEAD = 0.5f;
  private static final float LEAST_LABEL = 0.2f;

  private final Arcs expected;
  private final Program program;
  private final Parse parse;

  /** Copied when a word is moved, as few are. */
  private List<Arc> arcs;

  private Lowering(Lattice lattice, Arcs expected, Parse parse) {
    this.expected = expected;
    this.program = lattice.program;
    this.parse = parse;
    this.arcs = parse.arcs();
  }

  /** The tree with its crossing arcs. It has none without the encoder. */
  public static Parse of(Lattice lattice, Parse parse) {
    if (lattice.encoding == null) {
      return parse;
    }
    Lowering lowering = new Lowering(lattice, lattice.encoding.arcs(), parse);
    // A regent takes only one, since the rules do not see what it has just gained.
    BitSet taken = new BitSet();
    for (int word = 0; word < lattice.size(); word++) {
      int regent = lowering.expected.likeliestHead(word);
      if (!taken.get(regent) && lowering.isWanted(word, regent) && lowering.move(word, regent)) {
        taken.set(regent);
      }
    }
    return new Parse(lowering.arcs, parse.phrases());
  }

  /**
   * The ways in which the grammar lets a word be moved under a regent by a crossing arc. Words
   * count from 0.
   */
  public static List<Link> ways(Lattice lattice, Parse parse, int word, int regent) {
    boolean possible =
        lattice.encoding != null
            && regent >= 0
            && new Lowering(lattice, lattice.encoding.arcs(), parse).isPossible(word, regent);
    return possible ? new Crossing(lattice.program, parse).links(word, regent) : List.of();
  }

  private boolean isWanted(int word, int regent) {
    return expected.certainty(word) > LEAST_HEAD && isPossible(word, regent);
  }

  private boolean isPossible(int word, int regent) {
    int present = head(word);
    return present >= 0
        && regent != present
        && isUnder(regent, present)
        && !isUnder(regent, word)
        && crosses(word, regent);
  }

  /**
   * An arc that crosses none has had its chance in the search. UD lets none cross that of a mark.
   */
  private boolean crosses(int word, int regent) {
    int from = Math.min(word, regent);
    int to = Math.max(word, regent);
    boolean crosses = false;
    for (int between = from + 1; between < to; between++) {
      if (arcs.get(between).label().equals("punct")
          && (head(between) < from || head(between) > to)) {
        return false;
      }
      crosses |= !isUnder(between, regent) && !isUnder(between, word);
    }
    return crosses;
  }

  private boolean move(int word, int regent) {
    float best = LEAST_LABEL;
    for (Link link : new Crossing(program, parse).links(word, regent)) {
      float share = expected.label(word, regent, link);
      if (share > best) {
        best = share;
        arcs = new ArrayList<>(arcs);
        arcs.set(
            word,
            new Arc(
                regent + 1, link.function(), link.label(), link.rule(), arcs.get(word).holder()));
      }
    }
    return head(word) == regent;
  }

  private int head(int word) {
    return arcs.get(word).head() - 1;
  }

  private boolean isUnder(int word, int above) {
    int at = word;
    while (at >= 0 && at != above) {
      at = head(at);
    }
    return at == above;
  }
}
