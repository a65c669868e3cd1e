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
 * @param phrases the finished constituent that each word heads
 */
public record Parse(List<Arc> arcs, Constituent[] phrases) {
  private static final Arc ROOT = new Arc(0, "Root", "root", null);

  /** The tree under a constituent that covers the whole sentence. */
  public static Parse of(Constituent root) {
    Arc[] arcs = new Arc[root.last() + 1];
    Constituent[] phrases = new Constituent[arcs.length];
    arcs[root.word()] = ROOT;
    Deque<Constituent> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Constituent head = pending.pop();
      phrases[head.word()] = head;
      for (Dependant d = head.leftmost(); d != null; d = d.inner()) {
        arcs[d.phrase().word()] = d.link().arcTo(head.word() + 1);
        pending.push(d.phrase());
      }
      for (Dependant d = head.rightmost(); d != null; d = d.inner()) {
        arcs[d.phrase().word()] = d.link().arcTo(head.word() + 1);
        pending.push(d.phrase());
      }
    }
    return new Parse(Arrays.asList(arcs), phrases);
  }

  /** Which of its readings each word ended up with. */
  public int[] readings() {
    int[] readings = new int[phrases.length];
    for (int i = 0; i < readings.length; i++) {
      readings[i] = phrases[i].reading();
    }
    return readings;
  }
}
