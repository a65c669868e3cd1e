package fi.sukkula.tree;

/** One value of a Universal Dependencies feature, such as {@code Case=Gen}. */
public sealed interface Feature
    permits Case, GrammaticalNumber, Person, Mood, Tense, Voice, VerbForm, Degree {
  /** The name before the equals sign: {@code Case}. */
  String attribute();

  /** The value after it: {@code Gen}. */
  String value();
}
