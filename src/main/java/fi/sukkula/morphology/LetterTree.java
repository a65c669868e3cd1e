package fi.sukkula.morphology;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trie, for finding every key that begins at a place in a word. Filled once, then only read. */
final class LetterTree<T> {
  private final List<LetterTree<T>> children = new ArrayList<>(1);
  private String letters = "";
  private @Nullable T value;

  /** What is stored under the letters that led here. */
  @Nullable T value() {
    return value;
  }

  @Nullable LetterTree<T> after(char letter) {
    for (int i = 0; i < letters.length(); i++) {
      if (letters.charAt(i) == letter) {
        return children.get(i);
      }
    }
    return null;
  }

  /** What the key already has, or else the given value, which it now has. */
  T putIfAbsent(String key, T fresh) {
    LetterTree<T> node = this;
    for (int i = 0; i < key.length(); i++) {
      LetterTree<T> next = node.after(key.charAt(i));
      if (next == null) {
        next = new LetterTree<>();
        node.letters = node.letters.concat(key.substring(i, i + 1));
        node.children.add(next);
      }
      node = next;
    }
    if (node.value == null) {
      node.value = fresh;
    }
    return node.value;
  }
}
