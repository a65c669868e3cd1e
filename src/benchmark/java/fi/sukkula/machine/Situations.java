package fi.sukkula.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The questions that real parses put to the automata, recorded so that they can be put again. */
public final class Situations {
  private record Situation(
      int routine,
      Constituent current,
      Constituent dependant,
      Constituent left,
      Constituent right) {}

  private final Situation[] situations;
  private final Focus focus;

  private Situations(Recorder recorder) {
    situations = recorder.seen.toArray(Situation[]::new);
    focus = new Focus(recorder.firstOnly);
  }

  /** Records what {@code parses}, all under one control, ask of the program that they are given. */
  public static Situations record(Program program, Consumer<Program> parses) {
    Recorder recorder = new Recorder(program.automata);
    parses.accept(new Program(program.tables(), recorder));
    return new Situations(recorder);
  }

  /** How many calls of {@link Automata#match} a replay makes. */
  public int size() {
    return situations.length;
  }

  /** Matches every situation, and returns a hash of all the answers. */
  public long replay(Program program) {
    Automata automata = program.automata;
    long hash = 0;
    for (Situation situation : situations) {
      focus.size = 0;
      focus.current = situation.current();
      focus.dependant = situation.dependant();
      focus.left = situation.left();
      focus.right = situation.right();
      automata.match(situation.routine(), focus);
      hash = 31 * hash + focus.size;
      for (int i = 0; i < focus.size; i++) {
        hash = 31 * hash + focus.path(i);
      }
    }
    return hash;
  }

  private static final class Recorder implements Automata {
    private final Automata automata;
    private final List<Situation> seen = new ArrayList<>();
    private boolean firstOnly;

    Recorder(Automata automata) {
      this.automata = automata;
    }

    @Override
    public int automatonOf(Constituent word) {
      return automata.automatonOf(word);
    }

    @Override
    public void match(int routine, Focus focus) {
      firstOnly = focus.isSettled(-1);
      seen.add(new Situation(routine, focus.current, focus.dependant, focus.left, focus.right));
      automata.match(routine, focus);
    }
  }
}
