package fi.sukkula.internal.grammar.emit;

import fi.sukkula.internal.grammar.check.Paths;
import fi.sukkula.internal.grammar.check.Symbols;
import fi.sukkula.internal.grammar.syntax.Faults;
import fi.sukkula.internal.grammar.syntax.Name;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.machine.Casting;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Move;
import fi.sukkula.machine.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Builds the {@link Tables} of a checked grammar. */
final class TableBuilder {
  private static final int MOVE_LIMIT = 200_000;

  private TableBuilder() {}

  static Tables build(Symbols symbols, Paths paths, Faults faults) {
    checkSize(symbols.routines(), paths, faults);
    List<Syntax.State> states = symbols.states();
    List<String> stateNames = states.stream().map(state -> state.name().text()).distinct().toList();
    MoveBuilder builder = new MoveBuilder(symbols, stateNames, faults);
    List<Tables.Routine> routines = new ArrayList<>();
    Map<Name, Integer> routineNumbers = new HashMap<>();
    for (Syntax.State state : states) {
      Name name = state.name();
      List<Move> moves =
          paths.list(state.body(), name.text()).stream()
              .map(path -> builder.fold(path, name.place()))
              .toList();
      routineNumbers.put(name, routines.size());
      routines.add(new Tables.Routine(stateNames.indexOf(name.text()), moves));
    }
    List<Tables.Automaton> automata = new ArrayList<>();
    for (Syntax.Automaton automaton : symbols.startable()) {
      List<Integer> numbers =
          symbols.statesOf(automaton).values().stream()
              .map(state -> Objects.requireNonNull(routineNumbers.get(state.name())))
              .toList();
      automata.add(new Tables.Automaton(automaton.name().text(), numbers));
    }
    Syntax.State interpretation = symbols.interpretation;
    List<Casting> castings =
        interpretation == null
            ? List.of()
            : paths.list(interpretation.body(), "").stream().map(builder::cast).toList();
    return new Tables(
        sources(symbols),
        symbols.words(),
        stateNames,
        routines,
        automata,
        List.copyOf(symbols.roles.keySet()),
        castings);
  }

  private static void checkSize(List<Syntax.State> states, Paths paths, Faults faults) {
    long total = 0;
    for (Syntax.State state : states) {
      int count = paths.count(state.body());
      if (count > Paths.LIMIT) {
        faults.add(
            state.name().place(),
            "state " + state.name().text() + " has more than " + Paths.LIMIT + " ways to match");
      } else if (total <= MOVE_LIMIT && total + count > MOVE_LIMIT) {
        faults.add(
            state.name().place(),
            "the grammar's states have more than " + MOVE_LIMIT + " ways to match");
      }
      total += count;
    }
    faults.throwIfAny();
  }

  private static List<Tables.Source> sources(Symbols symbols) {
    List<Tables.Source> sources = new ArrayList<>();
    for (Syntax.Feature feature : symbols.features.values()) {
      for (Syntax.Source source : feature.sources()) {
        sources.add(
            new Tables.Source(
                source.property(), source.value(), symbols.bit(feature.name().text())));
      }
    }
    for (String function : symbols.functions.keySet()) {
      symbols
          .attachmentBit(function)
          .ifPresent(
              bit -> sources.add(new Tables.Source(Tables.Property.FUNCTION, function, bit)));
    }
    symbols
        .fragmentBit()
        .ifPresent(
            bit ->
                sources.add(new Tables.Source(Tables.Property.FUNCTION, Link.HAS_FRAGMENT, bit)));
    return sources;
  }
}
