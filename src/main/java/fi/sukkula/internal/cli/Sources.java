package fi.sukkula.internal.cli;

import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.io.InputException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Opens the inputs of a command so that it learns how far it has read, and when it is about to
 * wait.
 */
public final class Sources {
  public static final Path STANDARD_INPUT = Path.of("-");

  private final Terminal terminal;
  private final @Nullable Charset encoding;
  private final Runnable beforeWaiting;
  private final LongConsumer bytesRead;

  public Sources(
      Terminal terminal,
      @Nullable Charset encoding,
      Runnable beforeWaiting,
      LongConsumer bytesRead) {
    this.terminal = terminal;
    this.encoding = encoding;
    this.beforeWaiting = beforeWaiting;
    this.bytesRead = bytesRead;
  }

  /** Whether an option names the built-in grammar or model. A file of that name is ./finnish. */
  public static boolean isBuiltIn(Path name) {
    return name.toString().equalsIgnoreCase("finnish");
  }

  public static String name(Path file) {
    return file.equals(STANDARD_INPUT) ? Terminal.STANDARD_INPUT : file.toString();
  }

  public Reader open(Path file) throws IOException {
    if (file.equals(STANDARD_INPUT)) {
      return TextFiles.open(new Watched(terminal.in()), name(file), encoding);
    } else if (!Files.isReadable(file) || Files.isDirectory(file)) {
      // This words the fault.
      return TextFiles.open(file, encoding);
    }
    Charset charset = encoding != null ? encoding : TextFiles.encodingOf(file);
    InputStream in = new Watched(new FileInputStream(file.toFile()));
    try {
      return TextFiles.open(TextFiles.unpacked(in, file), name(file), charset);
    } catch (InputException e) {
      in.close();
      throw e;
    }
  }

  /** The size of all the files, or -1 if one is a pipe. */
  public static long totalSize(List<Path> files) {
    List<Path> named = files.stream().map(Sources::onDisk).toList();
    boolean known = named.stream().allMatch(Files::isRegularFile);
    return known ? named.stream().mapToLong(file -> file.toFile().length()).sum() : -1;
  }

  /** Standard input may be redirected from a file. */
  private static Path onDisk(Path input) {
    return input.equals(STANDARD_INPUT) ? Path.of("/dev/stdin") : input;
  }

  /** Refuses an output file that is one of the grammar's sources. */
  public static void requireOutside(@Nullable Path grammar, Path output) throws IOException {
    if (grammar == null) {
      return;
    }
    requireApart(List.of(grammar), output);
    for (String part : List.of("relations", "automata", "lexicon")) {
      if (Files.isDirectory(grammar.resolve(part))) {
        try (Stream<Path> files = Files.walk(grammar.resolve(part).toRealPath())) {
          requireApart(files.toList(), output);
        }
      }
    }
  }

  /** Refuses an output file that is also an input, which writing would destroy. */
  public static void requireApart(List<Path> inputs, Path output) throws IOException {
    for (Path input : inputs) {
      Path file = onDisk(input);
      if (Files.isRegularFile(output) && Files.exists(file) && Files.isSameFile(file, output)) {
        throw new InputException(
            output + ": the output would replace an input; choose another name");
      }
    }
  }

  private final class Watched extends FilterInputStream {
    Watched(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      if (in.available() == 0) {
        beforeWaiting.run();
      }
      int count = in.read(buffer, offset, length);
      bytesRead.accept(Math.max(count, 0));
      return count;
    }
  }
}
