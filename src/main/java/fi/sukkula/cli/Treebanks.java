package fi.sukkula.cli;

import fi.sukkula.format.ConlluReader;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Annotated;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the CoNLL-U files that a command learns from or measures on. */
final class Treebanks {
  private Treebanks() {}

  static List<Annotated> read(List<Path> files) {
    List<Annotated> sentences = new ArrayList<>();
    for (Path file : files) {
      List<Annotated> more = ConlluReader.readAll(file);
      if (more.isEmpty()) {
        throw new InputException(file + ": holds no sentences");
      }
      sentences.addAll(more);
    }
    return sentences;
  }
}
