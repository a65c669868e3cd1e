package fi.sukkula.internal.input;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import com.google.common.io.CharStreams;
import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes through the documents of a file or a folder, with one file open at a time. */
public final class DocumentReader extends AbstractIterator<TextRecord> {
  private static final int MOST_KEPT_FAULTS = 1000;

  private final Iterator<Path> files;
  private final Fields fields;
  private final List<String> kept = new ArrayList<>();
  private final Consumer<String> faults;
  private Iterator<TextRecord> records = Collections.emptyIterator();
  private Reader open = Reader.nullReader();

  /** Without a listener, the faults are thrown at the end. */
  public DocumentReader(Path path, Fields fields, @Nullable Consumer<String> listener) {
    this.fields = fields;
    this.faults = listener == null ? this::keep : listener;
    this.files = (Files.isDirectory(path) ? under(path) : List.of(path)).iterator();
  }

  private static List<Path> under(Path folder) {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile)
          .filter(
              file ->
                  Streams.stream(folder.relativize(file))
                      .noneMatch(part -> part.toString().startsWith(".")))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(folder + ": cannot be listed", e);
    }
  }

  private void keep(String fault) {
    if (kept.size() < MOST_KEPT_FAULTS) {
      kept.add(fault);
    }
  }

  @Override
  protected @Nullable TextRecord computeNext() {
    while (true) {
      try {
        if (records.hasNext()) {
          return records.next();
        }
        close();
        if (!files.hasNext()) {
          break;
        }
        records = read(files.next());
      } catch (InputException e) {
        records = Collections.emptyIterator();
        e.faults().forEach(faults);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    if (!kept.isEmpty()) {
      throw new InputException(kept);
    }
    return endOfData();
  }

  private Iterator<TextRecord> read(Path file) throws IOException {
    InputKind kind = InputKind.of(file);
    if (kind == InputKind.CONLLU) {
      throw new InputException(file + ": holds trees, not documents; read it with Conllu.read");
    }
    open = TextFiles.open(file, null);
    return kind.hasRecords()
        ? new Feed(file.toString(), kind, fields, true).records(open, faults)
        : List.of(new TextRecord(file.toString(), CharStreams.toString(open), 1)).iterator();
  }

  public void close() {
    try {
      open.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
