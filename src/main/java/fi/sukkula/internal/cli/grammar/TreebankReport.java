package fi.sukkula.internal.cli.grammar;

import fi.sukkula.internal.grammar.tools.TreebankRun;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Word;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Words what {@code grammar test} finds on a treebank. */
final class TreebankReport {
  private TreebankReport() {}

  static String uses(TreebankRun run) {
    StringBuilder out =
        new StringBuilder("\n" + score(run) + "\n\n  Arcs   Right  Precision  Rule\n");
    for (TreebankRun.Use use : run.uses()) {
      String precision =
          use.arcs() == 0
              ? "-"
              : String.format(Locale.ROOT, "%.1f", 100.0 * use.right() / use.arcs());
      out.append(
          String.format(
              Locale.ROOT,
              "%6d  %6d  %9s  %s\n",
              use.arcs(),
              use.right(),
              precision,
              name(use.rule())));
    }
    return out.toString();
  }

  private static String name(@Nullable Rule rule) {
    return rule == null
        ? "(no rule)"
        : rule.name() + " (" + rule + (rule.lenient() ? ", lenient)" : ")");
  }

  private static String score(TreebankRun run) {
    return String.format(
        Locale.ROOT, "LAS %.2f %s", run.las(), run.isRanked() ? "with ranking" : "in rule order");
  }

  static String changes(TreebankRun run, TreebankRun earlier, String earlierName) {
    List<TreebankRun.Change> changes = run.changesFrom(earlier);
    List<TreebankRun.Change> better = changes.stream().filter(change -> change.gain() > 0).toList();
    List<TreebankRun.Change> worse = changes.stream().filter(change -> change.gain() < 0).toList();
    StringBuilder out = new StringBuilder();
    better.forEach(change -> sentence("Better", change, out));
    worse.forEach(change -> sentence("Worse", change, out));
    return out
        + "\nAgainst %s (%s): %s better, %s worse\n"
            .formatted(earlierName, score(earlier), better.size(), worse.size());
  }

  private static void sentence(String verdict, TreebankRun.Change change, StringBuilder out) {
    out.append(
        "\n%s by %s, %s: %s\n"
            .formatted(
                verdict,
                Math.abs(change.gain()),
                change.gold().place(),
                change.gold().segment().text()));
    for (TreebankRun.Flip flip : change.flips()) {
      Word word = flip.after();
      String rule = word.rule().map(by -> " by " + name(by)).orElse("");
      out.append(
          "  %s %s:%s: was %s, now %s%s\n"
              .formatted(
                  flip.mended() ? "+" : "-",
                  word.id(),
                  word.form(),
                  arc(flip.before()),
                  arc(word),
                  rule));
    }
  }

  private static String arc(Word word) {
    return word.head()
        .map(head -> word.label() + " of " + head.id() + ":" + head.form())
        .orElse("the root");
  }
}
