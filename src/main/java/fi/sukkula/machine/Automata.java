package fi.sukkula.machine;

/** The code of a compiled grammar. It holds no state, so all threads share one instance. */
public interface Automata {
  /** The index of the automaton that a word starts, or -1. */
  int automatonOf(Constituent word);

  /** Reports to the focus, in rule order, the moves of one state's routine that match. */
  void match(int routine, Focus focus);
}
