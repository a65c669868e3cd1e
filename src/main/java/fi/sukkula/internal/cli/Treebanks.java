package fi.sukkula.internal.cli;

import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.io.InputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the CoNLL-U files that a command learns from or measures on. */
public final class Treebanks {
  private Treebanks() {}

  /** The sentences of all the files. */
  public static List<Annotated> read(List<Path> files, @Nullable Charset encoding) {
    return readEach(files, encoding).stream().flatMap(List::stream).toList();
  }

  /** The sentences of each file, or else the faults of all. */
  public static List<List<Annotated>> readEach(List<Path> files, @Nullable Charset encoding) {
    List<List<Annotated>> treebanks = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Path file : files) {
      try {
        List<Annotated> sentences = ConlluReader.readAll(file, encoding);
        if (sentences.isEmpty()) {
          faults.add(file + ": holds no sentences");
        }
        treebanks.add(sentences);
      } catch (InputException e) {
        faults.addAll(e.faults());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults.stream().distinct().toList());
    }
    return treebanks;
  }
}
