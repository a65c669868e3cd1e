package fi.sukkula.morphology;

import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numerals of several parts, which all inflect: kahdellekymmenelleviidelle, kolmastoista. It tags
 * and inflects them part by part from the lexicon's numerals, without working out their value.
 */
final class NumeralCompounds {
  /** One part of a numeral; {@code entry} is null for the -toista of the teens. */
  private record Part(@Nullable Entry entry, long tags, int end) {}

  private static final String TEEN = "toista";
  private static final int LONGEST_PART = 20;
  private static final int LONGEST_NUMERAL = 400;
  private static final long FORM = Tags.CASE | Tags.NUMBER;

  private final Lexicon lexicon;

  private final List<Entry> numerals = new ArrayList<>();
  private int firstLetters;

  NumeralCompounds(Lexicon lexicon) {
    this.lexicon = lexicon;
    for (Entry entry : lexicon.marked("counting")) {
      if ((entry.tags() & Tags.NUM_TYPE) != 0) {
        numerals.add(entry);
        firstLetters |= Paradigm.letterBit(entry.strong(), 0);
      }
    }
  }

  /** The readings of a lower-case word as a numeral of two parts or more. */
  List<Candidate> analyse(String word) {
    List<Candidate> candidates = new ArrayList<>();
    for (List<Part> parts : split(word)) {
      long tags = 0;
      List<String> lemmas = new ArrayList<>();
      WordClass wordClass = WordClass.NUM;
      for (Part part : parts) {
        Entry entry = part.entry();
        lemmas.add(entry == null ? TEEN : entry.lemma());
        // The first part shows the case; the last, the kind of numeral and any clitic.
        long form = tags == 0 ? part.tags() & FORM : tags & FORM;
        if (entry != null) {
          wordClass = entry.wordClass();
          tags = form | (part.tags() & ~FORM);
        } else {
          tags |= part.tags() & Tags.CLITIC;
        }
      }
      String lemma = spell(parts, Tags.BASIC);
      Reading reading = new Reading(lemma, lemmas, wordClass, Tags.features(tags));
      candidates.add(new Candidate(reading, Origin.COMPOUND, (tags & Tags.PLURAL) == 0 ? 0 : 2));
    }
    return candidates;
  }

  /** The form of a compound numeral, or none if the lemma is not one. */
  List<String> inflect(String lemma, Request request) {
    for (List<Part> parts : split(lemma)) {
      if ((parts.get(0).tags() & FORM) == Tags.BASIC) {
        String form = spell(parts, request.tags());
        return form.isEmpty() ? List.of() : List.of(form);
      }
    }
    return List.of();
  }

  private String spell(List<Part> parts, long tags) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      Entry entry = parts.get(i).entry();
      long wanted = i == parts.size() - 1 ? tags : tags & FORM;
      if (entry == null) {
        entry = lexicon.find(TEEN, WordClass.NUM).get(0);
        wanted &= ~FORM;
      } else if ((wanted & FORM) == Tags.BASIC && isMultiplied(parts, i, entry)) {
        wanted = (wanted & ~Tags.CASE) | Tags.PARTITIVE;
      }
      List<Generator.Form> forms = Generator.forms(entry, 0, Request.exactly(wanted));
      if (forms.isEmpty()) {
        return "";
      }
      text.append(forms.get(0).text());
    }
    return text.toString();
  }

  /** Whether a part is a unit after a multiplier, as sata in kaksisataa but not in tuhatsata. */
  private static boolean isMultiplied(List<Part> parts, int index, Entry entry) {
    if (index == 0 || entry.wordClass() != WordClass.NUM || rank(entry) == 0) {
      return false;
    }
    Entry before = parts.get(index - 1).entry();
    return before == null || rank(before) < rank(entry);
  }

  private static int rank(Entry entry) {
    List<String> units = List.of("tens", "hundreds", "thousands", "millions");
    for (int i = 0; i < units.size(); i++) {
      if (entry.marks().contains(units.get(i))) {
        return i + 1;
      }
    }
    return 0;
  }

  private List<List<Part>> split(String word) {
    List<List<Part>> found = new ArrayList<>();
    if (word.length() <= LONGEST_NUMERAL && (firstLetters & Paradigm.letterBit(word, 0)) != 0) {
      extend(word, new ArrayList<>(), found, new int[] {LONGEST_NUMERAL});
    }
    return found;
  }

  /** Depth first, on a budget: only a made-up word is ambiguous enough to use it up. */
  private void extend(String word, List<Part> parts, List<List<Part>> found, int[] budget) {
    int at = parts.isEmpty() ? 0 : parts.get(parts.size() - 1).end();
    if (at == word.length()) {
      if (parts.size() > 1) {
        found.add(List.copyOf(parts));
      }
      return;
    }
    for (Part part : partsAt(word, at)) {
      parts.add(part);
      if (agrees(parts) && budget[0]-- > 0) {
        extend(word, parts, found, budget);
      }
      parts.remove(parts.size() - 1);
    }
  }

  private List<Part> partsAt(String word, int at) {
    List<Part> parts = new ArrayList<>();
    for (Entry entry : numerals) {
      if (!word.startsWith(entry.weak(), at) && !word.startsWith(entry.strong(), at)) {
        continue;
      }
      int last = Math.min(word.length(), at + LONGEST_PART);
      for (int end = at + entry.weak().length(); end <= last; end++) {
        if (end == word.length() || startsNumeral(word, end)) {
          addParts(entry, word.substring(at, end), end, end == word.length(), parts);
        }
      }
    }
    return parts;
  }

  private boolean startsNumeral(String word, int at) {
    for (Entry entry : numerals) {
      if (word.startsWith(entry.weak(), at) || word.startsWith(entry.strong(), at)) {
        return true;
      }
    }
    return false;
  }

  private static void addParts(Entry entry, String form, int end, boolean last, List<Part> parts) {
    boolean strong = form.startsWith(entry.strong());
    int grades =
        entry.strong().equals(entry.weak()) ? State.GRADES : strong ? State.STRONG : State.WEAK;
    int root = (strong ? entry.strong() : entry.weak()).length();
    for (Walker.Path path :
        new Walker(form)
            .walk(entry.paradigm(), root, entry.state() | grades, entry.tags(), false)) {
      if (path.derivations() == 0 && (last || (path.tags() & ~FORM) == entry.tags())) {
        parts.add(new Part(entry.lemma().equals(TEEN) ? null : entry, path.tags(), end));
      }
    }
  }

  /** Whether the newest part may follow the others. */
  private static boolean agrees(List<Part> parts) {
    int index = parts.size() - 1;
    Part part = parts.get(index);
    Entry entry = part.entry();
    if (index == 0) {
      return entry != null;
    }
    Entry before = parts.get(index - 1).entry();
    boolean afterDigit = before != null && rank(before) == 0;
    if (entry == null) {
      return afterDigit;
    }
    if (rank(entry) == 0 && (afterDigit || before == null)) {
      return false;
    }
    long first = parts.get(0).tags() & FORM;
    long own = part.tags() & FORM;
    if (first == Tags.BASIC && isMultiplied(parts, index, entry)) {
      return own == (Tags.PARTITIVE | Tags.SINGULAR);
    }
    return own == first;
  }
}
