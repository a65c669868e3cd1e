package fi.sukkula.internal.cli.words;

import fi.sukkula.internal.cli.EncodingOption;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.cli.WordOptions;
import fi.sukkula.io.InputException;
import fi.sukkula.morphology.Morphology;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;

/** A command that answers its {@link Items} from the morphology. */
abstract class ItemCommand implements Callable<Integer> {
  @Mixin WordOptions words;
  @Mixin EncodingOption encoding;

  private final Terminal terminal;

  ItemCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract List<String> arguments();

  /** The result; throws {@link InputException} with the reason if there is none. */
  abstract String answer(String item, Morphology morphology);

  @Override
  public final Integer call() throws IOException {
    Morphology morphology = words.morphology();
    return new Items(terminal, item -> answer(item, morphology))
        .answer(arguments(), encoding.charset);
  }
}
