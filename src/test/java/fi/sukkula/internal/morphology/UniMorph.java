package fi.sukkula.internal.morphology;

import fi.sukkula.tree.Features;
import fi.sukkula.tree.WordClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A row of the Wiktionary inflection table, with its UniMorph tags turned into UD features. */
record UniMorph(String lemma, String form, WordClass wordClass, Features features) {
  private static final Map<String, String> FEATURES = new HashMap<>();

  static {
    String cases =
        "NOM=Nom GEN=Gen GEADJ=Gen PRT=Par IN+ESS=Ine IN+ABL=Ela IN+ALL=Ill AT+ESS=Ade AT+ABL=Abl"
            + " AT+ALL=All FRML=Ess TRANS=Tra PRIV=Abe INS=Ins";
    Map.of(
            "Case", cases,
            "Number", "SG=Sing PL=Plur",
            "Person", "1=1 2=2 3=3",
            "Mood", "IND=Ind COND=Cnd IMP=Imp POT=Pot",
            "Tense", "PRS=Pres PST=Past",
            "Voice", "ACT=Act PASS=Pass",
            "VerbForm", "NFIN=Inf V.PTCP=Part")
        .forEach(
            (name, pairs) -> {
              for (String pair : pairs.split(" ")) {
                FEATURES.put(pair.split("=")[0], name + "=" + pair.split("=")[1]);
              }
            });
  }

  /**
   * Empty for the rows that cannot be used: accusatives, comitatives and forms of several words.
   */
  static Optional<UniMorph> parse(String line) {
    String[] fields = line.split("\t");
    List<String> tags = List.of(fields[2].split(";"));
    if (fields[1].contains(" ") || tags.contains("ACC") || tags.contains("COM")) {
      return Optional.empty();
    }
    WordClass wordClass =
        switch (tags.get(0)) {
          case "N" -> WordClass.NOUN;
          case "ADJ" -> WordClass.ADJ;
          default -> WordClass.VERB;
        };
    List<String> features = tags.stream().filter(FEATURES::containsKey).map(FEATURES::get).toList();
    return Optional.of(
        new UniMorph(fields[0], fields[1], wordClass, Features.parse(String.join("|", features))));
  }
}
