package fi.sukkula.internal.grammar.check;

import fi.sukkula.internal.grammar.syntax.Name;
import fi.sukkula.internal.grammar.syntax.Production;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.internal.grammar.syntax.Term;
import fi.sukkula.machine.Bits;
import fi.sukkula.machine.Constraints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Turns each {@code FORBID:} and {@code PREFER:} into the states that {@link Constraints} runs, in
 * an automaton that no word starts.
 */
public final class ConstraintStates {
  private static final Production ALWAYS = new Production.Sequence(List.of());

  private final Symbols symbols;

  /** The features that differ between a bare word and its phrase. */
  private final Bits changing;

  private final Map<String, Production> relaxed = new HashMap<>();

  /** Takes a grammar that has been checked. */
  public ConstraintStates(Symbols symbols) {
    this.symbols = symbols;
    Bits found = Bits.of(Bits.PHRASE);
    for (Syntax.State state : symbols.states()) {
      found = found.or(changedBy(state.body()));
    }
    for (Syntax.Relation relation : symbols.relations.values()) {
      found = found.or(changedBy(relation.body()));
    }
    this.changing = found;
  }

  private Bits changedBy(Production production) {
    Name name =
        production instanceof Production.SetFeature set
            ? set.feature()
            : production instanceof Production.Inherit inherit ? inherit.features() : null;
    return name != null
        ? symbols.anyMask(name.text()).orElseThrow()
        : parts(production).stream().map(this::changedBy).reduce(Bits.NONE, Bits::or);
  }

  private static List<Production> parts(Production production) {
    return production instanceof Production.Sequence sequence
        ? sequence.items()
        : production instanceof Production.Choice choice ? choice.alternatives() : List.of();
  }

  /** The automaton of a constraint, as it is before any name is resolved. */
  public static Syntax.Automaton of(Syntax.Constraint constraint, List<Syntax.Function> functions) {
    Name name = constraint.name();
    Name state =
        new Name(
            constraint.forbids() ? Constraints.FORBIDDING : Constraints.PREFERRING, name.place());
    return new Syntax.Automaton(
        new Name((constraint.forbids() ? "FORBID:" : "PREFER:") + name.text(), name.place()),
        null,
        List.of(),
        new ArrayList<>(
            List.of(new Syntax.State(state, inEveryLabel(constraint.body(), functions)))));
  }

  /** A constraint that names a function and no label means all its labels. */
  private static Production inEveryLabel(Production production, List<Syntax.Function> functions) {
    if (production instanceof Production.Label label && label.label() == null) {
      List<Production> each =
          functions.stream()
              .filter(function -> function.name().text().equals(label.function().text()))
              .flatMap(function -> function.labels().stream())
              .<Production>map(
                  own ->
                      new Production.Label(
                          label.function(), new Name(own, label.place()), label.place()))
              .toList();
      return each.size() < 2 ? label : new Production.Choice(each);
    }
    return rebuilt(production, part -> inEveryLabel(part, functions), production);
  }

  private static Production rebuilt(
      Production production, UnaryOperator<Production> change, Production otherwise) {
    List<Production> parts = parts(production).stream().map(change).toList();
    return production instanceof Production.Sequence
        ? new Production.Sequence(parts)
        : production instanceof Production.Choice ? new Production.Choice(parts) : otherwise;
  }

  /** Gives each preference a second state, which asks only what two bare words can tell. */
  public void addOutlines() {
    for (Syntax.Automaton automaton : symbols.automata.values()) {
      if (automaton.name().text().startsWith("PREFER:")) {
        automaton
            .states()
            .add(
                new Syntax.State(
                    new Name(Constraints.OUTLINE, automaton.name().place()),
                    outline(automaton.states().get(0).body())));
      }
    }
  }

  private Production outline(Production production) {
    if (production instanceof Production.Call call) {
      Production known = relaxed.get(call.name().text());
      if (known == null) {
        known = outline(symbols.relation(call.name().text()).body());
        relaxed.put(call.name().text(), known);
      }
      return known;
    } else if (production instanceof Production.Test test
        && (test.target() == Production.Target.C || test.target() == Production.Target.D)) {
      Term term = lasting(test.term());
      return term == null ? ALWAYS : new Production.Test(test.target(), term, test.quote());
    }
    return rebuilt(production, this::outline, ALWAYS);
  }

  /** What of the term must hold of the bare word already; null if nothing. */
  private @Nullable Term lasting(Term term) {
    if (isFixed(term)) {
      return term;
    } else if (term instanceof Term.Named set && !symbols.isFeature(set.name().text())) {
      return lasting(symbols.set(set.name().text()));
    } else if (term instanceof Term.AllOf all) {
      List<Term> kept = all.terms().stream().map(this::lasting).filter(Objects::nonNull).toList();
      return kept.isEmpty() ? null : new Term.AllOf(kept);
    } else if (term instanceof Term.AnyOf any) {
      List<Term> kept = any.terms().stream().map(this::lasting).filter(Objects::nonNull).toList();
      return kept.size() < any.terms().size() ? null : new Term.AnyOf(kept);
    }
    return null;
  }

  private boolean isFixed(Term term) {
    if (term instanceof Term.Named named) {
      String name = named.name().text();
      return symbols.isFeature(name)
          ? changing.and(Bits.of(symbols.bit(name))).isEmpty()
          : isFixed(symbols.set(name));
    } else if (term instanceof Term.Not not) {
      return isFixed(not.term());
    } else if (term instanceof Term.AllOf all) {
      return all.terms().stream().allMatch(this::isFixed);
    } else if (term instanceof Term.AnyOf any) {
      return any.terms().stream().allMatch(this::isFixed);
    }
    return term instanceof Term.Word;
  }
}
