package fi.sukkula.internal.format;

import fi.sukkula.tree.Arc;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Sentence;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;

/** Test sentences written as CoNLL-U with spaces in place of the tabs. */
final class Conllu {
  private Conllu() {}

  static String tabbed(String spaced) {
    StringBuilder out = new StringBuilder();
    spaced
        .lines()
        .map(line -> line.startsWith("#") ? line : line.replace(' ', '\t'))
        .forEach(line -> out.append(line).append('\n'));
    return out.toString();
  }

  static List<Annotated> read(String spaced) {
    List<Annotated> sentences = new ArrayList<>();
    new ConlluReader(new StringReader(tabbed(spaced)), "f").forEachRemaining(sentences::add);
    return sentences;
  }

  /** The first sentence as a parse whose functions are its labels in capitals. */
  static Sentence parsed(String spaced) {
    Annotated given = read(spaced).get(0);
    List<Arc> arcs = new ArrayList<>();
    for (int i = 0; i < given.heads().size(); i++) {
      int head = given.heads().get(i);
      String label = given.labels().get(i);
      String function = Character.toUpperCase(label.charAt(0)) + label.substring(1);
      Rule rule = head == 0 ? null : new Rule(function, "a.rel", i + 1, false);
      arcs.add(new Arc(head, function, label, rule));
    }
    return new Sentence(given.segment(), given.readings(), arcs, -1.5);
  }
}
