package fi.sukkula.internal.grammar.check;

import fi.sukkula.internal.grammar.syntax.Faults;
import fi.sukkula.internal.grammar.syntax.Name;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.internal.io.Nearest;
import fi.sukkula.machine.Tables.Property;
import fi.sukkula.machine.Universal;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.Feature;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Mood;
import fi.sukkula.tree.Tense;
import fi.sukkula.tree.Voice;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Warns of labels and feature values that are nearly UD's. A grammar may have its own as well. */
record Misspellings(Faults warnings) {
  private static final List<String> LABELS =
      Stream.of(Universal.values())
          .filter(label -> label != Universal.OTHER)
          .map(label -> label.name().toLowerCase(Locale.ROOT))
          .toList();
  private static final List<String> VALUES =
      Stream.<Feature[]>of(
              Case.values(),
              GrammaticalNumber.values(),
              Degree.values(),
              Mood.values(),
              Tense.values(),
              Voice.values())
          .flatMap(Stream::of)
          .map(feature -> feature.attribute() + "=" + feature.value())
          .toList();

  void find(Symbols symbols) {
    for (Syntax.Function function : symbols.functions.values()) {
      function
          .labels()
          .forEach(label -> check(label.replaceFirst(":.*", ""), LABELS, function.name()));
    }
    for (Syntax.Feature feature : symbols.features.values()) {
      feature.sources().stream()
          .filter(source -> source.property() == Property.INFLECTION)
          .forEach(source -> check(source.value(), VALUES, feature.name()));
    }
  }

  private void check(String written, List<String> known, Name owner) {
    String hint = known.contains(written) ? "" : Nearest.hint(written, known, 1);
    if (!hint.isEmpty()) {
      warnings.add(owner.place(), "warning: " + written + " is unknown" + hint);
    }
  }
}
