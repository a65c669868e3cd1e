package fi.sukkula.internal.format;

import com.google.common.primitives.Ints;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Arc;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Sentence} of the tree that a treebank gives. */
public final class GivenTrees {
  private GivenTrees() {}

  /**
   * The arcs, with the functions that MISC names.
   *
   * @throws InputException unless they form one tree
   */
  public static List<Arc> arcs(Annotated sentence) {
    int[] heads = Ints.concat(new int[] {0}, Ints.toArray(sentence.heads()));
    requireTree(heads, sentence.place());
    int[] holders = lifted(heads);
    List<Arc> arcs = new ArrayList<>();
    for (int id = 1; id < heads.length; id++) {
      String label = sentence.labels().get(id - 1);
      String function = item(sentence.segment().tokens().get(id - 1).misc(), "Function");
      arcs.add(new Arc(heads[id], function == null ? label : function, label, null, holders[id]));
    }
    return arcs;
  }

  /** The role that MISC names for each word. */
  public static @Nullable String[] roles(Annotated sentence) {
    List<Token> tokens = sentence.segment().tokens();
    @Nullable String[] roles = new String[tokens.size()];
    for (int at = 0; at < roles.length; at++) {
      roles[at] = item(tokens.get(at).misc(), "Role");
    }
    return roles;
  }

  /** The value of a name in a column such as FEATS or MISC. */
  public static @Nullable String item(String column, String name) {
    for (int at = column.indexOf(name); at >= 0; at = column.indexOf(name, at + 1)) {
      int equals = at + name.length();
      if ((at == 0 || column.charAt(at - 1) == '|') && column.startsWith("=", equals)) {
        int end = column.indexOf('|', equals);
        return column.substring(equals + 1, end < 0 ? column.length() : end);
      }
    }
    return null;
  }

  private static void requireTree(int[] heads, String place) {
    int roots = 0;
    int[] passedFrom = new int[heads.length];
    for (int id = 1; id < heads.length; id++) {
      roots += heads[id] == 0 ? 1 : 0;
      int at = id;
      for (; at > 0 && passedFrom[at] == 0; at = heads[at]) {
        passedFrom[at] = id;
      }
      if (at < 0 || (at > 0 && passedFrom[at] == id)) {
        throw new InputException(
            place
                + ": word "
                + id
                + (at < 0 ? " is not joined to a root" : " leads to a cycle of heads"));
      }
    }
    if (roots != 1) {
      throw new InputException(place + ": the sentence has " + roots + " roots");
    }
  }

  /** Moves each word up until its arc passes over nothing but words under its holder. */
  private static int[] lifted(int[] heads) {
    int[] holders = heads.clone();
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int id = 1; id < holders.length; id++) {
        if (holders[id] != 0 && crosses(holders, id)) {
          holders[id] = holders[holders[id]];
          moved = true;
        }
      }
    }
    return holders;
  }

  private static boolean crosses(int[] holders, int id) {
    int holder = holders[id];
    for (int between = Math.min(id, holder) + 1; between < Math.max(id, holder); between++) {
      int at = between;
      while (at != 0 && at != holder) {
        at = holders[at];
      }
      if (at == 0) {
        return true;
      }
    }
    return false;
  }
}
