package fi.sukkula.internal.cli.words;

import static java.util.stream.Collectors.joining;

import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.io.InputException;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.morphology.Numeral;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sukkula numeral}. */
@Command(
    description =
        "Spell out each number, or analyse each numeral, on a line: the usual result first, separated by |.",
    footer = "%nExample: sukkula numeral 29+Ord+Pl+Gen kahdensadan 29:nsien")
public final class NumeralCommand extends ItemCommand {
  private static final Pattern LEADING_NUMBER = Pattern.compile("-?[0-9][0-9\\h]*");

  @Parameters(
      paramLabel = "ITEM",
      description =
          "A number with tags, a numeral in words, or digits with an ending. Without any, an item a line from standard input.")
  List<String> items = new ArrayList<>();

  public NumeralCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<String> arguments() {
    return items;
  }

  @Override
  String answer(String item, Morphology morphology) {
    if (item.contains("+") || item.startsWith("~")) {
      return spell(parse(item), morphology);
    }
    Matcher digits = LEADING_NUMBER.matcher(item);
    if (digits.lookingAt()) {
      return spellDigits(item, digits.group(), morphology);
    }
    List<Numeral> analyses = morphology.readNumeral(item);
    if (analyses.isEmpty()) {
      throw new InputException(
          "'" + item + "' is not a well-formed numeral from 0 to " + Numeral.MAX_VALUE);
    }
    return analyses.stream().map(Numeral::toString).collect(joining("|"));
  }

  private static String spell(Numeral numeral, Morphology morphology) {
    List<String> words = morphology.spellNumeral(numeral);
    if (words.isEmpty()) {
      String reason =
          numeral.kind() == Numeral.Kind.APPROXIMATIVE
              ? "an approximative is a multiple of a unit, such as ~20 or ~500, in Sg+Nom or Sg+Par"
              : "the lexicon lacks one of its words";
      throw new InputException(numeral + " has no form; " + reason);
    }
    return String.join("|", words);
  }

  private static String spellDigits(String item, String digits, Morphology morphology) {
    List<String> words = morphology.spellDigits(item);
    if (words.isEmpty()) {
      // This names the cause if the number is out of range.
      parse(digits.replaceAll("\\h", "") + "+Sg+Nom");
      throw new InputException(
          "'" + item + "' is not a whole number with an ending that suits it, such as 5:llä");
    }
    return String.join("|", words);
  }

  private static Numeral parse(String text) {
    try {
      return Numeral.parse(text);
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }
}
