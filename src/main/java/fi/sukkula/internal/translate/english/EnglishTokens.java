package fi.sukkula.internal.translate.english;

import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Lexicon;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.internal.translate.lexicon.Phrases;
import fi.sukkula.internal.translate.lexicon.Resources;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Splits an English sentence into words and fixed phrases, each with its readings. */
public record EnglishTokens(Lexicon lexicon, EnglishWords words) {
  private static final Pattern WORD =
      Pattern.compile("\\d+(?:[.,]\\d+)*(?!\\p{L})|[\\p{L}\\d]+(?:['-][\\p{L}\\d]+)*|\\S");
  private static final Pattern COMMON_NOUN =
      Pattern.compile("\\p{L}{3,}(ness|tion|sion|ity|ment|ing|ly|ism|ship|ance|ence)");
  private static final Map<String, List<String>> CONTRACTIONS =
      Resources.english("contractions").stream()
          .collect(
              Collectors.toMap(line -> line[0], line -> List.of(line).subList(1, line.length)));
  private static final Reading MEMBER =
      new Reading("_", WordClass.PART, Features.parse("Use=Member"));
  private static final int LONGEST_PHRASE = 5;

  /** A word with its readings. If it may be a member of a multi-word verb, that one is first. */
  public record Item(String form, List<Reading> readings) {
    boolean mayBeMember() {
      return !readings.isEmpty() && readings.get(0).equals(MEMBER);
    }
  }

  public List<Item> of(String sentence) {
    List<String> forms = new ArrayList<>();
    for (String word :
        WORD.matcher(sentence.replace('’', '\'')).results().map(MatchResult::group).toList()) {
      boolean genitive = word.endsWith("'s");
      forms.addAll(
          CONTRACTIONS.getOrDefault(
              Phrases.lower(word),
              genitive ? List.of(word.substring(0, word.length() - 2), "'s") : List.of(word)));
    }
    Set<Integer> members = members(forms);
    List<Item> items = new ArrayList<>();
    for (int at = 0; at < forms.size(); ) {
      int end = endOfPhrase(forms, at, members);
      String form = String.join(" ", forms.subList(at, end));
      List<Reading> readings = new ArrayList<>(members.contains(at) ? List.of(MEMBER) : List.of());
      readings.addAll(readings(form, items.isEmpty()));
      if (readings.isEmpty()) {
        throw new Outside("unknown word '" + form + "'");
      }
      items.add(new Item(form, readings));
      at = end;
    }
    return items;
  }

  /** The words that follow a verb in the order of one of its entries. */
  private Set<Integer> members(List<String> forms) {
    List<String> lower = forms.stream().map(Phrases::lower).toList();
    Set<Integer> members = new HashSet<>();
    for (int verb = 0; verb < forms.size(); verb++) {
      List<String> after = lower.subList(verb + 1, lower.size());
      for (String lemma :
          words.of(lower.get(verb)).stream()
              .filter(reading -> reading.wordClass() == WordClass.VERB)
              .map(Reading::lemma)
              .distinct()
              .toList()) {
        for (Entry entry : lexicon.english(Entry.Kind.VERB, lemma)) {
          for (int at = 0;
              after.containsAll(entry.english().subList(1, entry.english().size()))
                  && at < after.size();
              at++) {
            if (entry.members().contains(after.get(at))) {
              members.add(verb + 1 + at);
            }
          }
        }
      }
    }
    return members;
  }

  private int endOfPhrase(List<String> forms, int start, Set<Integer> members) {
    int longest = start + 1;
    // The home of "stay at home" is not that of "stay home".
    boolean governs =
        words.of(Phrases.lower(forms.get(start))).stream()
            .anyMatch(reading -> reading.wordClass() == WordClass.ADP);
    for (int end = start + 2;
        end <= forms.size() && !members.contains(start) && (governs || !members.contains(end - 1));
        end++) {
      String phrase = Phrases.lower(String.join(" ", forms.subList(start, end)));
      boolean number = EnglishNumbers.isNumberWord(Phrases.lower(forms.get(end - 1)));
      boolean surname =
          isUnknownName(forms.get(end - 1)) && longest == end - 1 && isName(forms.get(start));
      boolean listed =
          end - start <= LONGEST_PHRASE
              && words.of(phrase).stream()
                  .anyMatch(reading -> start == 0 || reading.wordClass() != WordClass.INTJ);
      longest = listed || surname || (number && EnglishNumbers.value(phrase) >= 0) ? end : longest;
    }
    return longest;
  }

  private boolean isUnknownName(String form) {
    return Character.isUpperCase(form.charAt(0))
        && words.of(Phrases.lower(form)).isEmpty()
        && !EnglishNumbers.isNumberWord(Phrases.lower(form));
  }

  private boolean isName(String form) {
    return isUnknownName(form)
        || lexicon.english(Entry.Kind.NAME, form).stream()
            .anyMatch(name -> name.is("human") && name.englishText().equals(form));
  }

  private List<Reading> readings(String form, boolean first) {
    String lower = Phrases.lower(form);
    long value = EnglishNumbers.value(lower);
    if (value >= 0) {
      return List.of(
          new Reading(
              String.valueOf(value),
              WordClass.NUM,
              Features.parse(value == 1 ? "Number=Sing" : "Number=Plur")));
    }
    boolean capital = Character.isUpperCase(form.charAt(0));
    List<Reading> readings = new ArrayList<>(words.of(lower));
    readings.removeIf(reading -> reading.wordClass() == WordClass.PROPN && !capital);
    // Only inside a sentence does a capital show that "Bush" is no bush, or "Happiness" no name.
    if (capital && readings.stream().noneMatch(reading -> reading.wordClass() == WordClass.PROPN)) {
      boolean common =
          !readings.isEmpty()
              && (first || lower.equals("i") || form.equals(form.toUpperCase(Locale.ROOT)));
      if (!common && !(first && COMMON_NOUN.matcher(form).matches())) {
        readings.add(0, EnglishWords.name(form));
      }
    }
    return readings;
  }
}
