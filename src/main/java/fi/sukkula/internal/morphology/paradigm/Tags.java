package fi.sukkula.internal.morphology.paradigm;

import fi.sukkula.tree.Features;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Features packed into a long, so that a walk through the paradigms adds one with an or. Only a
 * finished reading is turned into {@link Features}, and each combination only once.
 */
public final class Tags {
  /** One attribute's bits: the number of its value, or a bit for each where they combine. */
  private record Field(String name, List<String> values, boolean combines, int shift, long mask) {}

  private static final Map<String, Field> FIELDS = new HashMap<>();
  private static final Field[] BY_BIT = new Field[Long.SIZE];
  private static final Map<Long, Features> INTERNED = new ConcurrentHashMap<>();

  private record Known(long tags, Features features) {}

  private static final int RECENT_BITS = 12;

  /** Spares the common combinations a boxed look-up. Threads may overwrite each other's. */
  private static final @Nullable Known[] RECENT = new Known[1 << RECENT_BITS];

  public static final long CASE =
      field("Case", "Nom Gen Par Ine Ela Ill Ade Abl All Ess Tra Acc Abe Ins Com", false);
  public static final long NUMBER = field("Number", "Sing Plur", false);
  public static final long PERSON = field("Person", "0 1 2 3", false);
  static final long MOOD = field("Mood", "Ind Cnd Imp Pot", false);
  static final long TENSE = field("Tense", "Pres Past", false);
  public static final long VOICE = field("Voice", "Act Pass", false);
  public static final long VERB_FORM = field("VerbForm", "Fin Inf Part", false);
  static final long INF_FORM = field("InfForm", "1 2 3", false);
  static final long PART_FORM = field("PartForm", "Pres Past Agt Neg", false);
  public static final long DEGREE = field("Degree", "Pos Cmp Sup", false);
  static final long CONNEGATIVE = field("Connegative", "Yes", false);
  static final long POLARITY = field("Polarity", "Neg", false);
  static final long OWNER_NUMBER = field("Number[psor]", "Sing Plur", false);
  public static final long OWNER_PERSON = field("Person[psor]", "1 2 3", false);
  public static final long CLITIC = field("Clitic", "Han Ka Kaan Kin Ko Pa S", true);
  static final long DERIVATION =
      field("Derivation", "Inen Ja Lainen Llinen Minen Sti Tar Ton Ttain U Vs", true);
  public static final long STYLE = field("Style", "Coll Arch", false);
  public static final long ABBREVIATION = field("Abbr", "Yes", false);
  static final long PRON_TYPE = field("PronType", "Prs Dem Int Rel Ind Rcp", false);
  public static final long NUM_TYPE = field("NumType", "Card Ord", false);
  static final long ADP_TYPE = field("AdpType", "Post Prep", false);
  static final long REFLEXIVE = field("Reflex", "Yes", false);
  public static final long FOREIGN = field("Foreign", "Yes", false);

  /** The features that describe the word and choose none of its forms. */
  public static final long LEXICAL =
      DERIVATION | ABBREVIATION | PRON_TYPE | NUM_TYPE | ADP_TYPE | REFLEXIVE | FOREIGN | POLARITY;

  public static final long NOMINATIVE = parse("Case=Nom");
  public static final long GENITIVE = parse("Case=Gen");
  public static final long PARTITIVE = parse("Case=Par");
  public static final long SINGULAR = parse("Number=Sing");
  public static final long PLURAL = parse("Number=Plur");
  public static final long FINITE = parse("VerbForm=Fin");
  public static final long PARTICIPLE = parse("VerbForm=Part");
  public static final long POSITIVE = parse("Degree=Pos");
  public static final long CARDINAL = parse("NumType=Card");
  public static final long ORDINAL = parse("NumType=Ord");
  public static final long BASIC = NOMINATIVE | SINGULAR;

  private Tags() {}

