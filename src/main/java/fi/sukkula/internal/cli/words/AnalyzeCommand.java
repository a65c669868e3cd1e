package fi.sukkula.internal.cli.words;

import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.io.InputException;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.tree.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sukkula analyze}. */
@Command(
    description =
        "Give each word's readings on a line, likeliest first and separated by tabs, each as: lemma UPOS FEATS.",
    footer = "%nExample: sukkula analyze taloissamme kuusi")
public final class AnalyzeCommand extends ItemCommand {
  @Parameters(paramLabel = "WORD", description = "Without any, a word a line from standard input.")
  List<String> items = new ArrayList<>();

  public AnalyzeCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<String> arguments() {
    return items;
  }

  @Override
  String answer(String word, Morphology morphology) {
    // A space may stand inside a number, as in 95 000.
    if (word.chars().anyMatch(Character::isWhitespace)
        && word.chars().anyMatch(Character::isLetter)) {
      throw new InputException(
          "expected one word but found several; 'sukkula parse' reads sentences");
    }
    StringJoiner line = new StringJoiner("\t");
    for (Reading reading : morphology.analyze(word)) {
      line.add(reading.lemma() + " " + reading.wordClass() + " " + reading.features());
    }
    return line.toString();
  }
}
