package fi.sukkula.internal.format;

import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Writes {@link Format#TREE}: each word on a line below its head, in aligned columns. */
final class TreeWriter {
  /** Deeper words are indented no further, which keeps the output linear in the sentence. */
  private static final int MAX_DEPTH = 30;

  /** A longer cell pushes the rest of its own row right instead of widening every row. */
  private static final int MAX_WIDTH = 60;

  private record Branch(Word word, int depth, String indent, boolean last) {}

  private TreeWriter() {}

  static void write(Sentence sentence, Position position, StringBuilder out) {
    out.append(sentence.text()).append('\n');
    if (position.isRanked()) {
      out.append("rank ").append(position.rank());
      out.append(", score ").append(Format.score(sentence)).append('\n');
    }
    align(rows(sentence), out);
    out.append('\n');
  }

  private static List<List<String>> rows(Sentence sentence) {
    List<List<String>> rows = new ArrayList<>();
    Deque<Branch> waiting = new ArrayDeque<>();
    waiting.push(new Branch(sentence.root(), 0, "", true));
    while (!waiting.isEmpty()) {
      Branch branch = waiting.pop();
      rows.add(row(branch));
      String indent = branch.indent();
      if (branch.depth() > 0 && branch.depth() < MAX_DEPTH) {
        indent += branch.last() ? "   " : "│  ";
      }
      List<Word> dependants = branch.word().dependants();
      for (int i = dependants.size() - 1; i >= 0; i--) {
        boolean last = i == dependants.size() - 1;
        waiting.push(new Branch(dependants.get(i), branch.depth() + 1, indent, last));
      }
    }
    return rows;
  }

  private static List<String> row(Branch branch) {
    Word word = branch.word();
    String twig = branch.depth() == 0 ? "" : branch.last() ? "└─ " : "├─ ";
    String depth = branch.depth() > MAX_DEPTH ? "[" + branch.depth() + "] " : "";
    String features = word.features().asMap().isEmpty() ? "" : " " + word.features();
    return List.of(
        branch.indent() + twig + depth + word.form(),
        word.function(),
        word.label(),
        word.lemma(),
        word.rule().map(Rule::toString).orElse(""),
        word.wordClass() + features);
  }

  private static void align(List<List<String>> rows, StringBuilder out) {
    int[] widths = new int[rows.get(0).size() - 1];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Math.min(row.get(i).length(), MAX_WIDTH));
      }
    }
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        int padding = Math.max(widths[i] - row.get(i).length(), 0);
        out.append(row.get(i)).append(" ".repeat(padding + 2));
      }
      out.append(row.get(widths.length)).append('\n');
    }
  }
}
