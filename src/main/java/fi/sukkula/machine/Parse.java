package fi.sukkula.machine;

import fi.sukkula.tree.Arc;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * A finished tree, flattened.
 *
 * @param arcs each word's arc
 * @param readings which of its readings each word ended up with
 */
public record Parse(List<Arc> arcs, int[] readings) {
  private static final Arc ROOT = new Arc(0, "Root", "root", null);

  /** The tree under a constituent that covers the whole sentence. */
  public static Parse of(Constituent root) {
    Arc[] arcs = new Arc[root.last() + 1];
    int[] readings = new int[arcs.length];
    arcs[root.word()] = ROOT;
    Deque<Constituent> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Constituent head = pending.pop();
      readings[head.word()] = head.reading();
      for (Dependant d = head.leftmost(); d != null; d = d.inner()) {
        arcs[d.phrase().word()] = d.link().arcTo(head.word() + 1);
        pending.push(d.phrase());
      }
      for (Dependant d = head.rightmost(); d != null; d = d.inner()) {
        arcs[d.phrase().word()] = d.link().arcTo(head.word() + 1);
        pending.push(d.phrase());
      }
    }
    return new Parse(Arrays.asList(arcs), readings);
  }
}
