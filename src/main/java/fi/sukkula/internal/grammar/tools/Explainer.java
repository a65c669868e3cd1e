package fi.sukkula.internal.grammar.tools;

import fi.sukkula.internal.grammar.check.Symbols;
import fi.sukkula.internal.grammar.emit.Compilation;
import fi.sukkula.internal.grammar.syntax.Name;
import fi.sukkula.internal.grammar.syntax.Production;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.internal.grammar.syntax.Term;
import fi.sukkula.machine.Bits;
import fi.sukkula.machine.Focus;
import fi.sukkula.machine.Lexeme;
import fi.sukkula.machine.Scene;
import fi.sukkula.machine.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Walks a relation's syntax tree in one scene to name the tests that fail, as bytecode cannot. */
public final class Explainer {
  private final Symbols symbols;
  private final Scene scene;
  private final List<String> calls = new ArrayList<>();

  /** A relation gives the same answer wherever it is called, and walking it again could explode. */
  private final Map<String, List<FailedTest>> answers = new HashMap<>();

  /** The tests that keep a relation from holding in a scene; none if it holds. */
  public static List<FailedTest> failedTests(Compilation rules, String relation, Scene scene) {
    Map<String, Syntax.Relation> known = new LinkedHashMap<>(constraints(rules, "PREFER:"));
    known.putAll(constraints(rules, "FORBID:"));
    known.putAll(rules.symbols.relations);
    return new Explainer(rules.symbols, scene).explain(rules.declared(known, "relation", relation));
  }

  /** The {@code FORBID:} declarations whose tests hold in a scene. */
  public static List<Name> forbidding(Compilation rules, Scene scene) {
    return constraints(rules, "FORBID:").values().stream()
        .filter(each -> new Explainer(rules.symbols, scene).explain(each.body()).isEmpty())
        .map(Syntax.Relation::name)
        .toList();
  }

  private static Map<String, Syntax.Relation> constraints(Compilation rules, String kind) {
    Map<String, Syntax.Relation> found = new LinkedHashMap<>();
    rules.symbols.automata.forEach(
        (name, automaton) -> {
          if (name.startsWith(kind)) {
            found.put(
                name.substring(kind.length()),
                new Syntax.Relation(automaton.name(), automaton.states().get(0).body(), false));
          }
        });
    return found;
  }

  private Explainer(Symbols symbols, Scene scene) {
    this.symbols = symbols;
    this.scene = scene;
  }

  /** The first failed test of each alternative; none if the relation holds. */
  private List<FailedTest> explain(Syntax.Relation relation) {
    String name = relation.name().text();
    List<FailedTest> failed = answers.get(name);
    if (failed == null) {
      calls.add(name);
      failed = explain(relation.body());
      calls.remove(calls.size() - 1);
      answers.put(name, failed);
    }
    return failed;
  }

  private List<FailedTest> explain(Production production) {
    if (production instanceof Production.Test test) {
      List<String> unmet = unmet(test.term(), subject(test.target()));
      // The reader has made C of R, but the message should use the writer's own letter.
      String subject = test.quote().text().substring(1, test.quote().text().indexOf('=')).strip();
      return failedIf(
          !unmet.isEmpty(), test.quote(), subject + " does not meet " + String.join(", ", unmet));
    } else if (production instanceof Production.Search search) {
      return search(search);
    } else if (production instanceof Production.Unless unless) {
      return failedIf(explain(unless.body()).isEmpty(), unless.quote(), "what it rules out holds");
    } else if (production instanceof Production.Call call) {
      return explain(symbols.relation(call.name().text()));
    } else if (production instanceof Production.Sequence sequence) {
      for (Production item : sequence.items()) {
        List<FailedTest> failed = explain(item);
        if (!failed.isEmpty()) {
          return failed;
        }
      }
    } else if (production instanceof Production.Choice choice) {
      Set<FailedTest> all = new LinkedHashSet<>();
      for (Production alternative : choice.alternatives()) {
        List<FailedTest> failed = explain(alternative);
        if (failed.isEmpty()) {
          return failed;
        }
        all.addAll(failed);
      }
      return List.copyOf(all);
    }
    return List.of();
  }

  private List<FailedTest> search(Production.Search search) {
    for (int distance = 0; distance < Focus.SEARCH_LIMIT; distance++) {
      Lexeme neighbour = scene.neighbour(search.side(), distance);
      if (meets(search.wanted(), neighbour)) {
        return List.of();
      } else if (!neighbour.bits().and(Bits.of(Bits.EDGE)).isEmpty()) {
        break;
      } else if (meets(search.until(), neighbour)) {
        return failedIf(true, search.quote(), "the search stops at " + search.until().notation());
      }
    }
    return failedIf(true, search.quote(), "no neighbour on that side meets it");
  }

  private List<FailedTest> failedIf(boolean failed, Production.Quote quote, String reason) {
    return failed
        ? List.of(new FailedTest(quote.place(), List.copyOf(calls), quote.text(), reason))
        : List.of();
  }

  private Lexeme subject(Production.Target target) {
    return switch (target) {
      case C -> scene.regent();
      case D -> scene.dependant();
      case L1, L2, L3 ->
          scene.neighbour(Side.LEFT, target.ordinal() - Production.Target.L1.ordinal());
      case R1, R2, R3 ->
          scene.neighbour(Side.RIGHT, target.ordinal() - Production.Target.R1.ordinal());
    };
  }

  /** The smallest parts of a term that must hold and do not. */
  private List<String> unmet(Term term, Lexeme subject) {
    if (term instanceof Term.AllOf all) {
      return all.terms().stream().flatMap(member -> unmet(member, subject).stream()).toList();
    } else if (term instanceof Term.Named named
        && !symbols.isFeature(named.name().text())
        && symbols.set(named.name().text()) instanceof Term.AllOf members) {
      return unmet(members, subject).stream()
          .map(part -> part + " in " + named.notation())
          .toList();
    }
    return meets(term, subject) ? List.of() : List.of(term.notation());
  }

  private boolean meets(Term term, Lexeme subject) {
    Optional<Bits> mask = symbols.anyMask(term);
    if (mask.isPresent()) {
      return !mask.get().and(subject.bits()).isEmpty();
    } else if (term instanceof Term.Named set) {
      return meets(symbols.set(set.name().text()), subject);
    } else if (term instanceof Term.Word word) {
      return symbols.wordId(word.text()) == (word.isLemma() ? subject.lemma() : subject.form());
    } else if (term instanceof Term.Agrees agrees) {
      Bits shared = subject.bits().and(scene.regent().bits());
      return !symbols.anyMask(agrees.set().text()).orElseThrow().and(shared).isEmpty();
    } else if (term instanceof Term.Not not) {
      return !meets(not.term(), subject);
    } else if (term instanceof Term.AllOf all) {
      return all.terms().stream().allMatch(member -> meets(member, subject));
    }
    return ((Term.AnyOf) term).terms().stream().anyMatch(member -> meets(member, subject));
  }
}
