package fi.sukkula.internal.translate.lexicon;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.internal.translate.lexicon.Entry.Kind;
import fi.sukkula.tree.Word;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The bilingual entries, by either language, in the order in which they are tried. Immutable. */
public final class Lexicon {
  private static final List<String> FILES =
      List.of(
          "function-words", "names", "adjectives", "nouns", "adverbs", "verbs", "multi-word-verbs");

  private record Key(Kind kind, String word) {}

  private final List<Entry> entries;
  private final ListMultimap<Key, Entry> byEnglish = ArrayListMultimap.create();
  private final ListMultimap<Key, Entry> byFinnish = ArrayListMultimap.create();
  private final Set<String> finnishWords = new HashSet<>();

  private Lexicon(List<Entry> entries) {
    this.entries = entries;
    for (Entry entry : entries) {
      boolean verb = entry.kind() == Kind.VERB;
      byEnglish.put(
          new Key(entry.kind(), Phrases.lower(verb ? entry.english().get(0) : entry.englishText())),
          entry);
      byFinnish.put(
          new Key(entry.kind(), Phrases.lower(verb ? entry.finnish().get(0) : entry.finnishText())),
          entry);
      entry.finnish().forEach(word -> finnishWords.add(Phrases.lower(Entry.unmarked(word))));
      entry.slots().values().forEach(government -> finnishWords.add(government.adposition()));
      finnishWords.add(entry.kind() == Kind.PREPOSITION ? entry.government().adposition() : "");
    }
  }

  public static Lexicon builtIn() {
    List<Entry> entries = new ArrayList<>();
    for (String name : FILES) {
      String file = "lexicon/translation/" + name + ".txt";
      entries.addAll(EntryReader.read(Resources.text(file), file, entry -> {}));
    }
    return new Lexicon(entries);
  }

  /** With a file's entries before these. */
  public Lexicon with(Path file) {
    List<Entry> own =
        EntryReader.read(TextFiles.read(file), file.toString(), new EntryCheck(entries));
    return new Lexicon(Stream.concat(own.stream(), entries.stream()).toList());
  }

  public List<Entry> entries() {
    return entries;
  }

  /** A verb is found by its first word, and anything else by all of them. */
  public List<Entry> english(Kind kind, String word) {
    return byEnglish.get(new Key(kind, Phrases.lower(word)));
  }

  public List<Entry> finnish(Kind kind, String word) {
    return byFinnish.get(new Key(kind, Phrases.lower(word)));
  }

  /** The first entry for an English word of a tree. */
  public Entry of(Kind kind, Word word) {
    return english(kind, word.lemma()).stream()
        .findFirst()
        .orElseThrow(
            () ->
                Outside.construction(
                    "'" + word.form() + "' as " + Phrases.lower(kind.name()),
                    word.head().orElse(word)));
  }

  /** Whether a lemma or a form is on the Finnish side of any entry. */
  public boolean hasFinnish(String word) {
    return finnishWords.contains(Phrases.lower(word));
  }
}
