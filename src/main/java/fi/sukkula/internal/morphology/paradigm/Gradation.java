package fi.sukkula.internal.morphology.paradigm;

import org.jspecify.annotations.Nullable;

/** A Kotus gradation letter with its two grades: B is pp and p. It turns a root into its other. */
public record Gradation(char letter, String strong, String weak) {
  /**
   * The root in its other grade, or null if it lacks the consonants of the grade it is said to be.
   */
  public @Nullable String other(String root, int skip, boolean isWeak) {
    String from = isWeak ? weak : strong;
    int site = root.length() - skip;
    // A diphthong may stand where the class has one vowel: rangaista beside vavista.
    if (skip > 0 && site > 1 && !from.isEmpty() && Letters.isVowel(root.charAt(site - 1))) {
      site--;
    }
    int start = site - from.length();
    if (start < 1 || !root.startsWith(from, start)) {
      return null;
    }
    return root.substring(0, start) + (isWeak ? strong : weak) + root.substring(site);
  }

  /**
   * Where a lost k leaves two vowels before it, so that an apostrophe may follow (vaa'an); or -1.
   */
  public int hiatus(String weakRoot, int skip) {
    int site = weakRoot.length() - skip;
    boolean afterTwoVowels =
        site > 1
            && Letters.isVowel(weakRoot.charAt(site - 1))
            && Letters.isVowel(weakRoot.charAt(site - 2));
    return weak.isEmpty() && afterTwoVowels ? site : -1;
  }
}
