package fi.sukkula.internal.cli.grammar;

import fi.sukkula.internal.grammar.tools.TreebankRun;
import fi.sukkula.internal.grammar.tools.TreebankRun.Change;
import fi.sukkula.internal.grammar.tools.TreebankRun.Flip;
import fi.sukkula.tree.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Words what {@code grammar test --against} finds: the verdict, the changes by label, and the
 * sentences.
 */
final class ComparisonReport {
  private final TreebankRun run;
  private final TreebankRun earlier;
  private final String name;
  private final List<Change> changes;
  private final StringBuilder out = new StringBuilder();

  ComparisonReport(TreebankRun run, TreebankRun earlier, String name) {
    this.run = run;
    this.earlier = earlier;
    this.name = name;
    this.changes = run.changesFrom(earlier);
  }

  String text() {
    if (run.hasTrees()) {
      run.requireTrees();
      judge();
    } else {
      describe();
    }
    changes.stream()
        .sorted(
            Comparator.comparingInt(change -> change.gain() == 0 ? 2 : change.gain() > 0 ? 0 : 1))
        .forEach(this::sentence);
    return out.append('\n').toString();
  }

  private void judge() {
    int gain = changes.stream().mapToInt(Change::gain).sum();
    out.append(
        String.format(
            Locale.ROOT,
            "%s %s: %s, was %.2f. Sentences: %d better, %d worse, %d only different.\n",
            gain > 0 ? "Better than" : gain < 0 ? "Worse than" : "As good as",
            name,
            TreebankReport.score(run),
            earlier.las(),
            count(1),
            count(-1),
            count(0)));
    Map<String, int[]> labels = new TreeMap<>();
    for (Change change : changes) {
      for (Flip flip : change.flips()) {
        if (flip.gain() != 0) {
          labels
              .computeIfAbsent(
                  change.gold().labels().get(flip.after().id() - 1), label -> new int[2])[
              flip.gain() > 0 ? 0 : 1]++;
        }
      }
    }
    out.append(labels.isEmpty() ? "" : "\nMended Broken  Label\n");
    labels.entrySet().stream()
        .sorted(Comparator.comparingInt(row -> -row.getValue()[0] - row.getValue()[1]))
        .forEach(
            row ->
                out.append(
                    String.format(
                        Locale.ROOT,
                        "%6d %6d  %s\n",
                        row.getValue()[0],
                        row.getValue()[1],
                        row.getKey())));
  }

  private long count(int sign) {
    return changes.stream().filter(change -> Integer.signum(change.gain()) == sign).count();
  }

  private void describe() {
    out.append(
        changes.isEmpty()
            ? "The same trees as " + name + " in every sentence, of " + run.sentences() + ".\n"
            : "Other trees than "
                + name
                + " in "
                + changes.size()
                + " of "
                + run.sentences()
                + " sentences.\n\n Words  Change\n");
    Map<String, Integer> kinds = new TreeMap<>();
    changes.forEach(
        change -> change.flips().forEach(flip -> kinds.merge(kind(flip), 1, Integer::sum)));
    kinds.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .forEach(
            row ->
                out.append(String.format(Locale.ROOT, "%6d  %s\n", row.getValue(), row.getKey())));
  }

  private static String kind(Flip flip) {
    String label = flip.before().label();
    return !label.equals(flip.after().label())
        ? label + " to " + flip.after().label()
        : label
            + (flip.before().headId() == flip.after().headId()
                ? ", with another function"
                : ", with another head");
  }

  private void sentence(Change change) {
    String verdict =
        change.gain() == 0
            ? "Different"
            : (change.gain() > 0 ? "Better by " : "Worse by ") + Math.abs(change.gain());
    out.append('\n')
        .append(verdict)
        .append(", ")
        .append(change.gold().place())
        .append(": ")
        .append(change.gold().segment().text())
        .append('\n');
    for (Flip flip : change.flips()) {
      Word word = flip.after();
      out.append("  ")
          .append("-~+".charAt(flip.gain() + 1))
          .append(' ')
          .append(word.id())
          .append(':')
          .append(word.form())
          .append(": was ")
          .append(arc(flip.before()))
          .append(", now ")
          .append(arc(word))
          .append(word.rule().map(by -> " by " + TreebankReport.name(by)).orElse(""))
          .append('\n');
    }
  }

  private static String arc(Word word) {
    return word.head()
        .map(head -> word.label() + " of " + head.id() + ":" + head.form())
        .orElse("the root");
  }
}
