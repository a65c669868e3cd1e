package fi.sukkula.internal.grammar.emit;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Writes a random grammar that compiles. Most loop, stall or leave pieces, which is the point. */
final class RandomGrammar {
  static final List<String> CLASSES = List.of("NOUN", "VERB", "ADJ");
  static final List<String> CASES = List.of("Nom", "Gen", "Par");
  static final List<String> WORDS = List.of("a", "b", "c");

  private static final List<String> STATES = List.of("?A", "A?", "?B", "B?");
  private static final List<String> FEATURES =
      List.of(
          "NOUN", "VERB", "ADJ", "Nom", "Gen", "Par", "x", "y", "phrase", "edge", "Case", "HAS:One",
          "HAS:Two");

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private int sets;
  private int conditions;
  private int relations;

  private RandomGrammar(Random random) {
    this.random = random;
  }

  static String write(Random random) {
    RandomGrammar grammar = new RandomGrammar(random);
    grammar.declarations();
    grammar.automata();
    return grammar.text.toString();
  }

  private void declarations() {
    CLASSES.forEach(name -> feature(name + " = " + name));
    CASES.forEach(name -> feature(name + " = Case=" + name));
    feature("x");
    feature("y");
    text.append("SET:Case = <Nom Gen Par>\nFUNCTION:One = nsubj\nFUNCTION:Two = obj obl\n");
    for (; sets < 3; sets++) {
      text.append("SET:S" + sets + " = " + terms(2) + "\n");
    }
    for (; conditions < 3; conditions++) {
      text.append(
          "RELATION:If"
              + conditions
              + " "
              + several(";", () -> several(" ", this::condition))
              + "\n");
    }
    for (; relations < 3; relations++) {
      text.append(
          "RELATION:Rel"
              + relations
              + pick("", " LENIENT")
              + " "
              + several(";", () -> condition() + attachment())
              + "\n");
    }
  }

  /** Unused features in between spread the bits over all five words. */
  private void feature(String declaration) {
    for (int i = random.nextInt(38); i > 0; i--) {
      text.append("FEATURE:unused" + text.length() + "\n");
    }
    text.append("FEATURE:" + declaration + "\n");
  }

  private void automata() {
    text.append("AUTOMATON:Shared\n");
    STATES.forEach(this::state);
    for (int i = 0; i < 3; i++) {
      text.append("AUTOMATON:Own" + i + " FOR " + term(1) + " USES Shared\n");
      state(pick(STATES));
    }
  }

  private void state(String name) {
    text.append(
        "STATE:" + name + " " + several(";", () -> production(2)) + ";" + production(0) + "\n");
  }

  private String production(int depth) {
    if (depth > 0 && random.nextInt(3) == 0) {
      return "(" + condition() + " -> " + several(";", () -> production(depth - 1)) + ")";
    }
    String goTo =
        "("
            + several(
                ";",
                () -> condition() + "(C:=" + pick(STATES) + pick("", "", " LEFT", " RIGHT") + ")")
            + ")";
    String handOver =
        "(" + pick("BuildPhraseOn", "FindRegOn") + pick(" LEFT", " RIGHT", " RIGHT") + ")";
    String change =
        pick("(C:=+x)", "(C:=-x +y)", "(INHERIT Case y)", "((D=x) (C:=-Case); (C:=+Nom))");
    return "("
        + condition()
        + " "
        + maybe(attachment())
        + maybe(change)
        + maybe(goTo)
        + maybe(handOver)
        + ")";
  }

  private String attachment() {
    return relations > 0 && random.nextBoolean()
        ? " Rel" + random.nextInt(relations) + " "
        : pick("(ATTACH One)", "(ATTACH Two)", "(ATTACH Two obl)");
  }

  private String condition() {
    return switch (random.nextInt(9)) {
      case 0 -> "(" + pick("L*", "R*") + "=" + term(1) + maybe(" UNTIL " + term(1)) + ")";
      case 1 -> "(NOT " + condition() + maybe(attachment()) + ")";
      case 2 -> conditions == 0 ? " T " : " If" + random.nextInt(conditions) + " ";
      case 3, 4, 5 -> " T ";
      default ->
          "(" + pick("C", "R", "D", "D", "L1", "L2", "L3", "R1", "R2", "R3") + "=" + term(2) + ")";
    };
  }

  private String terms(int depth) {
    return several(" ", () -> term(depth));
  }

  private String term(int depth) {
    String atom =
        switch (random.nextInt(depth > 0 ? 8 : 5)) {
          case 0 -> pick("'%s'", "\"%s\"").formatted(pick(WORDS));
          case 1 -> sets == 0 ? "~Case" : pick("~Case", "S" + random.nextInt(sets));
          case 5, 6 -> "<" + terms(depth - 1) + ">";
          case 7 -> "(" + terms(depth - 1) + ")";
          default -> pick(FEATURES);
        };
    return pick("", "+", "-", "-") + atom;
  }

  private String several(String separator, Supplier<String> part) {
    StringJoiner parts = new StringJoiner(separator);
    for (int i = random.nextInt(3); i >= 0; i--) {
      parts.add(part.get());
    }
    return parts.toString();
  }

  private String maybe(String part) {
    return random.nextBoolean() ? part : "";
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
