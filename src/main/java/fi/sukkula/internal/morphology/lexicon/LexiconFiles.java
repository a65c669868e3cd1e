package fi.sukkula.internal.morphology.lexicon;

import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.internal.morphology.paradigm.Lines;
import fi.sukkula.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Knows what each file of a {@code lexicon/} folder is for, by its name, and reads it so. */
public final class LexiconFiles {
  private static final String PARADIGMS = "paradigms.txt";

  /** The files that describe inflection. They are no word lists, and are fixed by the build. */
  private static final List<String> TABLES = List.of(PARADIGMS, "derivations.txt", "spelling.txt");

  private static final List<String> CLOSED =
      List.of(
          "pronouns.txt",
          "auxiliaries.txt",
          "particles.txt",
          "numerals.txt",
          "abbreviations.txt",
          "irregular.txt");

  /** These list their commonest words first. */
  private static final List<String> RANKED =
      List.of("nouns.txt", "verbs.txt", "adjectives.txt", "adverbs.txt", "names.txt");

  private LexiconFiles() {}

  /** The entries of the text files in the jar. */
  public static List<Entry> builtIn() {
    LexiconReader reader = new LexiconReader();
    for (String name : standardNames()) {
      reader.read("lexicon/" + name, Lines.ofLexicon(name), 0, RANKED.contains(name));
    }
    return entriesOf(reader);
  }

  /** Whether a folder's files are a whole lexicon, rather than words to add to the built-in one. */
  public static boolean isWhole(List<Path> files) {
    return files.stream().anyMatch(file -> file.endsWith(PARADIGMS));
  }

  /** The entries of the files that have the names of the built-in word lists, read as those are. */
  public static List<Entry> standard(List<Path> files) {
    LexiconReader reader = new LexiconReader();
    for (String name : standardNames()) {
      for (Path file : files) {
        if (file.endsWith(name)) {
          reader.read(file.toString(), lines(file), 0, RANKED.contains(name));
        }
      }
    }
    return entriesOf(reader);
  }

  /** The entries of the files of a folder that are neither tables nor read by {@link #standard}. */
  public static List<Entry> added(List<Path> files) {
    List<String> standard = isWhole(files) ? standardNames() : List.of();
    LexiconReader reader = new LexiconReader();
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      if (TABLES.contains(name)) {
        checkUnchanged(file, name, reader.faults);
      } else if (!standard.contains(name)) {
        reader.read(file.toString(), lines(file), Lexicon.USER_COST, false);
      }
    }
    return entriesOf(reader);
  }

  /** The entries of a user's file, whatever its name. */
  public static List<Entry> user(Path file) {
    LexiconReader reader = new LexiconReader();
    reader.read(file.toString(), lines(file), Lexicon.USER_COST, false);
    return entriesOf(reader);
  }

  private static void checkUnchanged(Path file, String name, List<String> faults) {
    Lines theirs = lines(file);
    Lines ours = Lines.ofLexicon(name);
    boolean more = true;
    while (more) {
      more = theirs.next();
      if (ours.next() != more || !ours.fields().equals(theirs.fields())) {
        faults.add(
            file
                + ":"
                + theirs.number()
                + ": differs from the built-in "
                + name
                + ", which only a new build can change; run that checkout's own ./sukkula");
        return;
      }
    }
  }

  private static List<String> standardNames() {
    List<String> names = new ArrayList<>(CLOSED);
    names.addAll(RANKED);
    return names;
  }

  private static Lines lines(Path file) {
    return new Lines(TextFiles.read(file));
  }

  private static List<Entry> entriesOf(LexiconReader reader) {
    if (!reader.faults.isEmpty()) {
      throw new InputException(reader.faults);
    }
    return reader.entries;
  }
}
