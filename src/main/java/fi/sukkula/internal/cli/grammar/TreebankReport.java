package fi.sukkula.internal.cli.grammar;

import fi.sukkula.internal.grammar.tools.TreebankRun;
import fi.sukkula.tree.Rule;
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

  static String name(@Nullable Rule rule) {
    return rule == null
        ? "(no rule)"
        : rule.name() + " (" + rule + (rule.lenient() ? ", lenient)" : ")");
  }

  static String score(TreebankRun run) {
    return String.format(
        Locale.ROOT, "LAS %.2f %s", run.las(), run.isRanked() ? "with ranking" : "in rule order");
  }
}
