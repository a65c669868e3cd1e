package fi.sukkula.internal.grammar.syntax;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import fi.sukkula.machine.Tables.Property;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays a grammar that says {@code EXTENDS:Finnish} over the built-in one. */
public final class Extension {
  /** In a declaration that replaces a built-in one, it stands for that one. */
  public static final String INHERITED = "INHERITED";

  private static final Syntax.Source INHERITED_SOURCES =
      new Syntax.Source(Property.FUNCTION, INHERITED);

  /** Read once, since the workbench compiles at every save. */
  private static final class BuiltIn {
    static final Syntax SYNTAX = read();

    private static Syntax read() {
      Map<String, String> files = new LinkedHashMap<>();
      GrammarFiles.builtIn().forEach((name, text) -> files.put(Place.BUILT_IN + name, text));
      return SyntaxReader.read(files, new Faults(Path.of("")));
    }
  }

  private Extension() {}

  /** The grammar with all that it inherits. */
  public static Syntax resolve(Syntax own, Faults faults) {
    for (Name base : own.bases) {
      if (!base.text().equals("Finnish")) {
        faults.add(
            base.place(), "unknown grammar " + base.text() + "; only Finnish can be extended");
      }
    }
    Syntax all = own.bases.isEmpty() ? own : over(BuiltIn.SYNTAX, own);
    for (Syntax.Feature feature : all.features) {
      if (feature.sources().contains(INHERITED_SOURCES)) {
        faults.add(
            feature.name().place(), "there is no feature " + feature.name().text() + " to inherit");
      }
    }
    return all;
  }

  private static Syntax over(Syntax base, Syntax own) {
    Syntax all = new Syntax();
    Set<String> features = names(own.features, Syntax.Feature::name);
    Set<String> sets = names(own.sets, Syntax.NamedSet::name);
    all.features.addAll(
        merged(base.features, own.features, Syntax.Feature::name, Extension::feature));
    all.features.removeIf(
        feature -> feature.name().place().isBuiltIn() && sets.contains(feature.name().text()));
    all.sets.addAll(
        merged(
            base.sets,
            own.sets,
            Syntax.NamedSet::name,
            (old, set) -> new Syntax.NamedSet(set.name(), filled(set.term(), old.term()))));
    all.sets.removeIf(
        set -> set.name().place().isBuiltIn() && features.contains(set.name().text()));
    all.functions.addAll(
        merged(base.functions, own.functions, Syntax.Function::name, Extension::function));
    all.relations.addAll(
        merged(
            base.relations,
            own.relations,
            Syntax.Relation::name,
            (old, relation) ->
                new Syntax.Relation(
                    relation.name(), filled(relation.body(), old.body()), relation.mayControl())));
    List<Syntax.Automaton> automata =
        merged(base.automata, own.automata, Syntax.Automaton::name, Extension::automaton);
    // A new automaton would never start if the built-in ones, which take every word, came first.
    all.automata.addAll(automata.subList(base.automata.size(), automata.size()));
    all.automata.addAll(automata.subList(0, base.automata.size()));
    all.roles.addAll(merged(base.roles, own.roles, name -> name, (old, role) -> role));
    all.interpretations.addAll(
        own.interpretations.isEmpty()
            ? base.interpretations
            : Lists.transform(
                own.interpretations, roles -> state(base.interpretations.get(0), roles)));
    all.constraints.addAll(
        merged(
            base.constraints,
            own.constraints,
            Syntax.Constraint::name,
            (old, constraint) -> constraint));
    all.models.addAll(own.models.isEmpty() ? base.models : own.models);
    all.examples.addAll(own.examples);
    all.bases.addAll(own.bases);
    return all;
  }

  private static <T> Set<String> names(List<T> declarations, Function<T, Name> name) {
    return declarations.stream().map(name).map(Name::text).collect(Collectors.toSet());
  }

  /** A replacement takes the old one's place. A second one is left for the checker to report. */
  private static <T> List<T> merged(
      List<T> base, List<T> own, Function<T, Name> name, BinaryOperator<T> replacing) {
    List<T> all = new ArrayList<>(base);
    for (T declaration : own) {
      int old =
          Iterables.indexOf(
              all,
              other ->
                  name.apply(other).place().isBuiltIn()
                      && name.apply(other).text().equals(name.apply(declaration).text()));
      if (old < 0) {
        all.add(declaration);
      } else {
        all.set(old, replacing.apply(all.get(old), declaration));
      }
    }
    return all;
  }

  private static Syntax.Feature feature(Syntax.Feature old, Syntax.Feature own) {
    return new Syntax.Feature(
        own.name(),
        own.sources().stream()
            .flatMap(
                source ->
                    source.equals(INHERITED_SOURCES) ? old.sources().stream() : Stream.of(source))
            .toList());
  }

  private static Syntax.Function function(Syntax.Function old, Syntax.Function own) {
    return new Syntax.Function(
        own.name(),
        own.labels().stream()
            .flatMap(label -> label.equals(INHERITED) ? old.labels().stream() : Stream.of(label))
            .toList());
  }

  /** It keeps the built-in name, so that several files may each add their states. */
  private static Syntax.Automaton automaton(Syntax.Automaton old, Syntax.Automaton own) {
    return new Syntax.Automaton(
        old.name(),
        own.condition() == null
            ? old.condition()
            : old.condition() == null ? own.condition() : filled(own.condition(), old.condition()),
        own.uses().isEmpty() ? old.uses() : own.uses(),
        merged(old.states(), own.states(), Syntax.State::name, Extension::state));
  }

  private static Syntax.State state(Syntax.State old, Syntax.State own) {
    return new Syntax.State(own.name(), filled(own.body(), old.body()));
  }

  private static Production filled(Production own, Production old) {
    if (own instanceof Production.Call call && call.name().text().equals(INHERITED)) {
      return old;
    } else if (own instanceof Production.Unless unless) {
      return new Production.Unless(filled(unless.body(), old), unless.quote());
    } else if (own instanceof Production.Sequence sequence) {
      return ProductionReader.sequenceOf(
          sequence.items().stream().map(item -> filled(item, old)).toList());
    } else if (own instanceof Production.Choice choice) {
      return new Production.Choice(
          choice.alternatives().stream().map(item -> filled(item, old)).toList());
    }
    return own;
  }

  private static Term filled(Term own, Term old) {
    if (own instanceof Term.Named named && named.name().text().equals(INHERITED)) {
      return old;
    } else if (own instanceof Term.Not not) {
      return new Term.Not(filled(not.term(), old));
    } else if (own instanceof Term.AllOf all) {
      return new Term.AllOf(all.terms().stream().map(term -> filled(term, old)).toList());
    } else if (own instanceof Term.AnyOf any) {
      return new Term.AnyOf(any.terms().stream().map(term -> filled(term, old)).toList());
    }
    return own;
  }
}
