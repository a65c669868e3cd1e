package fi.sukkula.morphology;

import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The listed words, found by root for analysis and by lemma for generation. Immutable. A word has
 * one root, or two with gradation, so the index is hardly larger than the list.
 */
final class Lexicon {
  /** A root in a bucket of the hash table; {@code grades} are {@link State} bits. */
  record Root(String text, int hash, int grades, Entry entry, @Nullable Root next) {}

  /** A user's word costs this much, so that it comes before any of ours. */
  static final int USER_COST = -6;

  private static final List<String> CLOSED =
      List.of("pronouns", "auxiliaries", "particles", "numerals", "abbreviations", "irregular");
  private static final List<String> OPEN = List.of("nouns", "verbs", "adjectives", "adverbs");

  private final List<Entry> entries;
  private final Map<String, List<Entry>> byLemma;
  private final List<Entry> agreeing = new ArrayList<>();
  private final @Nullable Root[] table;
  private int longestRoot;

  Lexicon(List<Entry> entries) {
    this.entries = entries;
    this.byLemma = new HashMap<>(entries.size() * 2);
    this.table = new Root[Integer.highestOneBit(entries.size() + 1) * 8];
    for (Entry entry : entries) {
      List<Entry> homonyms = byLemma.get(entry.lemma());
      if (homonyms == null) {
        homonyms = new ArrayList<>(1);
        byLemma.put(entry.lemma(), homonyms);
      }
      homonyms.add(entry);
      index(entry);
    }
  }

  /** Reads the files that ship in the jar. A test sees to it that they have no faults. */
  static LexiconReader readBuiltIn() {
    LexiconReader reader = new LexiconReader();
    for (String name : CLOSED) {
      reader.read(name + ".txt", Lines.ofLexicon(name + ".txt"), 0, false);
    }
    for (String name : OPEN) {
      reader.read(name + ".txt", Lines.ofLexicon(name + ".txt"), 0, true);
    }
    reader.read("names.txt", Lines.ofLexicon("names.txt"), 0, true);
    return reader;
  }

  private void index(Entry entry) {
    String weak = entry.weak();
    if (entry.strong().equals(weak)) {
      add(weak, State.GRADES, entry);
    } else {
      add(entry.strong(), State.STRONG, entry);
      add(weak, State.WEAK, entry);
    }
    if (entry.hiatus() > 0) {
      int site = entry.hiatus();
      add(weak.substring(0, site) + "'" + weak.substring(site), State.WEAK, entry);
    }
    if (entry.parts().size() == 2 && entry.marks().contains("agreeing")) {
      agreeing.add(entry);
    }
  }

  private void add(String root, int grades, Entry entry) {
    int hash = root.hashCode();
    int slot = hash & (table.length - 1);
    table[slot] = new Root(root, hash, grades, entry, table[slot]);
    longestRoot = Math.max(longestRoot, root.length());
  }

  /** This lexicon with more words, each of which replaces ours of the same lemma and word class. */
  Lexicon with(List<Entry> added) {
    Lexicon newer = new Lexicon(added);
    List<Entry> all = new ArrayList<>(added);
    for (Entry entry : entries) {
      if (newer.find(entry.lemma(), entry.wordClass()).isEmpty()) {
        all.add(entry);
      }
    }
    return new Lexicon(all);
  }

  /** The roots that may have this {@link String#hashCode}, which a caller works out as it reads. */
  @Nullable Root bucket(int hash) {
    return table[hash & (table.length - 1)];
  }

  int longestRoot() {
    return longestRoot;
  }

  List<Entry> entries() {
    return entries;
  }

  /** The compounds of which both parts inflect. */
  List<Entry> agreeing() {
    return agreeing;
  }

  List<Entry> find(String lemma) {
    return byLemma.getOrDefault(lemma, List.of());
  }

  List<Entry> find(String lemma, WordClass wordClass) {
    List<Entry> found = new ArrayList<>(2);
    for (Entry entry : find(lemma)) {
      if (entry.wordClass() == wordClass && !entry.isPrefix()) {
        found.add(entry);
      }
    }
    return found;
  }
}
