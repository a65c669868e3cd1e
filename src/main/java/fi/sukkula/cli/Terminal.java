package fi.sukkula.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The three standard streams. Output is a bare stream, since a {@link PrintStream} would hide a
 * full disk or a closed pipe.
 *
 * @param interactive whether a person watches standard error
 */
record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
  static final String STANDARD_INPUT = "standard input";

  void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
  }

  void printLine(String line) throws IOException {
    print(line + "\n");
  }
}
