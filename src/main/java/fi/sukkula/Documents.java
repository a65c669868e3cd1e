package fi.sukkula;

import com.google.common.collect.Streams;
import fi.sukkula.internal.input.DocumentReader;
import fi.sukkula.internal.input.Fields;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads documents from JSON Lines, CSV and text files, which may be gzipped. Immutable.
 *
 * <pre>{@code
 * try (Stream<Document> news = Documents.in(Path.of("news.jsonl")).textField("body").stream()) {
 *   news.map(Parser.finnish()::parse).forEach(System.out::println);
 * }
 * }</pre>
 */
public final class Documents {
  private final Path path;
  private final Fields fields;
  private final @Nullable Consumer<String> onFault;

  private Documents(Path path, Fields fields, @Nullable Consumer<String> onFault) {
    this.path = path;
    this.fields = fields;
    this.onFault = onFault;
  }

  /**
   * Those of a file, or of all files under a folder but the hidden ones. The extension tells the
   * kind. A file that is neither JSON Lines nor CSV is one document, and its path is its id.
   */
  public static Documents in(Path fileOrFolder) {
    return new Documents(Objects.requireNonNull(fileOrFolder), Fields.USUAL, null);
  }

  /** The field that holds the text, in place of {@code text}. Dots lead into nested JSON. */
  public Documents textField(String name) {
    return new Documents(
        path, new Fields(Objects.requireNonNull(name), fields.chosenId()), onFault);
  }

  /** The field that holds the id, in place of {@code id}. */
  public Documents idField(String name) {
    return new Documents(path, new Fields(fields.text(), Objects.requireNonNull(name)), onFault);
  }

  /** Tells this of each bad record or file, as {@code file:line: cause}, in place of throwing. */
  public Documents onFault(Consumer<String> listener) {
    return new Documents(path, fields, Objects.requireNonNull(listener));
  }

  /**
   * Reads as the stream is consumed. The caller closes it. Bad records and files are left out, and
   * after the last document an {@link fi.sukkula.io.InputException} lists them.
   */
  public Stream<Document> stream() {
    DocumentReader reader = new DocumentReader(path, fields, onFault);
    return Streams.stream(reader)
        .map(record -> new Document(record.id(), record.text()))
        .onClose(reader::close);
  }
}
