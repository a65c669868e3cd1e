package fi.sukkula.internal.cli.words;

import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.io.LineReader;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Answers each argument, or else each line of standard input, with one line. An item without a
 * result gives an empty line and a reason, and the rest go on.
 */
final class Items {
  private final Terminal terminal;
  private final UnaryOperator<String> answer;
  private int status = Status.DONE;

  /** The answer throws {@link InputException} with the reason if there is none. */
  Items(Terminal terminal, UnaryOperator<String> answer) {
    this.terminal = terminal;
    this.answer = answer;
  }

  /** Gives the exit status. */
  int answer(List<String> arguments, @Nullable Charset encoding) throws IOException {
    int number = 0;
    for (String item : arguments) {
      respond(item, "argument " + ++number);
    }
    if (number == 0) {
      Reader in = TextFiles.open(terminal.in(), Terminal.STANDARD_INPUT, encoding);
      LineReader lines = new LineReader(in, Terminal.STANDARD_INPUT);
      for (String line = lines.next(); line != null; line = lines.next()) {
        respond(line, Terminal.STANDARD_INPUT + ":" + ++number);
      }
    }
    return status;
  }

  private void respond(String item, String place) throws IOException {
    String clean = Normalizer.normalize(item).strip();
    try {
      terminal.printLine(clean.isEmpty() ? "" : answer.apply(clean));
    } catch (InputException e) {
      terminal.printLine("");
      terminal.err().println(place + ": " + e.getMessage());
      status = Status.BAD_INPUT;
    }
  }
}
