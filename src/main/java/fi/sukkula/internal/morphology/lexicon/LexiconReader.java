package fi.sukkula.internal.morphology.lexicon;

import fi.sukkula.internal.morphology.paradigm.Gradation;
import fi.sukkula.internal.morphology.paradigm.Letters;
import fi.sukkula.internal.morphology.paradigm.Lines;
import fi.sukkula.internal.morphology.paradigm.Paradigm;
import fi.sukkula.internal.morphology.paradigm.Paradigms;
import fi.sukkula.internal.morphology.paradigm.State;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.internal.morphology.paradigm.Walker;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the lines of lexicon files into entries, ours and a user's alike, and gathers what is wrong
 * with them. {@code docs/morphology.md} gives the format.
 */
public final class LexiconReader {
  /** The order of the forms on a {@code cases} line. */
  private static final String[] CASES = {
    "Nom", "Gen", "Par", "Ine", "Ela", "Ill", "Ade", "Abl", "All", "Ess", "Tra", "Acc", "Ins", "Com"
  };

  private static final int[] CASE_COSTS = {0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 1, 5, 6};
  private static final int LONGEST_PLURAL_ENDING = 6;

  /** What follows the class on a line. Lines that say the same share one. */
  private record Notes(long tags, Set<String> marks, int cost) {}

  public final List<Entry> entries = new ArrayList<>();
  final List<String> faults = new ArrayList<>();

  private final Map<String, WordClass> wordClasses = new HashMap<>();
  private final Map<List<String>, Notes> knownNotes = new HashMap<>();
  private final Notes noNotes = new Notes(0, Set.of(), 0);

  // The line being read.
  private String lemma = "";
  private List<String> parts = List.of();
  private WordClass wordClass = WordClass.X;
  private Notes notes = noNotes;
  private int cost;

  public LexiconReader() {
    for (WordClass known : WordClass.values()) {
      wordClasses.put(known.name(), known);
    }
  }

  /** Reads a file. If it is ranked, commonest first, a word costs more the later it comes. */
  public void read(String file, Lines lines, int baseCost, boolean ranked) {
    int rank = 0;
    while (lines.next()) {
      rank++;
      int rarity = rank <= 100 ? 0 : rank <= 400 ? 1 : rank <= 1500 ? 2 : rank <= 4000 ? 3 : 4;
      try {
        readLine(lines.fields(), baseCost, ranked ? rarity : 0);
      } catch (IllegalArgumentException e) {
        faults.add(file + ":" + lines.number() + ": " + e.getMessage());
      }
    }
  }

  private void readLine(List<String> fields, int baseCost, int rarity) {
    if (fields.size() < 3) {
      throw new IllegalArgumentException(
          "expected a lemma, a word class and an inflection class, as in 'talo NOUN 1'");
    }
    WordClass named = wordClasses.get(fields.get(1));
    if (named == null) {
      throw new IllegalArgumentException(
          "unknown word class '"
              + fields.get(1)
              + "'; use NOUN, PROPN, VERB, ADJ, ADV or the like");
    }
    wordClass = named;
    readLemma(fields.get(0));
    String classes = fields.get(2);
    int firstNote = 3;
    while (classes.equals("cases") && firstNote < fields.size() && !isNote(fields.get(firstNote))) {
      firstNote++;
    }
    notes = firstNote == fields.size() ? noNotes : notes(fields.subList(firstNote, fields.size()));
    // Where both markkina and markkinat are listed, a plural form is the latter's.
    cost = baseCost + notes.cost() + (notes.marks().contains("plural") ? -1 : rarity);
    if (classes.equals("cases")) {
      readCases(fields.subList(3, firstNote));
    } else if (classes.indexOf(',') < 0) {
      readClass(classes);
    } else {
      for (String one : classes.split(",", -1)) {
        readClass(one);
      }
    }
  }

  private void readLemma(String written) {
    if (written.indexOf('#') < 0) {
      lemma = written;
      parts = List.of(written);
      return;
    }
    lemma = written.replace("#", "");
    String[] pieces = written.replace("-#", "#").split("#", -1);
    for (String piece : pieces) {
      if (piece.isEmpty()) {
        throw new IllegalArgumentException("'" + written + "' has an empty compound part");
      }
    }
    parts = List.of(pieces);
  }

  private static boolean isNote(String field) {
    return field.charAt(0) == '+' || field.indexOf('=') > 0;
  }

  private Notes notes(List<String> fields) {
    Notes known = knownNotes.get(fields);
    if (known != null) {
      return known;
    }
    long tags = 0;
    int extraCost = 0;
    List<String> marks = new ArrayList<>();
    for (String field : fields) {
      if (!isNote(field) || field.length() == 1) {
        throw new IllegalArgumentException("'" + field + "' is neither a +mark nor Feature=Value");
      } else if (field.equals("+rare")) {
        extraCost += 4;
      } else if (field.charAt(0) == '+') {

        marks.add(field.substring(1));
      } else {
        tags = Tags.combine(tags, Tags.parse(field));
      }
    }
    Notes made = new Notes(tags, Set.copyOf(marks), extraCost + ((tags & Tags.STYLE) == 0 ? 0 : 2));
    knownNotes.put(List.copyOf(fields), made);
    return made;
  }

