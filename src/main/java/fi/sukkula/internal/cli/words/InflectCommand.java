package fi.sukkula.internal.cli.words;

import com.google.common.base.Enums;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.io.InputException;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sukkula inflect}. */
@Command(
    description = "Give the forms of each lemma on a line, the usual one first, separated by |.",
    footer = "%nExample: sukkula inflect \"omena NOUN Case=Gen|Number=Plur\"")
public final class InflectCommand extends ItemCommand {
  private static final int FIELDS = 3;

  @Parameters(
      paramLabel = "ITEM",
      description =
          "A lemma, UPOS and FEATS, separated by tabs or spaces. Without any, an item a line from standard input.")
  List<String> items = new ArrayList<>();

  public InflectCommand(Terminal terminal) {
    super(terminal);
  }

  /** An item typed without quotes arrives as three arguments. */
  @Override
  List<String> arguments() {
    boolean unquoted =
        items.size() == FIELDS && Enums.getIfPresent(WordClass.class, items.get(1)).isPresent();
    return unquoted ? List.of(String.join("\t", items)) : items;
  }

  @Override
  String answer(String item, Morphology morphology) {
    String[] fields = item.split(item.contains("\t") ? " *\t *" : " +");
    if (fields.length != FIELDS && fields.length != FIELDS - 1) {
      throw new InputException(
          "expected lemma, UPOS and FEATS, as in: talo NOUN Case=Gen|Number=Plur");
    }
    WordClass wordClass = Enums.getIfPresent(WordClass.class, fields[1]).orNull();
    if (wordClass == null) {
      throw new InputException(
          "unknown word class '" + fields[1] + "'; expected a UPOS tag such as NOUN");
    }
    String wanted = fields.length == FIELDS ? fields[2] : "_";
    List<String> forms = morphology.inflect(fields[0], wordClass, features(wanted));
    if (forms.isEmpty()) {
      throw new InputException(wordClass + " '" + fields[0] + "' has no form " + wanted);
    }
    return String.join("|", forms);
  }

  private static Features features(String text) {
    try {
      Features features = Features.parse(text);
      Optional<String> unknown = Tags.unknown(features);
      if (unknown.isPresent()) {
        throw new InputException(
            "unknown feature '" + unknown.get() + "'; write them as in Case=Gen|Number=Plur");
      }
      return features;
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }
}
