package fi.sukkula.internal.ranking.tagging;

import fi.sukkula.internal.ranking.encoder.Cues;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.WordClass;
import java.util.Map;

/**
 * A word class with its inflection, as the hashes that features are made of. 0 means "has none".
 */
public final class Tag {
  final WordClass wordClass;
  public final int pos;
  public final int grammaticalCase;
  public final int number;
  final int person;
  public final int voice;

  /** Word class, case, and the kind of verb form or pronoun. */
  public final int coarse;

  /** All that syntax can feel. */
  public final int fine;

  /** Every feature. */
  final int whole;

  /** Its word class and features, as the encoder knows them. */
  final int[] values;

  /** A bit for each kind of word that a clause may be waiting for. */
  public final int member;

  public final boolean verbal;
  public final boolean finite;
  public final boolean substantive;

  /** Punctuation, a conjunction or a relative pronoun: where a clause may end. */
  public final boolean boundary;

  Tag(WordClass wordClass, Features features) {
    Map<String, String> values = features.asMap();
    this.wordClass = wordClass;
    pos = wordClass.name().hashCode();
    grammaticalCase = hash(values, "Case");
    number = hash(values, "Number");
    person = hash(values, "Person");
    voice = hash(values, "Voice");
    boolean relative = "Rel".equals(values.get("PronType"));
    int form = hash(values, "VerbForm", "InfForm", "PartForm");
    coarse = Keys.pair(Keys.pair(pos, grammaticalCase), Keys.pair(form, relative ? 1 : 0));
    int details =
        hash(
            values,
            "Number",
            "Person",
            "Voice",
            "Connegative",
            "PronType",
            "Degree",
            "AdpType",
            "NumType");
    int imperative = "Imp".equals(values.get("Mood")) ? 2 : 0;
    fine =
        Keys.pair(
            Keys.pair(coarse, details), imperative + (values.containsKey("Person[psor]") ? 1 : 0));
    whole = Keys.pair(pos, features.toString().hashCode());
    this.values = Cues.values(wordClass, features);
    verbal = wordClass == WordClass.VERB || wordClass == WordClass.AUX;
    finite = "Fin".equals(values.get("VerbForm"));
    substantive = wordClass == WordClass.NOUN || wordClass == WordClass.PROPN;
    boundary =
        relative
            || wordClass == WordClass.PUNCT
            || wordClass == WordClass.CCONJ
            || wordClass == WordClass.SCONJ;
    member = member(features);
  }

  private int member(Features features) {
    if (verbal) {
      return finite ? 1 : 2;
    } else if (features.has(Case.NOMINATIVE)) {
      return 4;
    }
    return features.has(Case.PARTITIVE) ? 8 : 0;
  }

  private static int hash(Map<String, String> values, String... attributes) {
    int hash = 0;
    for (String attribute : attributes) {
      hash = Keys.pair(hash, values.getOrDefault(attribute, "").hashCode());
    }
    return hash;
  }

  /** Whether case and number are each the same, different or absent in one of the two. */
  public int agreement(Tag other) {
    return 3 * compare(grammaticalCase, other.grammaticalCase) + compare(number, other.number);
  }

  /** The same for number and person. */
  public int concord(Tag other) {
    return 3 * compare(person, other.person) + compare(number, other.number);
  }

  private static int compare(int a, int b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    return a == b ? 1 : 2;
  }
}
