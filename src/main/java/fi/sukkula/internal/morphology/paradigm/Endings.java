package fi.sukkula.internal.morphology.paradigm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads a word from its end and tells, for each place, which paradigms could spell the rest. That
 * spares {@link Walker} and {@link Guesser} nearly all dead ends. It ignores harmony and guards, so
 * it may admit too much but never too little.
 *
 * <p>It is the network of paradigms reversed and made deterministic, one transition at a time as
 * words need them. The automaton is finite, and threads that race build equal transitions.
 */
final class Endings {
  /** The nodes of the network from which some ending leads to the end of the word. */
  static final class Ending {
    private final BitSet nodes;
    private final long[] bits;
    private final @Nullable Ending[] longer = new Ending[Paradigm.LETTERS];

    private Ending(BitSet nodes, int paradigms) {
      this.nodes = nodes;
      this.bits = Arrays.copyOf(nodes.toLongArray(), paradigms / Long.SIZE + 1);
    }

    boolean follows(int paradigm) {
      return (bits[paradigm >> 6] & 1L << paradigm) != 0;
    }
  }

  /** An arc into a node, and the next such arc. Without letters it reads nothing. */
  private record Arc(int from, int letters, @Nullable Arc next) {}

  /** Stands where no paradigm can spell the rest of the word. */
  final Ending none;

  private final Ending empty;
  private final int paradigms;
  private final @Nullable Arc[] reading;
  private final @Nullable Arc[] silent;
  private final Map<BitSet, Ending> known = new ConcurrentHashMap<>();

  /** The paradigms are the first nodes, by their numbers; the others lie inside steps. */
  Endings(List<Paradigm> all, Paradigm end) {
    paradigms = all.size();
    int size = paradigms;
    for (Paradigm paradigm : all) {
      for (Step step : paradigm.steps) {
        size += step.letters().length();
      }
    }
    reading = new Arc[size];
    silent = new Arc[paradigms];
    int free = paradigms;
    for (Paradigm paradigm : all) {
      for (Step step : paradigm.steps) {
        int from = paradigm.number;
        int target = step.next().number;
        int length = step.letters().length();
        if (length == 0) {
          silent[target] = new Arc(from, 0, silent[target]);
        }
        for (int i = 0; i < length; i++) {
          int to = i == length - 1 ? target : free++;
          reading[to] = new Arc(from, Paradigm.bits(step.letters().charAt(i)), reading[to]);
          from = to;
        }
      }
    }
    none = intern(new BitSet());
    BitSet nodes = new BitSet();
    reach(end.number, nodes);
    empty = intern(nodes);
  }

  /** For each place in a word of these letters, its end included, what the rest may follow. */
  Ending[] of(byte[] letters, int length) {
    Ending[] endings = new Ending[length + 1];
    Ending ending = empty;
    endings[length] = ending;
    for (int at = length - 1; at >= 0; at--) {
      int letter = letters[at];
      Ending longer = ending.longer[letter];
      if (longer == null) {
        longer = extend(ending, letter);
        ending.longer[letter] = longer;
      }
      ending = longer;
      endings[at] = ending;
    }
    return endings;
  }

  private Ending extend(Ending ending, int letter) {
    BitSet nodes = new BitSet();
    for (int node = ending.nodes.nextSetBit(0);
        node >= 0;
        node = ending.nodes.nextSetBit(node + 1)) {
      for (Arc arc = reading[node]; arc != null; arc = arc.next) {
        if ((arc.letters & 1 << letter) != 0) {
          reach(arc.from, nodes);
        }
      }
    }
    return intern(nodes);
  }

  private void reach(int node, BitSet nodes) {
    if (!nodes.get(node)) {
      nodes.set(node);
      for (Arc arc = node < paradigms ? silent[node] : null; arc != null; arc = arc.next) {
        reach(arc.from, nodes);
      }
    }
  }

  private Ending intern(BitSet nodes) {
    Ending made = new Ending(nodes, paradigms);
    Ending earlier = known.putIfAbsent(nodes, made);
    return earlier == null ? made : earlier;
  }
}
