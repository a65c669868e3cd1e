package fi.sukkula.internal.grammar.check;

import fi.sukkula.internal.grammar.syntax.Faults;
import fi.sukkula.internal.grammar.syntax.Name;
import fi.sukkula.internal.grammar.syntax.Place;
import fi.sukkula.internal.grammar.syntax.Production;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.machine.Constraints;
import fi.sukkula.machine.Crossing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what a sound grammar says in vain: states, relations and tests that do nothing. */
public final class Warnings {
  private final Symbols symbols;
  private final Paths paths;
  private final Faults warnings;
  private final Contradictions contradictions;
  private final Map<Name, List<Transition>> transitions = new HashMap<>();

  private Warnings(Symbols symbols, Paths paths, Faults warnings, List<Production> leaves) {
    this.symbols = symbols;
    this.paths = paths;
    this.warnings = warnings;
    this.contradictions = new Contradictions(symbols, leaves);
  }

  public static void find(Symbols symbols, Paths paths, Faults warnings) {
    List<Production> bodies =
        Stream.concat(
                symbols.relations.values().stream().map(Syntax.Relation::body),
                symbols.routines().stream().map(Syntax.State::body))
            .toList();
    List<Production> leaves = bodies.stream().flatMap(Warnings::leaves).toList();
    Warnings finder = new Warnings(symbols, paths, warnings, leaves);
    finder.unusedRelations(leaves);
    new Misspellings(warnings).find(symbols);
    finder.states();
    finder.conditions();
    bodies.forEach(body -> finder.tests(body, List.of()));
  }

  private static Stream<Production> leaves(Production production) {
    if (production instanceof Production.Sequence sequence) {
      return sequence.items().stream().flatMap(Warnings::leaves);
    } else if (production instanceof Production.Choice choice) {
      return choice.alternatives().stream().flatMap(Warnings::leaves);
    } else if (production instanceof Production.Unless unless) {
      return leaves(unless.body());
    }
    return Stream.of(production);
  }

  private void unusedRelations(List<Production> leaves) {
    Map<String, Syntax.Relation> unused = new HashMap<>(symbols.relations);
    for (Production leaf : leaves) {
      if (leaf instanceof Production.Call call) {
        unused.remove(call.name().text());
      }
    }
    for (Syntax.Relation relation : unused.values()) {
      String kind = relation.mayControl() ? "PRODUCTIONS " : "relation ";
      warn(relation.name().place(), kind + relation.name().text() + " is never used");
    }
  }

  /**
   * A borrowed state is judged in each automaton that borrows it, and needs to be reached in one.
   */
  private void states() {
    Set<Name> reached = new HashSet<>();
    for (Syntax.Automaton automaton : symbols.startable()) {
      Map<String, Syntax.State> states = symbols.statesOf(automaton);
      for (Syntax.State state : reachable(states.values().iterator().next(), states)) {
        reached.add(state.name());
        if (reachable(state, states).stream()
            .flatMap(later -> transitions(later).stream())
            .noneMatch(transition -> transition.control().completes())) {
          warn(
              state.name().place(),
              "state "
                  + state.name().text()
                  + " has no way out in automaton "
                  + automaton.name().text()
                  + ": it leads to no FindRegOn");
        }
      }
    }
    for (Syntax.State state : symbols.states()) {
      if (!reached.contains(state.name())
          && !Crossing.STATES.contains(state.name().text())
          && !Constraints.isConstraint(state.name().text())) {
        warn(
            state.name().place(),
            "state "
                + state.name().text()
                + " is unreachable: no word starts in it or comes to it");
      }
    }
  }

  private List<Syntax.State> reachable(Syntax.State start, Map<String, Syntax.State> states) {
    List<Syntax.State> found = new ArrayList<>(List.of(start));
    Set<String> seen = new HashSet<>(Set.of(start.name().text()));
    for (int i = 0; i < found.size(); i++) {
      for (Transition transition : transitions(found.get(i))) {
        if (!transition.control().completes() && seen.add(transition.next())) {
          found.add(Objects.requireNonNull(states.get(transition.next())));
        }
      }
    }
    return found;
  }

  private List<Transition> transitions(Syntax.State state) {
    return transitions.computeIfAbsent(state.name(), unused -> Transition.from(state, paths));
  }

  private void conditions() {
    for (Syntax.Automaton automaton : symbols.startable()) {
      Name name = automaton.name();
      contradictions
          .in(Objects.requireNonNull(automaton.condition()))
          .ifPresent(
              why -> warn(name.place(), "no word can start automaton " + name.text() + ": " + why));
    }
  }

  /**
   * Warns of the first test on each path that cannot hold after those {@code before} it.
   *
   * @return false if it warned of the production as a whole
   */
  private boolean tests(Production production, List<Production> before) {
    if (production instanceof Production.Sequence sequence) {
      List<Production> passed = new ArrayList<>(before);
      for (Production item : sequence.items()) {
        if (!tests(item, passed)) {
          return false;
        }
        // What fails by itself has its own warning, and must not be blamed on what follows.
        if (contradictions.in(with(passed, item)).isEmpty()) {
          passed.add(item);
        }
      }
    } else if (production instanceof Production.Choice choice) {
      choice.alternatives().forEach(alternative -> tests(alternative, before));
    } else if (production instanceof Production.Unless unless) {
      tests(unless.body(), before);
    } else if (production instanceof Production.Test test) {
      return mayHold(test.quote(), contradictions.in(with(before, test)));
    } else if (production instanceof Production.Search search) {
      return mayHold(search.quote(), contradictions.in(search.wanted()));
    } else if (production instanceof Production.Call call
        && contradictions.in(List.of(call)).isEmpty()) {
      Production.Quote quote = new Production.Quote(call.name().text(), call.name().place());
      return mayHold(quote, contradictions.in(with(before, call)));
    }
    return true;
  }

  private static List<Production> with(List<Production> before, Production last) {
    return Stream.concat(before.stream(), Stream.of(last)).toList();
  }

  private boolean mayHold(Production.Quote test, Optional<String> contradiction) {
    contradiction.ifPresent(
        why -> warn(test.place(), test.text() + " can never hold here: " + why));
    return contradiction.isEmpty();
  }

  private void warn(Place place, String message) {
    warnings.add(place, "warning: " + message);
  }
}
