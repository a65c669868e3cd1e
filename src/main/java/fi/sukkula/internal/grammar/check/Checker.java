package fi.sukkula.internal.grammar.check;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import fi.sukkula.internal.grammar.syntax.Example;
import fi.sukkula.internal.grammar.syntax.Extension;
import fi.sukkula.internal.grammar.syntax.Faults;
import fi.sukkula.internal.grammar.syntax.Name;
import fi.sukkula.internal.grammar.syntax.Place;
import fi.sukkula.internal.grammar.syntax.Production;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.internal.grammar.syntax.Term;
import fi.sukkula.internal.io.Nearest;
import fi.sukkula.machine.Casting;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks that every name in a grammar is declared, of the right kind, and in no circle. */
public final class Checker {
  private final Symbols symbols;
  private final Faults faults;
  private final References calls;
  private final References setUses;
  private final References loans;
  private final Set<String> featuresAndSets = new HashSet<>(Set.of(Syntax.PHRASE, Syntax.EDGE));

  /** By the place of the relation or state that holds them. */
  private final SetMultimap<Place, Name> goTos = LinkedHashMultimap.create();

  private final SetMultimap<Place, Place> callees = LinkedHashMultimap.create();

  /** Names that must stand for nothing but a choice of features. */
  private final List<Name> categories = new ArrayList<>();

  private Checker(Symbols symbols, Faults faults) {
    this.symbols = symbols;
    this.faults = faults;
    this.calls = new References("relations call each other", faults);
    this.setUses = new References("sets contain each other", faults);
    this.loans = new References("automata use each other", faults);
    featuresAndSets.addAll(symbols.features.keySet());
    featuresAndSets.addAll(symbols.sets.keySet());
  }

  /** Returns the names that are still to be checked once all others are known to be sound. */
  public static List<Name> check(Syntax syntax, Symbols symbols, Faults faults) {
    Checker checker = new Checker(symbols, faults);
    syntax.sets.forEach(set -> checker.term(set.term(), set.name().text()));
    syntax.relations.forEach(
        relation -> checker.production(relation.body(), relation.name(), relation.mayControl()));
    syntax.automata.forEach(checker::automaton);
    syntax.interpretations.forEach(roles -> checker.production(roles.body(), roles.name(), true));
    syntax.examples.forEach(checker::example);
    checker.calls.check();
    checker.setUses.check();
    if (checker.loans.check()) {
      symbols.startable().forEach(checker::stateChanges);
    }
    return checker.categories;
  }

  private void automaton(Syntax.Automaton automaton) {
    Term condition = automaton.condition();
    if (condition != null) {
      term(condition, "");
    }
    for (Name used : automaton.uses()) {
      if (require(symbols.automata.keySet(), "automaton", used)) {
        loans.add(automaton.name().text(), used);
      }
    }
    automaton.states().forEach(state -> production(state.body(), state.name(), true));
  }

  private void production(Production production, Name owner, boolean mayControl) {
    if (production instanceof Production.Test test) {
      term(test.term(), "");
    } else if (production instanceof Production.Search search) {
      term(search.wanted(), "");
      term(search.until(), "");
    } else if (production instanceof Production.Call call) {
      call(call.name(), owner, mayControl);
    } else if (production instanceof Production.Unless unless) {
      production(unless.body(), owner, mayControl);
    } else if (production instanceof Production.Sequence sequence) {
      sequence.items().forEach(item -> production(item, owner, mayControl));
    } else if (production instanceof Production.Choice choice) {
      choice.alternatives().forEach(item -> production(item, owner, mayControl));
    } else if (production instanceof Production.Action action) {
      action(action, owner, mayControl);
    }
  }

  private void call(Name called, Name owner, boolean mayControl) {
    if (require(symbols.relations.keySet(), "relation", called)) {
      Syntax.Relation callee = symbols.relation(called.text());
      if (symbols.relations.containsKey(owner.text())
          && symbols.relation(owner.text()).name().equals(owner)) {
        calls.add(owner.text(), called);
      }
      callees.put(owner.place(), callee.name().place());
      if (callee.mayControl() && !mayControl) {
        faults.add(called.place(), "a relation cannot call the PRODUCTIONS " + called.text());
      }
    }
  }

