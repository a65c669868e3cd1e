package fi.sukkula.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The inflection of a word as Universal Dependencies features. Immutable. */
public final class Features {
  /** The values that have an enum, by {@code Name=Value}. */
  private static final Map<String, Feature> CONSTANTS = constants();

  /** The features of a word that does not inflect. */
  public static final Features NONE = new Features(new TreeMap<>(String.CASE_INSENSITIVE_ORDER));

  private final SortedMap<String, String> values;

  /** The same for look-up, which a parse does several times a word. */
  private final Map<String, String> hashed;

  /** A bit for each name's hash, since most look-ups find nothing. */
  private final long names;

  /** Those that have an enum, to be found without a look-up. */
  private final Feature[] constants;

  private final String text;

  private Features(SortedMap<String, String> values) {
    this.values = values;
    this.hashed = new HashMap<>();
    long bits = 0;
    List<Feature> known = new ArrayList<>();
    StringJoiner joined = new StringJoiner("|").setEmptyValue("_");
    for (Map.Entry<String, String> entry : values.entrySet()) {
      hashed.put(entry.getKey(), entry.getValue());
      bits |= 1L << entry.getKey().hashCode();
      String pair = entry.getKey() + "=" + entry.getValue();
      joined.add(pair);
      Feature constant = CONSTANTS.get(pair);
      if (constant != null) {
        known.add(constant);
      }
    }
    this.names = bits;
    this.constants = known.toArray(new Feature[0]);
    this.text = joined.toString();
  }

  private static Map<String, Feature> constants() {
    Feature[][] attributes = {
      Case.values(), GrammaticalNumber.values(), Person.values(), Mood.values(),
      Tense.values(), Voice.values(), VerbForm.values(), Degree.values()
    };
    Map<String, Feature> constants = new HashMap<>();
    for (Feature[] attribute : attributes) {
      for (Feature feature : attribute) {
        constants.put(feature.attribute() + "=" + feature.value(), feature);
      }
    }
    return constants;
  }

  /**
   * Reads {@code Case=Gen|Number=Sing}, in any order; {@code _} is no features.
   *
   * @throws IllegalArgumentException if a part is not {@code Name=Value}
   */
  public static Features parse(String text) {
    if (text.isEmpty() || text.equals("_")) {
      return NONE;
    }
    SortedMap<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String pair : text.split("\\|", -1)) {
      int equals = pair.indexOf('=');
      if (equals <= 0 || equals == pair.length() - 1) {
        throw new IllegalArgumentException("feature '" + pair + "' is not Name=Value");
      }
      values.put(pair.substring(0, equals), pair.substring(equals + 1));
    }
    return new Features(values);
  }

  /** These features and no others: {@code Features.of(Case.GENITIVE, GrammaticalNumber.PLURAL)}. */
  public static Features of(Feature... features) {
    Features result = NONE;
    for (Feature feature : features) {
      result = result.with(feature.attribute(), feature.value());
    }
    return result;
  }

  /** Whether the word has this value: {@code has(Case.PARTITIVE)}. */
  public boolean has(Feature feature) {
    for (Feature own : constants) {
      if (own == feature) {
        return true;
      }
    }
    return false;
  }

  /** The word's value of one feature: {@code get(Case.class)}. */
  public <F extends Enum<F> & Feature> Optional<F> get(Class<F> type) {
    for (Feature own : constants) {
      if (type.isInstance(own)) {
        return Optional.of(type.cast(own));
      }
    }
    return Optional.empty();
  }

  /**
   * The value of any feature by its UD name, for those without an enum: {@code value("Clitic")}.
   */
  public Optional<String> value(String attribute) {
    return (names & 1L << attribute.hashCode()) == 0
        ? Optional.empty()
        : Optional.ofNullable(hashed.get(attribute));
  }

  /** A copy with one feature set. */
  public Features with(String attribute, String value) {
    SortedMap<String, String> copy = new TreeMap<>(values);
    copy.put(attribute, value);
    return new Features(copy);
  }

  /** All names and values, in CoNLL-U order. */
  public Map<String, String> asMap() {
    return Collections.unmodifiableMap(values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Features features
            && text.hashCode() == features.text.hashCode()
            && text.equals(features.text));
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** The CoNLL-U form, which {@link #parse} reads. */
  @Override
  public String toString() {
    return text;
  }
}
