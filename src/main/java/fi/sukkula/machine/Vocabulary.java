package fi.sukkula.machine;

import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.machine.Tables.Property;
import fi.sukkula.machine.Tables.Source;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Turns a reading into the bits and word ids that one grammar tests. */
final class Vocabulary {
  private static final int CACHED_INFLECTIONS = 5_000;

  private final Map<Features, Bits> inflections = new ConcurrentHashMap<>();
  private final Map<Property, Map<String, Bits>> exact = new EnumMap<>(Property.class);
  private final List<Affix> affixes = new ArrayList<>();
  private final Map<String, Integer> ids = new HashMap<>();

  private record Affix(Property property, String text, boolean prefix, Bits bits) {}

  Vocabulary(Tables tables) {
    for (Property property : Property.values()) {
      exact.put(property, new HashMap<>());
    }
    for (Source source : tables.sources()) {
      add(source.property(), source.value(), Bits.of(source.bit()));
    }
    for (String word : tables.words()) {
      ids.put(word, ids.size() + 1);
    }
  }

  private void add(Property property, String value, Bits bits) {
    if (value.length() > 1 && value.endsWith("*")) {
      affixes.add(new Affix(property, value.substring(0, value.length() - 1), true, bits));
    } else if (value.length() > 1 && value.startsWith("*")) {
      affixes.add(new Affix(property, value.substring(1), false, bits));
    } else {
      values(property).put(value, bits.or(values(property).getOrDefault(value, Bits.NONE)));
    }
  }

  private Map<String, Bits> values(Property property) {
    return exact.getOrDefault(property, Map.of());
  }

  /** The reading as a lexeme that has not yet been given its automaton. */
  Lexeme encode(String form, Reading reading, Set<String> marks) {
    String lowerForm = Normalizer.lowerCase(form);
    String lowerLemma = Normalizer.lowerCase(reading.lemma());
    Bits bits =
        with(inflection(reading.features()), Property.WORD_CLASS, reading.wordClass().name());
    if (!form.isEmpty() && Character.isUpperCase(form.codePointAt(0))) {
      bits = with(bits, Property.INFLECTION, "Shape=Capital");
    } else if (!form.isEmpty() && Character.isDigit(form.charAt(0))) {
      bits = with(bits, Property.INFLECTION, "Shape=Digit");
    }
    for (String mark : marks) {
      bits = with(bits, Property.MARK, mark);
    }
    bits = with(with(bits, Property.LEMMA, lowerLemma), Property.FORM, lowerForm);
    for (Affix affix : affixes) {
      String word = affix.property() == Property.LEMMA ? lowerLemma : lowerForm;
      boolean fits = affix.prefix() ? word.startsWith(affix.text()) : word.endsWith(affix.text());
      if (fits && word.length() > affix.text().length()) {
        bits = bits.or(affix.bits());
      }
    }
    return new Lexeme(
        bits,
        ids.getOrDefault(lowerLemma, 0),
        ids.getOrDefault(lowerForm, 0),
        State.INERT,
        reading.wordClass() == WordClass.PUNCT);
  }

  /** What being attached with this function gives a constituent. */
  Bits ofFunction(String function) {
    return values(Property.FUNCTION).getOrDefault(function, Bits.NONE);
  }

  private Bits inflection(Features features) {
    Bits bits = inflections.get(features);
    if (bits == null) {
      bits = Bits.NONE;
      for (Map.Entry<String, String> feature : features.asMap().entrySet()) {
        for (String value : feature.getValue().split(",")) {
          bits = with(bits, Property.INFLECTION, feature.getKey() + "=" + value);
        }
      }
      if (inflections.size() < CACHED_INFLECTIONS) {
        inflections.put(features, bits);
      }
    }
    return bits;
  }

  private Bits with(Bits bits, Property property, String value) {
    Bits more = values(property).get(value);
    return more == null ? bits : bits.or(more);
  }
}
