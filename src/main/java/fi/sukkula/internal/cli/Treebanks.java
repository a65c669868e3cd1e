package fi.sukkula.internal.cli;

import fi.sukkula.internal.engine.Task;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.input.Feed;
import fi.sukkula.internal.input.Fields;
import fi.sukkula.internal.input.InputKind;
import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.io.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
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

  /** The same for files of any kind. A sentence of text has no readings and no heads. */
  public static List<Annotated> readTreesOrText(List<Path> files) throws IOException {
    List<Annotated> sentences = new ArrayList<>();
    for (Path file : files) {
      InputKind kind = InputKind.of(file);
      if (kind == InputKind.CONLLU || (kind == InputKind.TEXT && hasColumns(file))) {
        sentences.addAll(read(List.of(file), null));
      } else {
        try (Reader in = TextFiles.open(file, null)) {
          sentences.addAll(split(new Feed(file.toString(), kind, Fields.USUAL, false), in));
        }
      }
    }
    return sentences;
  }

  public static List<Annotated> ofText(String text) throws IOException {
    return split(new Feed("--text", InputKind.TEXT, Fields.USUAL, false), new StringReader(text));
  }

  /** A treebank may have any name. A pipe can be read only once, and is taken for one. */
  private static boolean hasColumns(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return true;
    }
    try (BufferedReader in = new BufferedReader(TextFiles.open(file, null))) {
      return InputKind.of(in) == InputKind.CONLLU;
    }
  }

  private static List<Annotated> split(Feed feed, Reader in) throws IOException {
    List<Annotated> sentences = new ArrayList<>();
    feed.read(
        in,
        new Feed.Sink() {
          @Override
          public void text(Task task) {
            sentences.add(Annotated.bare(task.segment()));
          }

          @Override
          public void treebank(Annotated sentence) {
            sentences.add(sentence);
          }

          @Override
          public void fault(String fault) {
            throw new InputException(fault);
          }

          @Override
          public void warning(String warning) {}
        });
    if (sentences.isEmpty()) {
      throw new InputException(feed.source() + ": holds no sentences");
    }
    return sentences;
  }
}
