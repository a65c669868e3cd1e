package fi.sukkula.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/**
 * The three standard streams. Output is a bare stream, since a {@link PrintStream} would hide a
 * full disk or a closed pipe.
 *
 * @param interactive whether a person watches standard error
 */
record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
  static final String STANDARD_INPUT = "standard input";
  static final Path STANDARD_OUTPUT = Path.of("-");

  void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
  }

  void printLine(String line) throws IOException {
    print(line + "\n");
  }
}
