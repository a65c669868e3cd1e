package fi.sukkula.internal.grammar.check;

import fi.sukkula.internal.grammar.syntax.Production;
import fi.sukkula.internal.grammar.syntax.Production.Target;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.internal.grammar.syntax.Term;
import fi.sukkula.machine.Bits;
import fi.sukkula.machine.Tables.Property;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Proves that tests cannot hold together, by trying each way through their choices until one has no
 * clash. It errs on the side of silence: what it cannot decide is taken to be possible.
 */
final class Contradictions {
  /** Bounds the time of a proof, and with it the depth of the recursion. */
  private static final int STEP_LIMIT = 1_500;

  /** The UD features of which one word commonly has several values. */
  private static final Set<String> MANY_VALUED = Set.of("Clitic", "Derivation", "PronType");

  private sealed interface Goal {}

  private record Match(Production production) implements Goal {}

  private record Claim(Target target, Term term, boolean holds) implements Goal {}

  /** The goals still to meet, as a list that alternatives share. */
  private record Agenda(Goal first, @Nullable Agenda rest) {}

  private final Symbols symbols;
  private final Set<String> attached = new HashSet<>();
  private final List<Claim> assumed = new ArrayList<>();
  private Bits setByActions = Bits.of(Bits.PHRASE).or(Bits.of(Bits.EDGE));
  private String clash = "";
  private int steps;

  /** {@code leaves} are all the tests and actions of the grammar. */
  Contradictions(Symbols symbols, List<Production> leaves) {
    this.symbols = symbols;
    for (Production leaf : leaves) {
      if (leaf instanceof Production.SetFeature set && set.value()) {
        setByActions = setByActions.or(symbols.anyMask(set.feature().text()).orElseThrow());
      } else if (leaf instanceof Production.Inherit inherit) {
        setByActions = setByActions.or(symbols.anyMask(inherit.features().text()).orElseThrow());
      } else if (leaf instanceof Production.Label label) {
        attached.add(label.function().text());
      }
    }
  }

  /** Why no constituent meets the term; empty if one may. */
  Optional<String> in(Term term) {
    return prove(List.of(new Claim(Target.C, term, true)));
  }

  /** Why the productions cannot all match; empty if they may. */
  Optional<String> in(List<Production> productions) {
    return prove(productions.stream().map(Match::new).toList());
  }

  private Optional<String> prove(List<? extends Goal> goals) {
    steps = 0;
    clash = "";
    return all(goals, null) ? Optional.empty() : Optional.of(clash);
  }

  private boolean all(List<? extends Goal> goals, @Nullable Agenda rest) {
    Agenda agenda = rest;
    for (int i = goals.size() - 1; i >= 0; i--) {
      agenda = new Agenda(goals.get(i), agenda);
    }
    return possible(agenda);
  }

  private boolean any(List<? extends Goal> goals, @Nullable Agenda rest) {
    for (Goal goal : goals) {
      if (possible(new Agenda(goal, rest))) {
        return true;
      }
    }
    return false;
  }

  private boolean possible(@Nullable Agenda agenda) {
    if (agenda == null || ++steps > STEP_LIMIT) {
      return true;
    }
    return agenda.first() instanceof Match match
        ? match(match.production(), agenda.rest())
        : claim((Claim) agenda.first(), agenda.rest());
  }

  private boolean match(Production production, @Nullable Agenda rest) {
    if (production instanceof Production.Test test) {
      return claim(new Claim(test.target(), test.term(), true), rest);
    } else if (production instanceof Production.Call call) {
      return match(symbols.relation(call.name().text()).body(), rest);
    } else if (production instanceof Production.Sequence sequence) {
      return all(sequence.items().stream().map(Match::new).toList(), rest);
    } else if (production instanceof Production.Choice choice) {
      return any(choice.alternatives().stream().map(Match::new).toList(), rest);
    }
    return possible(rest);
  }

