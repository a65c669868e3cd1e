package fi.sukkula.internal.cli.parse;

import fi.sukkula.internal.cli.EncodingOption;
import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.cli.Treebanks;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.Evaluation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sukkula eval}. */
@Command(
    description = "Score a parse against a treebank, as in the CoNLL 2018 task.",
    footer = "%nExample: sukkula eval gold.conllu parsed.conllu --by-label")
public final class EvalCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "GOLD", description = "The right trees, in CoNLL-U.")
  Path gold = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "SYSTEM",
      description = "The parser's trees for the same text.")
  Path system = Path.of("");

  @Option(
      names = "--by-label",
      description = "Also show each label's precision, recall and errors.")
  boolean byLabel;

  @Mixin EncodingOption encoding;

  private final Terminal terminal;

  public EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<List<Annotated>> files = Treebanks.readEach(List.of(gold, system), encoding.charset);
    Evaluation evaluation = Evaluation.of(files.get(0), files.get(1));
    terminal.print(evaluation.report());
    if (byLabel) {
      terminal.print("\n" + evaluation.reportByLabel());
    }
    return Status.DONE;
  }
}
