package fi.sukkula.internal.grammar.emit;

import fi.sukkula.internal.grammar.check.Paths;
import fi.sukkula.internal.grammar.check.Symbols;
import fi.sukkula.internal.grammar.syntax.Production;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.internal.grammar.syntax.Term;
import fi.sukkula.machine.Automata;
import fi.sukkula.machine.Bits;
import fi.sukkula.machine.Constituent;
import fi.sukkula.machine.Focus;
import fi.sukkula.machine.Program;
import fi.sukkula.machine.Side;
import java.util.ArrayList;
import java.util.List;

/** Walks the syntax tree at parse time: the plain reference that the bytecode must agree with. */
public final class Interpreter implements Automata {
  private final Symbols symbols;
  private final Paths paths;
  private final List<Syntax.State> routines;
  private final List<Syntax.Automaton> automata;

  private Interpreter(Compilation compilation) {
    symbols = compilation.symbols;
    paths = compilation.paths;
    routines = symbols.routines();
    automata = symbols.startable();
  }

  /** The grammar, interpreted. */
  public static Program of(Compilation compilation) {
    return new Program(compilation.tables, new Interpreter(compilation));
  }

  @Override
  public int automatonOf(Constituent word) {
    for (int i = 0; i < automata.size(); i++) {
      if (holds(automata.get(i).condition(), word, word)) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public void match(int routine, Focus focus) {
    boolean firstOnly = focus.isSettled(-1);
    matches(routines.get(routine).body(), focus, firstOnly).forEach(focus::add);
  }

  /** The numbers of the paths that match, in rule order. */
  private List<Integer> matches(Production production, Focus focus, boolean firstOnly) {
    if (production instanceof Production.Call call) {
      return matches(symbols.relation(call.name().text()).body(), focus, firstOnly);
    } else if (production instanceof Production.Choice choice) {
      return choice(choice, focus, firstOnly);
    } else if (production instanceof Production.Sequence sequence) {
      return sequence(sequence, focus, firstOnly);
    }
    return holds(production, focus) ? List.of(0) : List.of();
  }

  private List<Integer> choice(Production.Choice choice, Focus focus, boolean firstOnly) {
    List<Integer> found = new ArrayList<>();
    int base = 0;
    for (Production alternative : choice.alternatives()) {
      for (int path : matches(alternative, focus, firstOnly)) {
        found.add(base + path);
      }
      if (!found.isEmpty() && !paths.acts(choice)) {
        return List.of(0);
      } else if (!found.isEmpty() && firstOnly) {
        break;
      }
      base += paths.count(alternative);
    }
    return found;
  }

  private List<Integer> sequence(Production.Sequence sequence, Focus focus, boolean firstOnly) {
    List<Integer> found = List.of(0);
    for (Production item : sequence.items()) {
      List<Integer> tails = matches(item, focus, firstOnly);
      if (tails.isEmpty()) {
        return tails;
      }
      List<Integer> longer = new ArrayList<>();
      for (int head : found) {
        for (int tail : tails) {
          longer.add(head * paths.count(item) + tail);
        }
      }
      found = longer;
    }
    return found;
  }

  private boolean holds(Production production, Focus focus) {
    if (production instanceof Production.Test test) {
      return holds(test.term(), target(test.target(), focus), focus.current);
    } else if (production instanceof Production.Unless unless) {
      return matches(unless.body(), focus, true).isEmpty();
    } else if (production instanceof Production.Search search) {
      return finds(search, focus);
    }
    return true;
  }

  private boolean finds(Production.Search search, Focus focus) {
    Constituent at = search.side() == Side.LEFT ? focus.left : focus.right;
    for (int passed = 0; passed < Focus.SEARCH_LIMIT; passed++) {
      if (holds(search.wanted(), at, focus.current)) {
        return true;
      } else if (at.isEdge() || holds(search.until(), at, focus.current)) {
        return false;
      }
      at = at.outward;
    }
    return false;
  }

  private static Constituent target(Production.Target target, Focus focus) {
    return switch (target) {
      case C -> focus.current;
      case D -> focus.dependant;
      case L1 -> focus.left;
      case L2 -> focus.left.outward;
      case L3 -> focus.left.outward.outward;
      case R1 -> focus.right;
      case R2 -> focus.right.outward;
      case R3 -> focus.right.outward.outward;
    };
  }

  private boolean holds(Term term, Constituent subject, Constituent current) {
    if (term instanceof Term.Named named) {
      String name = named.name().text();
      return symbols.isFeature(name)
          ? has(subject, symbols.bit(name))
          : holds(symbols.set(name), subject, current);
    } else if (term instanceof Term.Word word) {
      return symbols.wordId(word.text()) == (word.isLemma() ? subject.lemma : subject.form);
    } else if (term instanceof Term.Has has) {
      return share(symbols.functionBits(has.function().text()), subject, subject);
    } else if (term instanceof Term.As as) {
      return has(subject, symbols.attachmentBit(as.function().text()).orElseThrow());
    } else if (term instanceof Term.Agrees agrees) {
      return share(symbols.anyMask(agrees.set().text()).orElseThrow(), subject, current);
    } else if (term instanceof Term.Not not) {
      return !holds(not.term(), subject, current);
    }
    boolean any = term instanceof Term.AnyOf;
    for (Term member : any ? ((Term.AnyOf) term).terms() : ((Term.AllOf) term).terms()) {
      if (holds(member, subject, current) == any) {
        return any;
      }
    }
    return !any;
  }

  private static boolean share(Bits mask, Constituent one, Constituent other) {
    for (int i = 0; i < Bits.WORDS; i++) {
      if ((mask.word(i) & word(one, i) & word(other, i)) != 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean has(Constituent constituent, int bit) {
    return (word(constituent, bit / Long.SIZE) >>> bit & 1) != 0;
  }

  private static long word(Constituent constituent, int index) {
    return switch (index) {
      case 0 -> constituent.bits0;
      case 1 -> constituent.bits1;
      case 2 -> constituent.bits2;
      case 3 -> constituent.bits3;
      default -> constituent.bits4;
    };
  }
}
