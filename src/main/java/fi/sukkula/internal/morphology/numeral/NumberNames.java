package fi.sukkula.internal.morphology.numeral;

import fi.sukkula.internal.morphology.paradigm.Lines;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lemmas that name numbers, from {@code lexicon/numerals/values.txt}. */
public final class NumberNames {
  /** How the words of a line are used. The file says more. */
  public enum Use {
    EXACT,
    TEEN,
    VAGUE,
    ALONE
  }

  /** A line of the file. */
  public record Name(Use use, BigDecimal value, List<String> lemmas) {}

  public static final List<Name> ALL = read();

  private static final Map<String, BigDecimal> VALUES = byLemma();

  private NumberNames() {}

  /** The number that a lemma names by itself. */
  static @Nullable BigDecimal valueOf(String lemma) {
    return VALUES.get(lemma);
  }

  private static List<Name> read() {
    List<Name> names = new ArrayList<>();
    Lines lines = Lines.ofLexicon("numerals/values.txt");
    while (lines.next()) {
      List<String> fields = lines.fields();
      Use use = Use.valueOf(fields.get(0).toUpperCase(Locale.ROOT));
      List<String> lemmas = List.copyOf(fields.subList(2, fields.size()));
      names.add(new Name(use, new BigDecimal(fields.get(1)), lemmas));
    }
    return List.copyOf(names);
  }

  private static Map<String, BigDecimal> byLemma() {
    Map<String, BigDecimal> values = new HashMap<>();
    for (Name name : ALL) {
      if (name.use() != Use.TEEN) {
        for (String lemma : name.lemmas()) {
          values.put(lemma, name.value());
        }
      }
    }
    return values;
  }
}
