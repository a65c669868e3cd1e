package fi.sukkula.internal.search;

import java.util.List;

/** How one word stands to another. */
sealed interface Relation {
  /** The other word is -1 for what is above the root. */
  boolean holds(Tree tree, int word, int other);

  /**
   * An arc from the word or to it.
   *
   * @param label a UD label, a function if it has a capital, or empty for any
   * @param side -1 if the other word must be on the left, 1 on the right, and 0 for either
   */
  record Arc(boolean governs, boolean except, String label, int side) implements Relation {
    @Override
    public boolean holds(Tree tree, int word, int other) {
      int dependant = governs ? other : word;
      if (dependant < 0
          || tree.head(dependant) != (governs ? word : other)
          || side * (other - word) < 0) {
        return false;
      }
      if (label.isEmpty() || except) {
        return other >= 0 && (label.isEmpty() || !hasLabel(tree, dependant));
      }
      return hasLabel(tree, dependant);
    }

    private boolean hasLabel(Tree tree, int dependant) {
      return tree.cell(
              dependant, Character.isUpperCase(label.charAt(0)) ? Column.FUNCTION : Column.DEPREL)
          .equals(label);
    }
  }

  /** So many words apart. The side is as for an arc. */
  record Near(int least, int most, int side) implements Relation {
    @Override
    public boolean holds(Tree tree, int word, int other) {
      int distance = Math.abs(other - word);
      return other >= 0 && distance >= least && distance <= most && side * (other - word) >= 0;
    }
  }

  /** Any of several, or all of them. */
  record Several(boolean all, List<Relation> relations) implements Relation {
    @Override
    public boolean holds(Tree tree, int word, int other) {
      for (Relation relation : relations) {
        if (relation.holds(tree, word, other) != all) {
          return !all;
        }
      }
      return all;
    }
  }
}
