package fi.sukkula.internal.meaning;

import org.jspecify.annotations.Nullable;

/**
 * A word of a multi-word verb.
 *
 * @param form as in the dictionary form of the whole
 * @param objectLemma its lemma if it is the object, whose case varies; null if the form is fixed
 */
public record FrameMember(String form, @Nullable String objectLemma) {
  /** One bit for the first two letters of a form, in either case. */
  public static long cueOfForm(String form) {
    int second = form.length() < 2 ? 0 : form.charAt(1) | ' ';
    return 1L << ((form.charAt(0) | ' ') * 11 + second);
  }

  /** One bit for the lemma of an object. */
  public static long cueOfObject(String lemma) {
    return 1L << lemma.hashCode();
  }

  /** The bit that a word must have to be this member. */
  long cue() {
    return objectLemma == null ? cueOfForm(form) : cueOfObject(objectLemma);
  }
}
