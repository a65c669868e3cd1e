package fi.sukkula.machine;

import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.machine.Tables.Property;
import fi.sukkula.machine.Tables.Source;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Turns a reading into the bits and word ids that one grammar tests. */
final class Vocabulary {
  private static final Pattern PAIR = Pattern.compile("\\d{1,3}[-–—]\\d{1,3}");

  private static final int CACHED_INFLECTIONS = 5_000;
  private static final int LETTERS = 32;

  private final Map<Features, Bits> inflections = new ConcurrentHashMap<>();
  private final Map<Property, Map<String, Bits>> exact = new EnumMap<>(Property.class);

  /** By the lowest bits of their outermost letter. */
  private final Affix[][] prefixes = new Affix[LETTERS][0];

  private final Affix[][] suffixes = new Affix[LETTERS][0];
  private final Map<String, Integer> ids = new HashMap<>();
  private final Map<String, Bits> functions;

  private record Affix(Property property, String text, Bits bits) {
    boolean mayFit(Property kind, String word) {
      return property == kind && word.length() > text.length();
    }
  }

  Vocabulary(Tables tables) {
    for (Property property : Property.values()) {
      exact.put(property, new HashMap<>());
    }
    functions = values(Property.FUNCTION);
    for (Source source : tables.sources()) {
      add(source.property(), source.value(), Bits.of(source.bit()));
    }
    for (String word : tables.words()) {
      ids.put(word, ids.size() + 1);
    }
  }

  private void add(Property property, String value, Bits bits) {
    if (value.length() > 1 && value.endsWith("*")) {
      add(
          prefixes,
          value.charAt(0),
          new Affix(property, value.substring(0, value.length() - 1), bits));
    } else if (value.length() > 1 && value.startsWith("*")) {
      add(
          suffixes,
          value.charAt(value.length() - 1),
          new Affix(property, value.substring(1), bits));
    } else {
      values(property).put(value, bits.or(values(property).getOrDefault(value, Bits.NONE)));
    }
  }

  private static void add(Affix[][] affixes, char letter, Affix affix) {
    Affix[] alike = Arrays.copyOf(affixes[letter % LETTERS], affixes[letter % LETTERS].length + 1);
    alike[alike.length - 1] = affix;
    affixes[letter % LETTERS] = alike;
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
      bits = PAIR.matcher(form).matches() ? with(bits, Property.INFLECTION, "Shape=Pair") : bits;
    }
    for (String mark : marks) {
      bits = with(bits, Property.MARK, mark);
    }
    bits = with(with(bits, Property.LEMMA, lowerLemma), Property.FORM, lowerForm);
    bits = withAffixes(withAffixes(bits, Property.LEMMA, lowerLemma), Property.FORM, lowerForm);
    return new Lexeme(
        bits,
        ids.getOrDefault(lowerLemma, 0),
        ids.getOrDefault(lowerForm, 0),
        State.INERT,
        reading.wordClass() == WordClass.PUNCT);
  }

  private Bits withAffixes(Bits bits, Property property, String word) {
    if (word.isEmpty()) {
      return bits;
    }
    Bits all = bits;
    for (Affix prefix : prefixes[word.charAt(0) % LETTERS]) {
      all =
          prefix.mayFit(property, word) && word.startsWith(prefix.text())
              ? all.or(prefix.bits())
              : all;
    }
    for (Affix suffix : suffixes[word.charAt(word.length() - 1) % LETTERS]) {
      all =
          suffix.mayFit(property, word) && word.endsWith(suffix.text())
              ? all.or(suffix.bits())
              : all;
    }
    return all;
  }

  /** The phrase with the feature of its function, in another row. */
  Constituent attached(Constituent phrase, String function, Constituent outward) {
    return new Constituent(phrase, ofFunction(function), outward);
  }

  /** What being attached with this function gives a constituent. */
  Bits ofFunction(String function) {
    return functions.getOrDefault(function, Bits.NONE);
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
