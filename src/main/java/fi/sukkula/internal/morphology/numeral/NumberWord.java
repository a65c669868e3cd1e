package fi.sukkula.internal.morphology.numeral;

import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.EntryForms;
import fi.sukkula.internal.morphology.lexicon.Lexicon;
import fi.sukkula.internal.morphology.numeral.NumberNames.Use;
import fi.sukkula.internal.morphology.numeral.NumeralPart.Series;
import fi.sukkula.internal.morphology.paradigm.LetterTree;
import fi.sukkula.internal.morphology.paradigm.Paradigm;
import fi.sukkula.internal.morphology.paradigm.Paradigms;
import fi.sukkula.internal.morphology.paradigm.Request;
import fi.sukkula.internal.morphology.paradigm.State;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.internal.morphology.paradigm.Walker;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The words for one digit or unit, such as kaksi, toinen and kahdes, with the forms that the
 * lexicon and the paradigms give them. The forms are made at the first need, so that a text without
 * numerals pays nothing. Threads that race make equal tables.
 */
public final class NumberWord {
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

    boolean mayBeCardinal() {
      return as(Series.CARDINAL) != 0;
    }

    boolean mayBeOrdinal() {
      return (as(Series.ORDINAL) | as(Series.INNER_ORDINAL)) != 0;
    }

    /** The {@code Style} tag of a spoken form, or 0. */
    long style() {
      return style;
    }
  }

  /** The written forms by series and inflection; all forms by their letters; the clitics. */
  private record Table(
      List<List<EntryForms.Form>> forms, LetterTree<Uses> spellings, LetterTree<Long> clitics) {}

  static final List<Series> SERIES = List.of(Series.values());

  final long value;
  final Use use;

  /** Tells it from the other number words in a set. */
  final long bit;

  private final List<List<Entry>> entries = new ArrayList<>();
  private volatile @Nullable Table table;

  NumberWord(int index, NumberNames.Name name, Lexicon lexicon) {
    bit = 1L << index;
    value = name.value().longValueExact();
    use = name.use();
    for (Series series : SERIES) {
      WordClass wordClass = series == Series.CARDINAL ? WordClass.NUM : WordClass.ADJ;
      boolean named = series.ordinal() < name.lemmas().size();
      entries.add(named ? lexicon.find(name.lemmas().get(series.ordinal()), wordClass) : List.of());
    }
  }

  boolean isDigit() {
    return value < 10;
  }

  boolean isUnit() {
    return value >= 10 && use != Use.TEEN;
  }

  /** The lexicon's entry for the written word of a series. */
  public @Nullable Entry entry(Series series) {
    for (Entry entry : entries.get(series.ordinal())) {
      if ((entry.tags() & Tags.STYLE) == 0) {
        return entry;
      }
    }
    return null;
  }

  /** The written forms, the usual one first. */
  public List<EntryForms.Form> forms(Series series, Inflection inflection) {
    return table().forms().get(series.ordinal() * Inflection.ALL.size() + inflection.index());
  }

  /** Every form begins with one of these. */
  Set<String> roots() {
    Set<String> roots = new HashSet<>();
    for (List<Entry> ofSeries : entries) {
      for (Entry entry : ofSeries) {
        roots.add(entry.strong());
        roots.add(entry.weak());
      }
    }
    return roots;
  }

  LetterTree<Uses> spellings() {
    return table().spellings();
  }

  /** The tags of each clitic, or row of them, as spelled in this word's harmony. */
  LetterTree<Long> clitics() {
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
    List<List<EntryForms.Form>> written = new ArrayList<>();
    LetterTree<Uses> spellings = new LetterTree<>();
    for (Series series : SERIES) {
      for (Inflection inflection : Inflection.ALL) {
        List<EntryForms.Form> forms = new ArrayList<>();
        for (Entry entry : entries.get(series.ordinal())) {
          long style = entry.tags() & Tags.STYLE;
          Request request = Request.exactly(inflection.tags() | style);
          for (EntryForms.Form form : EntryForms.forms(entry, 0, request)) {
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
    return new Table(
        written, spellings, cardinal == null ? new LetterTree<>() : cliticsAfter(cardinal));
  }

  /** Spells every path through the paradigms' set of clitics, as if it were a word's paradigm. */
  private static LetterTree<Long> cliticsAfter(Entry host) {
    Paradigm set = Paradigms.FINNISH.variants("clitics").get(0);
    int state = host.state() | State.GRADES;
    Entry bare = new Entry("", host.parts(), set, "", "", -1, state, 0, 0, Set.of());
    LetterTree<Long> clitics = new LetterTree<>();
    for (EntryForms.Form form : EntryForms.forms(bare, 0, new Request(0, 0, 0))) {
      List<Walker.Path> paths = new Walker(form.text()).walk(set, 0, state, 0, false);
      if (!form.text().isEmpty() && !paths.isEmpty()) {
        clitics.putIfAbsent(form.text(), paths.get(0).tags());
      }
    }
    return clitics;
  }
}
