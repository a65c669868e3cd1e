package fi.sukkula.internal.grammar.tools;

import fi.sukkula.internal.grammar.check.Paths;
import fi.sukkula.internal.grammar.check.Symbols;
import fi.sukkula.internal.grammar.check.Transition;
import fi.sukkula.internal.grammar.emit.Compilation;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.machine.Constraints;
import fi.sukkula.machine.Control;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Draws automata as one Graphviz graph, with a box for each, so that {@code dot} makes one picture.
 * Names need no escapes: they hold only letters, digits, brackets and question marks.
 */
public final class Diagram {
  private static final int LABEL_WIDTH = 26;

  /** Node names that no state can have, since they lack a question mark. */
  private static final String START = "start";

  private static final String END = "phrase";

  private final StringBuilder out = new StringBuilder();
  private final Symbols symbols;
  private final Paths paths;

  private Diagram(Symbols symbols, Paths paths) {
    this.symbols = symbols;
    this.paths = paths;
  }

  /** The named automaton, or all for null. */
  public static String of(Compilation rules, @Nullable String name) {
    Symbols symbols = rules.symbols;
    Paths paths = rules.paths;
    Collection<Syntax.Automaton> automata =
        name == null
            ? symbols.automata.values()
            : List.of(rules.declared(symbols.automata, "automaton", name));
    Diagram diagram = new Diagram(symbols, paths);
    diagram.out.append("digraph automata {\n  edge [fontsize=10];\n");
    // A constraint is compiled as an automaton, but is none.
    automata.stream()
        .filter(automaton -> !Constraints.isConstraint(automaton.name().text()))
        .forEach(diagram::automaton);
    return diagram.out.append("}\n").toString();
  }

  private void automaton(Syntax.Automaton automaton) {
    String name = automaton.name().text();
    Collection<Syntax.State> states = symbols.statesOf(automaton).values();
    out.append("  subgraph \"cluster ").append(name).append("\" {\n");
    line("label=\"" + name + "\"");
    if (automaton.condition() != null) {
      line(node(name, START) + " [shape=point]");
      line(node(name, START) + " -> " + node(name, states.iterator().next().name().text()));
    }
    line(node(name, END) + " [label=\"phrase\", peripheries=2]");
    Set<String> strangers = new LinkedHashSet<>();
    for (Syntax.State state : states) {
      String style = automaton.states().contains(state) ? "" : ", style=filled";
      line(
          node(name, state.name().text())
              + " [label=\""
              + state.name().text()
              + "\""
              + style
              + "]");
      strangers.addAll(edges(name, state));
    }
    // An automaton that only lends its states may name states of its borrowers.
    strangers.removeAll(symbols.statesOf(automaton).keySet());
    strangers.remove(END);
    strangers.forEach(
        state -> line(node(name, state) + " [label=\"" + state + "\", style=dotted]"));
    out.append("  }\n");
  }

  /** Draws one arrow for all the paths to the same place, and returns those places. */
  private List<String> edges(String automaton, Syntax.State state) {
    Map<String, Set<String>> labels = new LinkedHashMap<>();
    for (Transition transition : Transition.from(state, paths)) {
      Control control = transition.control();
      String to = control.completes() ? END : transition.next();
      String label = (transition.function() + " " + control.notation()).strip();
      labels
          .computeIfAbsent(to, unused -> new LinkedHashSet<>())
          .add(label.isEmpty() ? "ε" : label);
    }
    String from = node(automaton, state.name().text());
    labels.forEach(
        (to, words) ->
            line(from + " -> " + node(automaton, to) + " [label=\" " + wrap(words) + " \"]"));
    return List.copyOf(labels.keySet());
  }

  private static String wrap(Set<String> labels) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (String label : labels) {
      if (!text.isEmpty() && text.length() - lineStart + label.length() > LABEL_WIDTH) {
        lineStart = text.append(",\\n").length();
      } else if (!text.isEmpty()) {
        text.append(", ");
      }
      text.append(label);
    }
    return text.toString();
  }

  private static String node(String automaton, String state) {
    return "\"" + automaton + " " + state + "\"";
  }

  private void line(String statement) {
    out.append("    ").append(statement).append(";\n");
  }
}
