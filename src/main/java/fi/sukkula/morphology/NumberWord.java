package fi.sukkula.morphology;

import fi.sukkula.morphology.NumberNames.Use;
import fi.sukkula.morphology.NumeralPart.Series;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The words for one digit or unit, such as kaksi, toinen and kahdes, with the forms that the
 * lexicon and the paradigms give them. The forms are made at the first need, so that a text without
 * numerals pays nothing. Threads that race make equal tables.
 */
final class NumberWord {
  /** What one spelling can be: for each series, a set of {@link Inflection}s. */
  static final class Uses {
    private final int[] bySeries = new int[SERIES.size()];
    private long style;

    static Uses of(Series series, int inflections) {
      Uses uses = new Uses();
      uses.bySeries[series.ordinal()] = inflections;
      return uses;
    }

    int as(Series series) {
      return bySeries[series.ordinal()];
    }

    /** The {@code Style} tag of a spoken form, or 0. */
    long style() {
      return style;
    }
  }

  /** A clitic, or a row of them, in this word's harmony. */
  record Clitic(String text, long tags) {}

  /** The written forms by series and inflection; all forms by their letters; the clitics. */
  private record Table(
      List<List<Generator.Form>> forms, LetterTree<Uses> spellings, List<Clitic> clitics) {}

  static final List<Series> SERIES = List.of(Series.values());

  final long value;
  final Use use;

  private final List<List<Entry>> entries = new ArrayList<>();
  private final List<String> roots = new ArrayList<>();
  private int firstLetters;
  private volatile @Nullable Table table;

  NumberWord(NumberNames.Name name, Lexicon lexicon) {
    value = name.value().longValueExact();
    use = name.use();
    for (Series series : SERIES) {
      WordClass wordClass = series == Series.CARDINAL ? WordClass.NUM : WordClass.ADJ;
      boolean named = series.ordinal() < name.lemmas().size();
      List<Entry> found =
          named ? lexicon.find(name.lemmas().get(series.ordinal()), wordClass) : List.of();
      entries.add(found);
      for (Entry entry : found) {
        roots.add(entry.strong());
        roots.add(entry.weak());
        firstLetters |= Paradigm.letterBit(entry.strong(), 0);
      }
    }
  }

  boolean isDigit() {
    return value < 10;
  }

  boolean isUnit() {
    return value >= 10 && use != Use.TEEN;
  }

  /** The lexicon's entry for the written word of a series. */
  @Nullable Entry entry(Series series) {
    for (Entry entry : entries.get(series.ordinal())) {
      if ((entry.tags() & Tags.STYLE) == 0) {
        return entry;
      }
    }
    return null;
  }

  /** The written forms, the usual one first. */
  List<Generator.Form> forms(Series series, Inflection inflection) {
    return table().forms().get(series.ordinal() * Inflection.ALL.size() + inflection.index());
  }

  /** Whether one of its roots begins here, where the word has the letter of this bit. */
  boolean mayBegin(String word, int at, int letterBit) {
    if ((firstLetters & letterBit) != 0) {
      for (int i = 0; i < roots.size(); i++) {
        if (word.startsWith(roots.get(i), at)) {
          return true;
        }
      }
    }
    return false;
  }

  LetterTree<Uses> spellings() {
    return table().spellings();
  }

  List<Clitic> clitics() {
    return table().clitics();
  }

  private Table table() {
    Table made = table;
    if (made == null) {
      made = makeTable();
      table = made;
    }
    return made;
  }

  private Table makeTable() {
    List<List<Generator.Form>> written = new ArrayList<>();
    LetterTree<Uses> spellings = new LetterTree<>();
    for (Series series : SERIES) {
      for (Inflection inflection : Inflection.ALL) {
        List<Generator.Form> forms = new ArrayList<>();
        for (Entry entry : entries.get(series.ordinal())) {
          long style = entry.tags() & Tags.STYLE;
          Request request = Request.exactly(inflection.tags() | style);
          for (Generator.Form form : Generator.forms(entry, 0, request)) {
            Uses uses = spellings.putIfAbsent(form.text(), new Uses());
            uses.bySeries[series.ordinal()] |= inflection.bit();
            uses.style |= style;
            if (style == 0) {
              forms.add(form);
            }
          }
        }
        written.add(forms);
      }
    }
    Entry cardinal = entry(Series.CARDINAL);
    return new Table(written, spellings, cardinal == null ? List.of() : cliticsAfter(cardinal));
  }

  /** Spells every path through the paradigms' set of clitics, as if it were a word's paradigm. */
  private static List<Clitic> cliticsAfter(Entry host) {
    Paradigm set = Paradigms.FINNISH.variants("clitics").get(0);
    int state = host.state() | State.GRADES;
    Entry bare = new Entry("", host.parts(), set, "", "", -1, state, 0, 0, Set.of());
    List<Clitic> clitics = new ArrayList<>();
    for (Generator.Form form : Generator.forms(bare, 0, new Request(0, 0, 0))) {
      List<Walker.Path> paths = new Walker(form.text()).walk(set, 0, state, 0, false);
      if (!form.text().isEmpty() && !paths.isEmpty()) {
        clitics.add(new Clitic(form.text(), paths.get(0).tags()));
      }
    }
    return clitics;
  }
}
