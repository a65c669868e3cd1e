package fi.sukkula.machine;

import fi.sukkula.machine.Tables.Automaton;
import fi.sukkula.machine.Tables.Routine;
import fi.sukkula.tree.Reading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A compiled grammar, linked and ready to run. Immutable. */
public final class Program {
  final Automata automata;
  private final Tables tables;
  final Vocabulary vocabulary;
  final Fallback fallback;
  final int[] forbidding;
  final int[] preferring;
  final int[] outlines;
  private final List<State> starts = new ArrayList<>();

  /** Links a grammar's code to its tables. */
  public Program(Tables tables, Automata automata) {
    this.tables = tables;
    this.automata = automata;
    this.vocabulary = new Vocabulary(tables);
    this.fallback = new Fallback(vocabulary);
    this.forbidding = Constraints.routines(tables, Constraints.FORBIDDING);
    this.preferring = Constraints.routines(tables, Constraints.PREFERRING);
    this.outlines = Constraints.routines(tables, Constraints.OUTLINE);
    for (Automaton automaton : tables.automata()) {
      State[] byName = new State[tables.stateNames().size()];
      for (int index : automaton.routines()) {
        Routine routine = tables.routines().get(index);
        String name = tables.stateNames().get(routine.name());
        Side side = name.startsWith("?") ? Side.LEFT : Side.RIGHT;
        byName[routine.name()] =
            new State(automaton.name(), name, side, index, routine.moves(), byName);
      }
      starts.add(byName[tables.routines().get(automaton.routines().get(0)).name()]);
    }
  }

  /** The names by which a model knows this grammar: of its states and its attaching relations. */
  public Set<String> names() {
    Set<String> names = new HashSet<>();
    for (Routine routine : tables.routines()) {
      String state = tables.stateNames().get(routine.name());
      if (Constraints.isConstraint(state)) {
        continue;
      }
      names.add(state);
      for (Move move : routine.moves()) {
        Link link = move.link();
        if (link != null && link.rule() != null) {
          names.add(link.rule().name());
        }
      }
    }
    return names;
  }

  /** Whether the grammar has a {@code PREFER:} or a {@code FORBID:}. */
  public boolean hasConstraints() {
    return preferring.length + forbidding.length > 0;
  }

  /** The ways in which its states, and not its constraints, attach words. */
  public List<Link> links() {
    return tables.routines().stream()
        .filter(routine -> !Constraints.isConstraint(tables.stateNames().get(routine.name())))
        .flatMap(routine -> routine.moves().stream())
        .map(Move::link)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** The grammar's data. */
  public Tables tables() {
    return tables;
  }

  /** How this grammar sees one reading of a word that has these lexicon marks. */
  public Lexeme lexeme(String form, Reading reading, Set<String> marks) {
    Lexeme bare = vocabulary.encode(form, reading, marks);
    int automaton = automata.automatonOf(new Constituent(bare, 0, 0, Constituent.EDGE));
    if (automaton < 0) {
      return bare;
    }
    return new Lexeme(
        bare.bits(), bare.lemma(), bare.form(), starts.get(automaton), bare.punctuation());
  }
}