  private boolean claim(Claim claim, @Nullable Agenda rest) {
    Term term = claim.term();
    if (term instanceof Term.Not not) {
      return claim(new Claim(claim.target(), not.term(), !claim.holds()), rest);
    } else if (term instanceof Term.Named named && !symbols.isFeature(named.name().text())) {
      return claim(
          new Claim(claim.target(), symbols.set(named.name().text()), claim.holds()), rest);
    } else if (term instanceof Term.AllOf all) {
      List<Claim> members = members(claim, all.terms());
      return claim.holds() ? all(members, rest) : any(members, rest);
    } else if (term instanceof Term.AnyOf any) {
      List<Claim> members = members(claim, any.terms());
      return claim.holds() ? any(members, rest) : all(members, rest);
    }
    String fault = clashOf(claim);
    if (!fault.isEmpty()) {
      clash = fault;
      return false;
    }
    assumed.add(claim);
    boolean possible = possible(rest);
    assumed.remove(assumed.size() - 1);
    return possible;
  }

  private static List<Claim> members(Claim whole, List<Term> terms) {
    return terms.stream().map(term -> new Claim(whole.target(), term, whole.holds())).toList();
  }

  /** What is wrong with adding a claim about one feature or word to those assumed, or empty. */
  private String clashOf(Claim claim) {
    Term term = claim.term();
    if (claim.holds()
        && term instanceof Term.Has has
        && symbols.functions.containsKey(has.function().text())
        && !attached.contains(has.function().text())) {
      return "no action attaches a dependant as " + has.function().text();
    } else if (claim.holds()
        && term instanceof Term.Named named
        && !isSetByActions(named)
        && sources(term).isEmpty()) {
      return "no word has " + named.name().text() + " and no action sets it";
    }
    for (Claim earlier : assumed) {
      if (earlier.target() != claim.target()) {
        continue;
      }
      boolean clashes =
          earlier.holds() == claim.holds()
              ? claim.holds() && exclude(earlier.term(), term)
              : isSame(earlier.term(), term);
      if (clashes) {
        return "nothing is both " + notation(earlier) + " and " + notation(claim);
      }
    }
    return "";
  }

  private static String notation(Claim claim) {
    return (claim.holds() ? "" : "-") + claim.term().notation();
  }

  private static boolean isSame(Term one, Term other) {
    return one.notation().equals(other.notation());
  }

  private boolean exclude(Term one, Term other) {
    if (one.notation().equals(Syntax.EDGE) || other.notation().equals(Syntax.EDGE)) {
      return !isSame(one, other);
    }
    List<Syntax.Source> ones = sources(one);
    List<Syntax.Source> others = sources(other);
    return !ones.isEmpty()
        && !others.isEmpty()
        && ones.stream().allMatch(a -> others.stream().allMatch(b -> areRivals(a, b)));
  }

  private boolean isSetByActions(Term.Named feature) {
    return !setByActions.and(Bits.of(symbols.bit(feature.name().text()))).isEmpty();
  }

  /** The only ways in which a constituent comes to meet the term; none if they are not known. */
  private List<Syntax.Source> sources(Term term) {
    if (term instanceof Term.Word word) {
      return List.of(
          new Syntax.Source(word.isLemma() ? Property.LEMMA : Property.FORM, word.text()));
    } else if (term instanceof Term.As as) {
      return List.of(new Syntax.Source(Property.FUNCTION, as.function().text()));
    } else if (term instanceof Term.Named named && !isSetByActions(named)) {
      return Objects.requireNonNull(symbols.features.get(named.name().text())).sources();
    }
    return List.of();
  }

  private static boolean areRivals(Syntax.Source one, Syntax.Source other) {
    if (one.property() != other.property() || one.value().equals(other.value())) {
      return false;
    }
    return switch (one.property()) {
      case WORD_CLASS, FUNCTION -> true;
      case LEMMA, FORM -> !one.value().contains("*") && !other.value().contains("*");
      case INFLECTION ->
          attribute(one).equals(attribute(other)) && !MANY_VALUED.contains(attribute(one));
      case MARK -> false;
    };
  }

  private static String attribute(Syntax.Source inflection) {
    return inflection.value().substring(0, inflection.value().indexOf('='));
  }
}
