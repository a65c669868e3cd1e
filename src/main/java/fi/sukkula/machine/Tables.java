package fi.sukkula.machine;

import java.util.List;

/**
 * The data of a compiled grammar, beside its code.
 *
 * @param sources what gives a word each feature
 * @param words the lemmas and forms that tests name, in lower case; a word's id is its index plus 1
 * @param stateNames every state name, as {@link Move#nextState} counts them
 * @param routines the compiled states, as {@link Automata#match} counts them
 * @param automata as {@link Automata#automatonOf} counts them
 * @param roles the names of the semantic roles
 * @param castings what each path through the interpretation does; its routine follows the states
 */
public record Tables(
    List<Source> sources,
    List<String> words,
    List<String> stateNames,
    List<Routine> routines,
    List<Automaton> automata,
    List<String> roles,
    List<Casting> castings) {

  /** What a feature can be declared from. */
  public enum Property {
    WORD_CLASS,
    INFLECTION,
    MARK,
    LEMMA,
    FORM,
    FUNCTION
  }

  /** A word with this value of this property has this bit. A lemma or form may open or end in *. */
  public record Source(Property property, String value, int bit) {}

  /** A state as written: its name's index and its moves by path number. */
  public record Routine(int name, List<Move> moves) {}

  /** An automaton and the routines of its states, the starting one first. */
  public record Automaton(String name, List<Integer> routines) {}
}
