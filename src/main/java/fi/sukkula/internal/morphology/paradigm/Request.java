package fi.sukkula.internal.morphology.paradigm;

import fi.sukkula.tree.Features;
import fi.sukkula.tree.WordClass;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The features that {@link EntryForms} is to produce, with what the caller left out filled in and
 * what does not concern the word class dropped.
 *
 * @param tags the wanted values
 * @param decided the fields in which a form may not have another value
 * @param exact the fields in which a form may not lack the value either
 */
public record Request(long tags, long decided, long exact) {
  private static final long OWNER = Tags.OWNER_NUMBER | Tags.OWNER_PERSON;
  private static final long ANY_WORD = OWNER | Tags.CLITIC | Tags.STYLE;
  private static final long NOMINAL = ANY_WORD | Tags.CASE | Tags.NUMBER;
  private static final long VERB_KIND =
      Tags.VERB_FORM | Tags.PART_FORM | Tags.INF_FORM | Tags.CONNEGATIVE;
  private static final long ALWAYS_EXACT = ANY_WORD | VERB_KIND | Tags.DEGREE;

  private static final long ACCUSATIVE = Tags.parse("Case=Acc");
  private static final long COMITATIVE = Tags.parse("Case=Com");
  private static final long INSTRUCTIVE = Tags.parse("Case=Ins");
  private static final long TRANSLATIVE = Tags.parse("Case=Tra");
  private static final long INESSIVE = Tags.parse("Case=Ine");
  private static final long ILLATIVE = Tags.parse("Case=Ill");
  private static final long THIRD_OWNER = Tags.parse("Person[psor]=3");
  private static final long FIRST_OWNER = Tags.parse("Person[psor]=1");
  private static final long ONE_OWNER = Tags.parse("Number[psor]=Sing");
  private static final long INFINITIVE = Tags.parse("VerbForm=Inf");
  private static final long FIRST_INFINITIVE = Tags.parse("InfForm=1");
  private static final long SECOND_INFINITIVE = Tags.parse("InfForm=2");
  private static final long THIRD_INFINITIVE = Tags.parse("InfForm=3");
  private static final long PRESENT_PARTICIPLE = Tags.parse("PartForm=Pres");
  private static final long PAST_PARTICIPLE = Tags.parse("PartForm=Past");
  private static final long INDICATIVE = Tags.parse("Mood=Ind");
  private static final long IMPERATIVE = Tags.parse("Mood=Imp");
  private static final long PRESENT = Tags.parse("Tense=Pres");
  private static final long PAST = Tags.parse("Tense=Past");
  private static final long ACTIVE = Tags.parse("Voice=Act");
  private static final long PASSIVE = Tags.parse("Voice=Pass");
  private static final long SECOND_PERSON = Tags.parse("Person=2");
  private static final long THIRD_PERSON = Tags.parse("Person=3");

  /** The form in which a nominal or an adverb is cited. */
  public static final Request BASIC_FORM = exactly(Tags.BASIC);

  /** Whether these tags, which decide the {@code settled} bits, agree with the request. */
  public boolean admits(long given, long settled) {
    return ((given ^ tags) & settled & decided) == 0;
  }

  public boolean isBasicForm() {
    return tags == BASIC_FORM.tags && decided == BASIC_FORM.decided;
  }

  public boolean isMetBy(long given) {
    return ((given ^ tags) & exact) == 0;
  }

  /** The caller's features as tags, or null if one that changes a form has an unknown value. */
  public static @Nullable Long pack(Features features) {
    long tags = 0;
    for (Map.Entry<String, String> feature : features.asMap().entrySet()) {
      long bits = Tags.bits(feature.getKey(), feature.getValue());
      if (bits == 0 && (Tags.mask(feature.getKey()) & ~Tags.STYLE & ~Tags.LEXICAL) != 0) {
        return null;
      }
      tags |= bits;
    }
    return tags;
  }

  public static Request exactly(long tags) {
    long exact = ALWAYS_EXACT;
    if ((tags & Tags.MOOD) != 0 && (tags & Tags.MOOD) != INDICATIVE) {
      exact |= Tags.MOOD;
    }
    if ((tags & Tags.VOICE) == PASSIVE) {
      exact |= Tags.VOICE;
    }
    if ((tags & Tags.VERB_FORM) == INFINITIVE) {
      exact |= Tags.CASE;
    }
    return new Request(tags, exact | Tags.settled(tags), exact);
  }