  private void action(Production.Action action, Name owner, boolean mayControl) {
    if (!mayControl
        && (action instanceof Production.GoTo || action instanceof Production.HandOver)) {
      faults.add(
          action.place(),
          "a relation cannot change state or hand over control; use a STATE or PRODUCTIONS");
    } else if (action instanceof Production.GoTo goTo) {
      goTos.put(owner.place(), goTo.state());
    } else if (action instanceof Production.Label label) {
      label(label);
    } else if (action instanceof Production.SetFeature set) {
      changeable(set.feature());
    } else if (action instanceof Production.Inherit inherit) {
      changeable(inherit.features());
    } else if (action instanceof Production.Cast cast && cast.kind() == Casting.Kind.ROLE) {
      require(symbols.roles.keySet(), "role", cast.name());
    } else if (action instanceof Production.Cast cast
        && cast.kind() == Casting.Kind.SLOT_OF_DEPENDANT) {
      requireFunction(cast.name());
    }
  }

  private void changeable(Name name) {
    if (Symbols.isBuiltIn(name.text())) {
      faults.add(
          name.place(),
          "only the machine changes " + name.text() + "; FindRegOn completes a phrase");
    } else if (requireFeature(name)) {
      categories.add(name);
    }
  }

  private void label(Production.Label label) {
    Syntax.Function function = symbols.functions.get(label.function().text());
    requireFunction(label.function());
    Name chosen = label.label();
    if (function != null
        && chosen != null
        && !function.labels().isEmpty()
        && !function.labels().contains(chosen.text())) {
      faults.add(
          chosen.place(),
          "function "
              + function.name().text()
              + " has no label "
              + chosen.text()
              + "; it has "
              + String.join(", ", function.labels()));
    }
  }

  /** {@code set} is the set being defined, or empty. */
  private void term(Term term, String set) {
    if (term instanceof Term.Named named) {
      if (requireFeature(named.name())
          && !set.isEmpty()
          && !symbols.isFeature(named.name().text())) {
        setUses.add(set, named.name());
      }
    } else if (term instanceof Term.Word word) {
      symbols.wordId(word.text());
    } else if (term instanceof Term.Has has) {
      if (require(symbols.kindsOfDependant(), "function", has.function())) {
        symbols.allotFunction(has.function());
      }
    } else if (term instanceof Term.As as) {
      if (requireFunction(as.function())) {
        symbols.allotAttachment(as.function());
      }
    } else if (term instanceof Term.Agrees agrees) {
      if (requireFeature(agrees.set())) {
        categories.add(agrees.set());
      }
    } else if (term instanceof Term.Not not) {
      term(not.term(), set);
    } else if (term instanceof Term.AllOf all) {
      all.terms().forEach(member -> term(member, set));
    } else if (term instanceof Term.AnyOf any) {
      any.terms().forEach(member -> term(member, set));
    }
  }

  /** Shared states and productions name states that each automaton using them must have. */
  private void stateChanges(Syntax.Automaton automaton) {
    Set<String> known = symbols.statesOf(automaton).keySet();
    if (known.isEmpty()) {
      faults.add(
          automaton.name().place(), "automaton " + automaton.name().text() + " has no state");
    }
    Deque<Place> pending = new ArrayDeque<>();
    symbols.statesOf(automaton).values().forEach(state -> pending.add(state.name().place()));
    Set<Place> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      Place owner = pending.remove();
      for (Name state : goTos.get(owner)) {
        if (!known.contains(state.text())) {
          faults.add(
              state.place(),
              "unknown state "
                  + state.text()
                  + " in automaton "
                  + automaton.name().text()
                  + Nearest.hint(state.text(), known));
        }
      }
      callees.get(owner).stream().filter(seen::add).forEach(pending::add);
    }
  }

  private void example(Example example) {
    for (Example.Item word : example.words()) {
      if (word.head() != 0 && !word.function().equals(Example.STARRED)) {
        requireFunction(new Name(word.function(), example.place()));
      }
    }
  }

  private boolean requireFunction(Name name) {
    return require(symbols.functions.keySet(), "function", name);
  }

  private boolean requireFeature(Name name) {
    return require(featuresAndSets, "feature", name);
  }

  private boolean require(Set<String> known, String kind, Name name) {
    if (known.contains(name.text())) {
      return true;
    }
    if (name.text().equals(Extension.INHERITED)) {
      faults.add(
          name.place(),
          "nothing to inherit: no built-in declaration of this kind has this name, and a borrowed state belongs to the automaton that lends it");
      return false;
    }
    faults.add(
        name.place(), "unknown " + kind + " " + name.text() + Nearest.hint(name.text(), known));
    return false;
  }
}
