package fi.sukkula.internal.grammar.syntax;

import fi.sukkula.machine.Tables.Property;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A grammar's declarations as they were read, in file order, with no name yet resolved. */
public final class Syntax {
  /** The features that every grammar has without declaring them. */
  public static final String PHRASE = "phrase";

  public static final String EDGE = "edge";

  public final List<Feature> features = new ArrayList<>();
  public final List<NamedSet> sets = new ArrayList<>();
  public final List<Function> functions = new ArrayList<>();
  public final List<Relation> relations = new ArrayList<>();
  public final List<Automaton> automata = new ArrayList<>();
  public final List<Name> roles = new ArrayList<>();
  public final List<State> interpretations = new ArrayList<>();
  public final List<Name> models = new ArrayList<>();
  public final List<Name> bases = new ArrayList<>();
  public final List<Constraint> constraints = new ArrayList<>();
  public final List<Example> examples = new ArrayList<>();

  /** A feature without sources is one that only actions set. */
  public record Feature(Name name, List<Source> sources) {}

  public record Source(Property property, String value) {}

  public record NamedSet(Name name, Term term) {}

  /** The first label is the default. None is known of a declaration that could not be read. */
  public record Function(Name name, List<String> labels) {}

  /** A relation, or with {@code mayControl} shared productions, which may also change state. */
  public record Relation(Name name, Production body, boolean mayControl) {}

  /** An automaton without a condition is started by no word; others use its states. */
  public record Automaton(
      Name name, @Nullable Term condition, List<Name> uses, List<State> states) {}

  /** A state, or the interpretation, which is compiled like one. */
  public record State(Name name, Production body) {}

  /** A {@code FORBID:} or a {@code PREFER:}. */
  public record Constraint(Name name, boolean forbids, Production body) {}
}
