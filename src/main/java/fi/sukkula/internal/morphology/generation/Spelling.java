package fi.sukkula.internal.morphology.generation;

import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.numeral.NumberNames;
import fi.sukkula.internal.morphology.paradigm.Letters;
import fi.sukkula.internal.morphology.paradigm.Lines;
import fi.sukkula.internal.morphology.paradigm.Request;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.WordClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Inflects what is read aloud as other words: digits, acronyms, units and symbols. The ending after
 * the colon is that of the last word spoken, from {@code lexicon/spelling.txt}: EU:hun, 5:tä.
 */
final class Spelling {
  private record Spoken(String lemma, WordClass wordClass) {}

  private static final Map<String, Spoken> SPOKEN = read();
  private static final int LONGEST_ACRONYM = 3;
  private static final long ILLATIVE = Tags.parse("Case=Ill");

  private Spelling() {}

  private static Map<String, Spoken> read() {
    Map<String, Spoken> spoken = new HashMap<>();
    Lines lines = Lines.ofLexicon("spelling.txt");
    while (lines.next()) {
      List<String> fields = lines.fields();
      for (String pair : fields.subList(1, fields.size())) {
        String[] sides = pair.split("=");
        spoken.put(sides[0], new Spoken(sides[1], WordClass.valueOf(fields.get(0))));
      }
    }
    for (NumberNames.Name name : NumberNames.ALL) {
      if (name.use() == NumberNames.Use.EXACT) {
        List<String> lemmas = name.lemmas();
        spoken.put(name.value().toString(), new Spoken(lemmas.get(0), WordClass.NUM));
        if (lemmas.size() > 1) {
          spoken.put(name.value() + ".", new Spoken(lemmas.get(1), WordClass.ADJ));
        }
      }
    }
    return spoken;
  }

  /** Whether the lemma takes its endings after a colon. */
  static boolean isSpelledOut(String lemma, WordClass wordClass, List<Entry> entries) {
    if (!entries.isEmpty()) {
      String kind = entries.get(0).paradigm().name;
      return !lemma.endsWith(".") && (kind.equals("abbreviation") || kind.equals("unit"));
    }
    String last = lemma.substring(lemma.lastIndexOf('-', lemma.length() - 2) + 1);
    if (wordClass == WordClass.PUNCT || spoken(last).lemma().isEmpty()) {
      return false;
    }
    boolean unspeakable = Letters.vowelGroups(Letters.fold(last), 0, last.length()) == 0;
    return unspeakable
        || !Character.isLetter(last.charAt(last.length() - 1))
        || (Letters.isAllCapitals(last) && last.length() <= LONGEST_ACRONYM);
  }

  static List<String> inflect(String lemma, WordClass wordClass, Request request, Inflector words) {
    long tags = request.tags();
    if ((tags & ~Tags.BASIC) == 0 || (wordClass == WordClass.SYM && tags == 0)) {
      return List.of(lemma);
    }
    Spoken spoken = spoken(lemma);
    Features features = Tags.features(tags & (Tags.CASE | Tags.NUMBER));
    List<String> forms = words.inflect(spoken.lemma(), spoken.wordClass(), features);
    List<String> full = words.inflect(spoken.lemma(), spoken.wordClass(), Tags.features(tags));
    if (forms.isEmpty() || full.isEmpty()) {
      return List.of();
    }
    int start = endingStart(forms.get(0), spoken, tags, words);
    boolean ordinal = spoken.wordClass() == WordClass.ADJ;
    String base = ordinal ? lemma.substring(0, lemma.length() - 1) : lemma;
    return List.of(base + ":" + full.get(0).substring(Math.min(start, full.get(0).length() - 1)));
  }

  /** Where the part of a spoken form begins that is written after the colon. */
  private static int endingStart(String form, Spoken spoken, long tags, Inflector words) {
    int length = form.length();
    long wanted = tags & Tags.CASE;
    if (spoken.wordClass() == WordClass.ADJ) {
      // An ordinal shows its own suffix too: 3:nnen, 3:tta.
      return spoken.lemma().length() - (spoken.lemma().endsWith("nen") ? 3 : 1);
    }
    boolean plural = (tags & Tags.NUMBER) == Tags.PLURAL;
    if (plural && wanted != Tags.NOMINATIVE) {
      Features inessive = Features.parse("Case=Ine|Number=Plur");
      int stem = words.inflect(spoken.lemma(), spoken.wordClass(), inessive).get(0).length();
      return Math.min(stem - "issa".length(), length - 2);
    }
    if (wanted == ILLATIVE) {
      return length - 3;
    }
    if (wanted == Tags.PARTITIVE) {
      char before = form.charAt(length - 2);
      return before == 't' || before == form.charAt(length - 1) ? length - 2 : length - 1;
    }
    if (wanted == Tags.NOMINATIVE) {
      return plural ? length - 1 : length;
    }
    boolean essive = form.endsWith("na") || form.endsWith("nä");
    return length - (wanted == Tags.GENITIVE ? 1 : essive ? 2 : 3);
  }

  /** The last word heard when the lemma is read aloud; an empty one if that is not known. */
  private static Spoken spoken(String lemma) {
    Spoken found = SPOKEN.get(lemma);
    String text = Letters.fold(lemma).replace(" ", "");
    String stop = text.endsWith(".") ? "." : "";
    int end = text.length() - stop.length();
    if (found == null && end > 0 && Character.isDigit(text.charAt(end - 1))) {
      int zeros = 0;
      while (zeros < end - 1 && text.charAt(end - 1 - zeros) == '0') {
        zeros++;
      }
      // 50 000 is so many thousands: the unit heard is the last full group of zeros.
      int heard = zeros < 3 ? zeros : Math.min(9, zeros - zeros % 3);
      String last = heard == 0 ? text.substring(end - 1, end) : "1" + "0".repeat(heard);
      found = SPOKEN.get(last + stop);
    } else if (found == null && !text.isEmpty()) {
      found = SPOKEN.get(text.substring(text.length() - 1));
    }
    return found == null ? new Spoken("", WordClass.X) : found;
  }
}