  /** The request for a word of a class, from tags that may say too little or too much. */
  public static Request of(WordClass wordClass, long given, boolean pluralOnly) {
    long tags = (given & Tags.DEGREE) == Tags.POSITIVE ? given & ~Tags.DEGREE : given;
    if ((tags & Tags.OWNER_PERSON) == THIRD_OWNER) {
      tags &= ~Tags.OWNER_NUMBER;
    } else if ((tags & OWNER) != 0) {
      tags = fill(fill(tags, Tags.OWNER_NUMBER, ONE_OWNER), Tags.OWNER_PERSON, FIRST_OWNER);
    }
    if (pluralOnly) {
      tags = fill(tags, Tags.NUMBER, Tags.PLURAL);
    }
    return exactly(
        switch (wordClass) {
          case VERB, AUX -> verb(tags);
          case ADJ -> nominal(tags & (NOMINAL | Tags.DEGREE));
          case NOUN, PROPN ->
              nominal(
                  (tags & Tags.CASE) == COMITATIVE
                      ? fill(tags & NOMINAL, Tags.OWNER_PERSON, THIRD_OWNER)
                      : tags & NOMINAL);
          case PRON, NUM, DET -> nominal(tags & NOMINAL);
          default -> tags & (ANY_WORD | Tags.DEGREE);
        });
  }

  /** The request that a personal pronoun answers with its own accusative: minut. */
  public Request withAccusativeOf(long given) {
    return (given & Tags.CASE) == ACCUSATIVE ? exactly((tags & ~Tags.CASE) | ACCUSATIVE) : this;
  }

  private static long nominal(long given) {
    long tags = fill(given, Tags.CASE, Tags.NOMINATIVE);
    long wanted = tags & Tags.CASE;
    boolean alwaysPlural = wanted == COMITATIVE || wanted == INSTRUCTIVE;
    tags = fill(tags, Tags.NUMBER, alwaysPlural ? Tags.PLURAL : Tags.SINGULAR);
    if (wanted == ACCUSATIVE) {
      boolean plural = (tags & Tags.NUMBER) == Tags.PLURAL;
      return (tags & ~Tags.CASE) | (plural ? Tags.NOMINATIVE : Tags.GENITIVE);
    }
    return tags;
  }

  private static long verb(long given) {
    long form = given & Tags.VERB_FORM;
    boolean past = (given & Tags.TENSE) == PAST;
    long finite =
        Tags.MOOD | Tags.TENSE | Tags.PERSON | Tags.NUMBER | Tags.VOICE | Tags.CONNEGATIVE;
    long tags = fill(given, Tags.VOICE, ACTIVE);
    // The past is negated with a participle: ei tullut.
    if (form == Tags.PARTICIPLE
        || (form == 0 && (given & Tags.PART_FORM) != 0)
        || (past && (given & Tags.CONNEGATIVE) != 0)) {
      tags = fill(tags, Tags.PART_FORM, past ? PAST_PARTICIPLE : PRESENT_PARTICIPLE);
      return nominal(tags & (NOMINAL | Tags.PART_FORM | Tags.VOICE)) | Tags.PARTICIPLE;
    }
    if (form == INFINITIVE
        || (form == 0 && ((given & Tags.INF_FORM) != 0 || (given & finite) == 0))) {
      return infinitive(tags & (ANY_WORD | Tags.CASE | Tags.INF_FORM | Tags.VOICE));
    }
    return finite(tags & (finite | Tags.CLITIC | Tags.STYLE));
  }

  private static long infinitive(long given) {
    long wanted = given & Tags.CASE;
    boolean first = wanted == 0 || wanted == Tags.NOMINATIVE || wanted == TRANSLATIVE;
    long tags = fill(given, Tags.INF_FORM, first ? FIRST_INFINITIVE : THIRD_INFINITIVE);
    if ((tags & Tags.INF_FORM) != FIRST_INFINITIVE) {
      boolean second = (tags & Tags.INF_FORM) == SECOND_INFINITIVE;
      tags = fill(tags, Tags.CASE, second ? INESSIVE : ILLATIVE);
    } else if (wanted == TRANSLATIVE || (tags & OWNER) != 0) {
      tags = fill(fill(tags, Tags.CASE, TRANSLATIVE), Tags.OWNER_PERSON, THIRD_OWNER);
    } else if (wanted == Tags.NOMINATIVE) {
      tags &= ~Tags.CASE;
    }
    return tags | INFINITIVE;
  }

  private static long finite(long given) {
    long tags = fill(given, Tags.MOOD, INDICATIVE) | Tags.FINITE;
    boolean imperative = (tags & Tags.MOOD) == IMPERATIVE;
    tags = fill(tags, Tags.TENSE, PRESENT);
    tags = fill(tags, Tags.PERSON, imperative ? SECOND_PERSON : THIRD_PERSON);
    tags = fill(tags, Tags.NUMBER, Tags.SINGULAR);
    long addressee = Tags.PERSON | Tags.NUMBER | Tags.VOICE;
    // Älä takes the imperative itself: älä tule, but älkää tulko.
    if (imperative && (tags & addressee) == (SECOND_PERSON | Tags.SINGULAR | ACTIVE)) {
      tags &= ~Tags.CONNEGATIVE;
    }
    return tags;
  }

  private static long fill(long tags, long field, long value) {
    return (tags & field) == 0 ? tags | value : tags;
  }
}
