package fi.sukkula.internal.morphology.lexicon;

import fi.sukkula.internal.morphology.paradigm.Lines;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The listed words, found by root for analysis and by lemma for generation. A word has one root, or
 * two with gradation, so the index is hardly larger than the list. Safe for many threads: those
 * that race to decode an entry get equal, immutable ones.
 */
public final class Lexicon {
  /** A user's word costs this much, so that it comes before any of ours. */
  static final int USER_COST = -6;

  public final RootTree roots;
  private final EntryIndex index;

  /** The compounds of which both parts inflect. */
  public final List<Entry> agreeing = new ArrayList<>();

  private final @Nullable Entry[] entries;
  private final @Nullable PackedLexicon packed;

  public Lexicon(List<Entry> entries) {
    this(RootTree.of(entries), EntryIndex.of(entries), entries.toArray(new Entry[0]), null);
  }

  Lexicon(PackedLexicon packed) {
    this(packed.roots, packed.index, new Entry[packed.size()], packed);
  }

  private Lexicon(
      RootTree roots, EntryIndex index, @Nullable Entry[] entries, @Nullable PackedLexicon packed) {
    this.roots = roots;
    this.index = index;
    this.entries = entries;
    this.packed = packed;
    for (Entry entry : marked("agreeing")) {
      if (entry.parts().size() == 2) {
        agreeing.add(entry);
      }
    }
  }

  /** The packed lexicon, or its text files where an IDE has built the classes without it. */
  public static Lexicon builtIn() {
    byte[] file = Lines.optionalResource(PackedLexicon.FILE);
    return file == null
        ? new Lexicon(LexiconFiles.builtIn())
        : new Lexicon(new PackedLexicon(file));
  }

  /** The newer entries, then those older ones whose lemma and word class they do not have. */
  public static List<Entry> merge(List<Entry> newer, List<Entry> older) {
    Lexicon replacing = new Lexicon(newer);
    List<Entry> all = new ArrayList<>(newer);
    for (Entry entry : older) {
      if (entry.isPrefix() || replacing.find(entry.lemma(), entry.wordClass()).isEmpty()) {
        all.add(entry);
      }
    }
    return all;
  }

  /** The entry at a place among the {@link #roots}. */
  public Entry ofRoot(int place) {
    return entry(roots.entryNumber(place));
  }

  private Entry at(int place) {
    return entry(index.numbers[place]);
  }

  private Entry entry(int number) {
    Entry entry = entries[number];
    if (entry == null) {
      entry = Objects.requireNonNull(packed).entry(number);
      entries[number] = entry;
    }
    return entry;
  }

  public List<Entry> entries() {
    List<Entry> all = new ArrayList<>(entries.length);
    for (int number = 0; number < entries.length; number++) {
      all.add(entry(number));
    }
    return all;
  }

  /** The entries with one of the few marks that {@link EntryIndex} lists. */
  List<Entry> marked(String mark) {
    List<Entry> found = new ArrayList<>();
    for (int place = index.first(("+" + mark).hashCode()); place >= 0; place = index.next(place)) {
      if (at(place).marks().contains(mark)) {
        found.add(0, at(place));
      }
    }
    return found;
  }

  public List<Entry> find(String lemma) {
    List<Entry> found = new ArrayList<>();
    for (int place = index.first(lemma.hashCode()); place >= 0; place = index.next(place)) {
      if (at(place).lemma().equals(lemma)) {
        found.add(0, at(place));
      }
    }
    return found;
  }

  public List<Entry> find(String lemma, WordClass wordClass) {
    List<Entry> found = new ArrayList<>(2);
    for (int place = index.first(lemma.hashCode()); place >= 0; place = index.next(place)) {
      Entry entry = at(place);
      if (entry.wordClass() == wordClass && entry.lemma().equals(lemma) && !entry.isPrefix()) {
        found.add(0, entry);
      }
    }
    return found;
  }
}