  private void readCases(List<String> forms) {
    if (forms.isEmpty() || forms.size() > CASES.length) {
      throw new IllegalArgumentException("'cases' takes from 1 to " + CASES.length + " forms");
    }
    Paradigm fixed = Paradigms.FINNISH.variants("99").get(0);
    for (int i = 0; i < forms.size(); i++) {
      long tags = Tags.combine(notes.tags(), Tags.bits("Case", CASES[i]));
      for (String written : forms.get(i).split("/", -1)) {
        if (written.isEmpty()) {
          throw new IllegalArgumentException("'" + forms.get(i) + "' has an empty form");
        }
        if (!written.equals("-")) {
          String form = Letters.fold(written);
          int state = state(form, 0, form.length());
          int formCost = cost + CASE_COSTS[i];
          entries.add(
              new Entry(lemma, parts, fixed, form, form, -1, state, tags, formCost, notes.marks()));
        }
      }
    }
  }

  /** Reads {@code 9B}, or {@code parempi:16} where the forms come from another base. */
  private void readClass(String field) {
    int colon = field.lastIndexOf(':');
    String base = Letters.fold(colon < 0 ? lemma : field.substring(0, colon));
    String name = field.substring(colon + 1);
    Gradation gradation = null;
    int last = name.length() - 1;
    if (last > 0 && name.charAt(0) <= '9' && name.charAt(last) > '9') {
      gradation = Paradigms.FINNISH.gradation(name.charAt(last));
      if (gradation == null) {
        throw new IllegalArgumentException("'" + name + "' has no gradation letter from A to M");
      }
      name = name.substring(0, last);
    }
    List<Paradigm> variants =
        Paradigms.FINNISH.variants(notes.marks().contains("prefix") ? "prefix" : kindOf(name));
    if (variants.isEmpty() || base.isEmpty()) {
      throw new IllegalArgumentException(
          "unknown inflection class '" + field + "'; use 1-49 for nominals, 52-78 for verbs or 99");
    }
    int start = colon < 0 ? base.length() - parts.get(parts.size() - 1).length() : 0;
    start = Math.max(start, base.lastIndexOf('-', base.length() - 2) + 1);
    boolean plural = notes.marks().contains("plural") && !name.equals("99");
    for (Paradigm paradigm : variants) {
      Entry entry = null;
      if (plural) {
        entry = fromPlural(base, start, paradigm, gradation);
      } else if (paradigm.fits(base, start)) {
        int root = base.length() - paradigm.lemmaEnding.length();
        entry = entry(base, start, root, paradigm, gradation, paradigm.lemmaIsWeak);
      }
      if (entry != null) {
        entries.add(entry);
        return;
      }
    }
    throw new IllegalArgumentException("'" + lemma + "' does not fit class " + field);
  }

  private String kindOf(String name) {
    if (name.equals("99")) {
      return notes.marks().contains("possessive") ? "owning" : name;
    }
    if (!Paradigms.FINNISH.variants(name).isEmpty() && name.charAt(0) <= '9') {
      boolean verbal = name.length() == 2 && name.compareTo("52") >= 0;
      if (verbal != (wordClass == WordClass.VERB || wordClass == WordClass.AUX)) {
        String kind = verbal ? "verbs" : "nominals";
        throw new IllegalArgumentException(
            "class " + name + " is for " + kind + ", not " + wordClass);
      }
    }
    return name;
  }

  /** Finds the root from which the paradigm reaches the lemma as a nominative plural. */
  private @Nullable Entry fromPlural(
      String base, int start, Paradigm paradigm, @Nullable Gradation gradation) {
    Walker walker = new Walker(base);
    int shortest = Math.max(start + 1, base.length() - LONGEST_PLURAL_ENDING);
    for (int root = base.length() - 1; root >= shortest; root--) {
      for (int grade = State.STRONG; grade <= State.WEAK; grade <<= 1) {
        int state = state(base, start, root) | grade;
        for (Walker.Path path : walker.walk(paradigm, root, state, 0, false)) {
          if (path.tags() == (Tags.NOMINATIVE | Tags.PLURAL) && path.derivations() == 0) {
            return entry(base, start, root, paradigm, gradation, grade == State.WEAK);
          }
        }
      }
    }
    return null;
  }

  private @Nullable Entry entry(
      String base,
      int start,
      int rootLength,
      Paradigm paradigm,
      @Nullable Gradation gradation,
      boolean isWeak) {
    String root = base.substring(0, rootLength);
    String other = root;
    int hiatus = -1;
    if (gradation != null && paradigm.skip != Paradigm.NO_GRADATION) {
      other = gradation.other(root, paradigm.skip, isWeak);
      if (other == null) {
        return null;
      }
      hiatus = isWeak ? -1 : gradation.hiatus(other, paradigm.skip);
    }
    return new Entry(
        lemma,
        parts,
        paradigm,
        isWeak ? other : root,
        isWeak ? root : other,
        hiatus,
        state(base, start, rootLength),
        notes.tags(),
        cost,
        notes.marks());
  }

  private int state(String base, int start, int rootLength) {
    Set<String> marks = notes.marks();
    int harmony = Letters.harmony(base, start, base.length());
    if (marks.contains("front")) {
      harmony = State.FRONT;
    } else if (marks.contains("back")) {
      harmony = State.BACK;
    }
    if (wordClass == WordClass.PROPN) {
      harmony = State.eitherHarmony(harmony);
    }
    int state = State.of(wordClass) | harmony | State.length(base, start, rootLength);
    return (notes.tags() & Tags.DEGREE) == 0 ? state | State.PLAIN : state;
  }
}
