package fi.sukkula.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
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
public record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
  public static final String STANDARD_INPUT = "standard input";
  public static final Path STANDARD_OUTPUT = Path.of("-");

  /** Whether standard input and output are both terminals. */
  @SuppressWarnings("SystemConsoleNull")
  public // Java 22 to 24 always have a console, so it is asked.
  static boolean isConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
  }

  public void printLine(String line) throws IOException {
    print(line + "\n");
  }
}
