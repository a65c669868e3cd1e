package fi.sukkula.internal.search;

import com.google.common.base.Splitter;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.Feature;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Mood;
import fi.sukkula.tree.NamedEntity;
import fi.sukkula.tree.Tense;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Voice;
import fi.sukkula.tree.WordClass;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The names that a pattern may use bare, and those that are worth a hint. */
final class Terms {
  static final List<String> CLASSES = Stream.of(WordClass.values()).map(Enum::name).toList();
  static final List<String> ENTITIES =
      Stream.of(NamedEntity.Type.values()).map(Enum::name).toList();
  static final List<String> LABELS =
      words(
          "acl acl:relcl advcl advmod amod appos aux aux:pass case cc cc:preconj ccomp compound compound:nn compound:prt conj cop cop:own csubj csubj:cop dep det discourse expl fixed flat flat:foreign flat:name goeswith iobj list mark nmod nmod:gobj nmod:gsubj nmod:poss nsubj nsubj:cop nummod obj obl orphan parataxis punct root vocative xcomp xcomp:ds");

  /** The values of each feature. A value that two have belongs, when bare, to the earlier. */
  static final Map<String, List<String>> FEATURES = features();

  /** Labels of version 1 of UD, which dep_search's manual uses. */
  static final Map<String, String> RENAMED =
      Map.of(
          "dobj",
          "obj",
          "name",
          "flat:name",
          "neg",
          "aux",
          "mwe",
          "fixed",
          "auxpass",
          "aux:pass",
          "remnant",
          "orphan");

  private Terms() {}

  private static Map<String, List<String>> features() {
    Map<String, List<String>> all = new LinkedHashMap<>();
    for (Feature[] values :
        List.<Feature[]>of(
            Case.values(),
            GrammaticalNumber.values(),
            Tense.values(),
            Mood.values(),
            Voice.values(),
            VerbForm.values(),
            Degree.values())) {
      all.put(values[0].attribute(), Stream.of(values).map(Feature::value).toList());
    }
    all.put("PronType", words("Dem Ind Int Prs Rcp Rel"));
    all.put("Polarity", words("Neg"));
    all.put("PartForm", words("Agt Neg Past Pres"));
    all.put("NumType", words("Card Ord"));
    all.put("AdpType", words("Post Prep"));
    all.put("Clitic", words("Han Ka Kaan Kin Ko Pa S"));
    all.put("Style", words("Arch Coll"));
    for (String open :
        words(
            "Abbr Connegative Derivation Foreign InfForm Number[psor] Person Person[psor] Reflex Typo")) {
      all.put(open, List.of());
    }
    return all;
  }

  /** The feature that has this value, if any. */
  static Optional<String> featureOf(String value) {
    return FEATURES.entrySet().stream()
        .filter(feature -> feature.getValue().contains(value))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static List<String> words(String list) {
    return Splitter.on(' ').splitToList(list);
  }
}
