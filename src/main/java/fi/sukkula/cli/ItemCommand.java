package fi.sukkula.cli;

import fi.sukkula.io.InputException;
import fi.sukkula.io.LineReader;
import fi.sukkula.io.Normalizer;
import fi.sukkula.io.TextFiles;
import fi.sukkula.morphology.Morphology;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;

/**
 * A command that answers each argument, or else each line of standard input, with one line. An item
 * without a result gives an empty line and a reason, and the rest go on.
 */
abstract class ItemCommand implements Callable<Integer> {
  @Mixin WordOptions words;
  @Mixin EncodingOption encoding;

  private final Terminal terminal;
  private int status = Main.DONE;

  ItemCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract List<String> arguments();

  /** The result; throws {@link InputException} with the reason if there is none. */
  abstract String answer(String item, Morphology morphology);

  @Override
  public final Integer call() throws IOException {
    Morphology morphology = words.morphology();
    int number = 0;
    for (String item : arguments()) {
      respond(item, "argument " + ++number, morphology);
    }
    if (number == 0) {
      Reader in = TextFiles.open(terminal.in(), Terminal.STANDARD_INPUT, encoding.charset);
      LineReader lines = new LineReader(in, Terminal.STANDARD_INPUT);
      for (String line = lines.next(); line != null; line = lines.next()) {
        respond(line, Terminal.STANDARD_INPUT + ":" + ++number, morphology);
      }
    }
    return status;
  }

  private void respond(String item, String place, Morphology morphology) throws IOException {
    String clean = Normalizer.normalize(item).strip();
    try {
      terminal.printLine(clean.isEmpty() ? "" : answer(clean, morphology));
    } catch (InputException e) {
      terminal.printLine("");
      terminal.err().println(place + ": " + e.getMessage());
      status = Main.BAD_INPUT;
    }
  }
}
