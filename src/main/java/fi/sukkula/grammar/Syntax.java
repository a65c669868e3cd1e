package fi.sukkula.grammar;

import fi.sukkula.machine.Tables.Property;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A grammar's declarations as they were read, in file order, with no name yet resolved. */
final class Syntax {
  final List<Feature> features = new ArrayList<>();
  final List<NamedSet> sets = new ArrayList<>();
  final List<Function> functions = new ArrayList<>();
  final List<Relation> relations = new ArrayList<>();
  final List<Automaton> automata = new ArrayList<>();
  final List<Name> roles = new ArrayList<>();
  final List<State> interpretations = new ArrayList<>();
  final List<Name> models = new ArrayList<>();
  final List<Example> examples = new ArrayList<>();

  /** A feature without sources is one that only actions set. */
  record Feature(Name name, List<Source> sources) {}

  record Source(Property property, String value) {}

  record NamedSet(Name name, Term term) {}

  /** The first label is the default. None is known of a declaration that could not be read. */
  record Function(Name name, List<String> labels) {}

  /** A relation, or with {@code mayControl} shared productions, which may also change state. */
  record Relation(Name name, Production body, boolean mayControl) {}

  /** An automaton without a condition is started by no word; others use its states. */
  record Automaton(Name name, @Nullable Term condition, List<Name> uses, List<State> states) {}

  /** A state, or the interpretation, which is compiled like one. */
  record State(Name name, Production body) {}
}
