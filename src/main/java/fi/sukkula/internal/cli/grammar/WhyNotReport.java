package fi.sukkula.internal.cli.grammar;

import fi.sukkula.internal.grammar.tools.FailedTest;
import fi.sukkula.internal.grammar.tools.WhyNot;
import fi.sukkula.internal.grammar.tools.WhyNot.Trial;
import fi.sukkula.machine.Side;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Word;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Words the answer of {@code grammar why-not}. */
final class WhyNotReport {
  private final Path folder;
  private final String relation;

  WhyNotReport(Path folder, String relation) {
    this.folder = folder;
    this.relation = relation;
  }

  String alone(String regent, String dependant, List<Trial> trials) {
    List<Trial> holding = trials.stream().filter(Trial::holds).toList();
    boolean holds = !holding.isEmpty();
    return verdict(holds, regent, dependant) + details(holds ? holding : trials);
  }

  String inSentence(WhyNot.InSentence answer) {
    Trial chosen = answer.chosen();
    StringBuilder out =
        new StringBuilder(verdict(chosen.holds(), name(answer.regent()), name(answer.dependant())));
    out.append(details(List.of(chosen)));
    List<Trial> others = answer.others().stream().filter(Trial::holds).toList();
    if (!chosen.holds() && !others.isEmpty()) {
      out.append("\nIt would hold for readings that the parse did not choose.\n")
          .append(details(others));
    }
    Word word = answer.dependant();
    String rule = word.rule().map(by -> " by " + by.name() + " (" + by + ")").orElse("");
    String arc =
        word.head().map(head -> word.function() + " of " + name(head) + rule).orElse("the root");
    out.append("\nIn the parse, ").append(name(word)).append(" is ").append(arc).append(".\n");
    boolean joined = word.headId() == answer.regent().id() && word.rule().isPresent();
    answer
        .forbidding()
        .forEach(
            name ->
                out.append(
                    "%s (%s:%s) forbids an arc between the two.\n"
                        .formatted(name.text(), name.place().file(), name.place().line())));
    if (!answer.adjacent()) {
      out.append("The two never become neighbours: neither takes the words between them.\n");
    } else if (chosen.holds() && !joined && answer.forbidding().isEmpty()) {
      out.append(
          "The regent's state did not call the relation, or another move won; see parse --trace.\n");
    }
    return out.toString();
  }

  private String verdict(boolean holds, String regent, String dependant) {
    return "%s %s for regent %s and dependant %s.\n"
        .formatted(relation, holds ? "holds" : "does not hold", regent, dependant);
  }

  /** Readings that fail alike stand together above their tests. */
  private String details(List<Trial> trials) {
    Map<List<FailedTest>, List<Trial>> alike = new LinkedHashMap<>();
    trials.forEach(
        trial -> alike.computeIfAbsent(trial.failed(), unused -> new ArrayList<>()).add(trial));
    StringBuilder out = new StringBuilder();
    alike.forEach(
        (failed, group) -> {
          out.append(readings(group));
          failed.forEach(test -> out.append(failure(test)));
        });
    return out.toString();
  }

  /** Readings of the regent that go with the same readings of the dependant are listed together. */
  private static String readings(List<Trial> trials) {
    Map<Reading, String> dependants = new LinkedHashMap<>();
    for (Trial trial : trials) {
      Side side = trial.onlyOn();
      String where = side == null ? "" : ", only on the " + side.name().toLowerCase(Locale.ROOT);
      dependants.merge(
          trial.regent(), "D: " + name(trial.dependant()) + where + "\n", String::concat);
    }
    Map<String, String> regents = new LinkedHashMap<>();
    dependants.forEach(
        (regent, lines) -> regents.merge(lines, "R: " + name(regent) + "\n", String::concat));
    StringBuilder out = new StringBuilder();
    regents.forEach((below, above) -> out.append('\n').append(above).append(below));
    return out.toString();
  }

  private String failure(FailedTest test) {
    return "%s:%s:%s: in %s: %s\n  %s\n"
        .formatted(
            test.place().fileIn(folder),
            test.place().line(),
            test.place().column(),
            String.join(" > ", test.relations()),
            test.reason(),
            test.test());
  }

  private static String name(Reading reading) {
    return reading.lemma() + " " + reading.wordClass() + " " + reading.features();
  }

  private static String name(Word word) {
    return word.id() + ":" + word.form();
  }
}