  private static long field(String name, String spacedValues, boolean combines) {
    List<String> values = List.of(spacedValues.split(" "));
    int shift = 0;
    while (BY_BIT[shift] != null) {
      shift++;
    }
    int width = combines ? values.size() : 32 - Integer.numberOfLeadingZeros(values.size());
    long mask = ((1L << width) - 1) << shift;
    Field field = new Field(name, values, combines, shift, mask);
    FIELDS.put(name, field);
    Arrays.fill(BY_BIT, shift, shift + width, field);
    return mask;
  }

  /** Packs {@code Case=Gen|Number=Sing}; an unknown feature is an IllegalArgumentException. */
  public static long parse(String text) {
    long tags = 0;
    for (String pair : text.split("\\|", -1)) {
      int equals = pair.indexOf('=');
      long bits = equals < 0 ? 0 : bits(pair.substring(0, equals), pair.substring(equals + 1));
      if (bits == 0) {
        throw new IllegalArgumentException("unknown feature '" + pair + "'");
      }
      tags = combine(tags, bits);
    }
    return tags;
  }

  /** Both sets of tags; two values of one feature are an IllegalArgumentException. */
  public static long combine(long tags, long more) {
    long clash = tags & settled(more) & ~CLITIC & ~DERIVATION;
    if (clash != 0) {
      throw new IllegalArgumentException(
          BY_BIT[Long.numberOfTrailingZeros(clash)].name() + " is given twice");
    }
    return tags | more;
  }

  /** The bits of one value, or 0 if Finnish has no such thing. */
  public static long bits(String name, String value) {
    Field field = FIELDS.get(name);
    if (field == null) {
      return 0;
    }
    if (!field.combines()) {
      return (field.values().indexOf(value) + 1L) << field.shift();
    }
    long bits = 0;
    for (String part : value.split(",", -1)) {
      int index = field.values().indexOf(part);
      if (index < 0) {
        return 0;
      }
      bits |= 1L << (field.shift() + index);
    }
    return bits;
  }

  /** The first feature that has no bits. The treebank's Typo says nothing of the form. */
  public static Optional<String> unknown(Features features) {
    for (Map.Entry<String, String> feature : features.asMap().entrySet()) {
      if (bits(feature.getKey(), feature.getValue()) == 0 && !feature.getKey().equals("Typo")) {
        return Optional.of(feature.getKey() + "=" + feature.getValue());
      }
    }
    return Optional.empty();
  }

  /** All bits of an attribute, or 0 if it is unknown. */
  static long mask(String name) {
    Field field = FIELDS.get(name);
    return field == null ? 0 : field.mask();
  }

  /** The bits that these tags settle: the whole field of each value, but a clitic's own bit. */
  public static long settled(long tags) {
    long mask = 0;
    for (long rest = tags; rest != 0; rest &= ~mask) {
      Field field = BY_BIT[Long.numberOfTrailingZeros(rest)];
      mask |= field.combines() ? tags & field.mask() : field.mask();
    }
    return mask;
  }

  public static Features features(long tags) {
    // Long.hashCode folds the halves together, which collides on tags; an odd factor is one-to-one.
    long key = tags * 0x9E3779B97F4A7C15L;
    int slot = (int) (key >>> (Long.SIZE - RECENT_BITS));
    Known known = RECENT[slot];
    if (known == null || known.tags != tags) {
      known = new Known(tags, INTERNED.computeIfAbsent(key, unused -> Features.parse(text(tags))));
      RECENT[slot] = known;
    }
    return known.features;
  }

  private static String text(long tags) {
    StringJoiner text = new StringJoiner("|");
    for (Field field : FIELDS.values()) {
      int value = (int) ((tags & field.mask()) >>> field.shift());
      if (value == 0) {
        continue;
      }
      StringJoiner values = new StringJoiner(",", field.name() + "=", "");
      for (int i = 0; i < field.values().size(); i++) {
        if (field.combines() ? (value >> i & 1) != 0 : value == i + 1) {
          values.add(field.values().get(i));
        }
      }
      text.add(values.toString());
    }
    return text.toString();
  }
}
