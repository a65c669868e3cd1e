package fi.sukkula.internal.grammar.check;

import fi.sukkula.internal.grammar.syntax.Faults;
import fi.sukkula.internal.grammar.syntax.Name;
import fi.sukkula.internal.grammar.syntax.Place;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.internal.grammar.syntax.Term;
import fi.sukkula.machine.Bits;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Universal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each name in a grammar stands for, and the bits and ids given to features and words. */
public final class Symbols {

  public final Map<String, Syntax.Feature> features;
  public final Map<String, Syntax.NamedSet> sets;
  public final Map<String, Syntax.Function> functions;
  public final Map<String, Syntax.Relation> relations;
  public final Map<String, Syntax.Automaton> automata;
  public final Map<String, Name> roles;
  public final Syntax.@Nullable State interpretation;

  private final Map<String, Integer> bits =
      new HashMap<>(Map.of(Syntax.PHRASE, Bits.PHRASE, Syntax.EDGE, Bits.EDGE));
  private final Map<String, Integer> wordIds = new LinkedHashMap<>();
  private final Map<String, Optional<Bits>> setMasks = new HashMap<>();
  private final Map<String, Map<String, Syntax.State>> states = new HashMap<>();
  private final Faults faults;

  public Symbols(Syntax syntax, Faults faults) {
    this.faults = faults;
    features = index(syntax.features, Syntax.Feature::name, "feature");
    sets = index(syntax.sets, Syntax.NamedSet::name, "set");
    functions = index(syntax.functions, Syntax.Function::name, "function");
    relations = index(syntax.relations, Syntax.Relation::name, "relation");
    automata = index(syntax.automata, Syntax.Automaton::name, "automaton");
    roles = index(syntax.roles, name -> name, "role");
    interpretation = syntax.interpretations.isEmpty() ? null : syntax.interpretations.get(0);
    for (int i = 1; i < syntax.interpretations.size(); i++) {
      reportDuplicate(
          "interpretation",
          syntax.interpretations.get(i).name(),
          syntax.interpretations.get(0).name());
    }
    for (Syntax.Automaton automaton : syntax.automata) {
      index(automaton.states(), Syntax.State::name, "state");
    }
    for (Syntax.Feature feature : features.values()) {
      rejectBuiltIn(feature.name());
      allot(feature.name().text(), feature.name().place());
    }
    for (Syntax.NamedSet set : sets.values()) {
      rejectBuiltIn(set.name());
      Syntax.Feature twin = features.get(set.name().text());
      if (twin != null) {
        reportDuplicate("feature", set.name(), twin.name());
      }
    }
  }

  private <T> Map<String, T> index(List<T> declarations, Function<T, Name> nameOf, String kind) {
    Map<String, T> byName = new LinkedHashMap<>();
    for (T declaration : declarations) {
      T first = byName.putIfAbsent(nameOf.apply(declaration).text(), declaration);
      if (first != null) {
        reportDuplicate(kind, nameOf.apply(declaration), nameOf.apply(first));
      }
    }
    return byName;
  }

  private void reportDuplicate(String kind, Name name, Name first) {
    faults.add(
        name.place(),
        "duplicate " + kind + " " + name.text() + ", also declared at " + first.place());
  }

  private void rejectBuiltIn(Name name) {
    if (isBuiltIn(name.text())) {
      faults.add(name.place(), "duplicate feature " + name.text() + ", which is built in");
    }
  }

  static boolean isBuiltIn(String name) {
    return name.equals(Syntax.PHRASE) || name.equals(Syntax.EDGE);
  }

  private void allot(String name, Place place) {
    if (bits.putIfAbsent(name, bits.size()) == null && bits.size() == Bits.CAPACITY + 1) {
      faults.add(
          place, "a grammar has at most " + Bits.CAPACITY + " features and tested functions");
    }
  }

  /**
   * What {@code HAS:} may ask about: the functions, their labels without subtypes, and the
   * fallback's.
   */
  Set<String> kindsOfDependant() {
    Set<String> kinds = new HashSet<>(functions.keySet());
    functions
        .values()
        .forEach(
            function ->
                function.labels().forEach(label -> kinds.add(Universal.withoutSubtype(label))));
    kinds.add(Link.FRAGMENT.label());
    return kinds;
  }

  /** Gives a function or label the bit that says a constituent has such a dependant. */
  void allotFunction(Name function) {
    allot("HAS:" + function.text(), function.place());
  }

  /** What attaching a dependant so sets. */
  public Bits linkBits(Link link) {
    String label = Universal.withoutSubtype(link.label());
    return functionBits(link.function())
        .or(functions.containsKey(label) ? Bits.NONE : functionBits(label));
  }

  /** The bit of {@code HAS:dep}, which the machine's fallback sets too, if a test asks about it. */
  public Optional<Integer> fragmentBit() {
    return Optional.ofNullable(bits.get(Link.HAS_FRAGMENT));
  }

  /** What a dependant of this function or label sets; nothing if no test asks about it. */
  public Bits functionBits(String function) {
    Integer bit = bits.get("HAS:" + function);
    return bit == null ? Bits.NONE : Bits.of(bit);
  }

  /** Gives a function the bit that says a constituent is attached with it. */
  void allotAttachment(Name function) {
    allot("AS:" + function.text(), function.place());
  }

  /** That bit, if a test asks about it. */
  public Optional<Integer> attachmentBit(String function) {
    return Optional.ofNullable(bits.get("AS:" + function));
  }

  public boolean isFeature(String name) {
    return features.containsKey(name) || isBuiltIn(name);
  }

  public int bit(String feature) {
    return Objects.requireNonNull(bits.get(feature));
  }

  public int wordId(String word) {
    return wordIds.computeIfAbsent(word, unused -> wordIds.size() + 1);
  }

  public List<String> words() {
    return List.copyOf(wordIds.keySet());
  }

  public Term set(String name) {
    return Objects.requireNonNull(sets.get(name)).term();
  }

  public Syntax.Relation relation(String name) {
    return Objects.requireNonNull(relations.get(name));
  }

  /** The bits of which the term wants any one, if that is all that it says. */
  public Optional<Bits> anyMask(Term term) {
    if (term instanceof Term.Named named) {
      return anyMask(named.name().text());
    } else if (term instanceof Term.Has has) {
      return Optional.of(functionBits(has.function().text()));
    } else if (term instanceof Term.As as) {
      return attachmentBit(as.function().text()).map(Bits::of);
    } else if (term instanceof Term.AnyOf any) {
      Optional<Bits> union = Optional.of(Bits.NONE);
      for (Term member : any.terms()) {
        union = union.flatMap(sofar -> anyMask(member).map(sofar::or));
      }
      return union;
    }
    return Optional.empty();
  }

  public Optional<Bits> anyMask(String name) {
    if (isFeature(name)) {
      return Optional.of(Bits.of(bit(name)));
    }
    if (!setMasks.containsKey(name)) {
      setMasks.put(name, anyMask(set(name)));
    }
    return Objects.requireNonNull(setMasks.get(name));
  }

  /** An automaton's own states, then those that it uses and does not replace. */
  public Map<String, Syntax.State> statesOf(Syntax.Automaton automaton) {
    Map<String, Syntax.State> all = states.get(automaton.name().text());
    if (all == null) {
      all = new LinkedHashMap<>();
      for (Syntax.State state : automaton.states()) {
        all.putIfAbsent(state.name().text(), state);
      }
      states.put(automaton.name().text(), all);
      for (Name used : automaton.uses()) {
        Syntax.Automaton lender = automata.get(used.text());
        if (lender != null) {
          new LinkedHashMap<>(statesOf(lender)).forEach(all::putIfAbsent);
        }
      }
    }
    return all;
  }

  /** The automata that words start, in the order in which they are tried. */
  public List<Syntax.Automaton> startable() {
    return automata.values().stream().filter(automaton -> automaton.condition() != null).toList();
  }

  /** Every state as written, then the interpretation; its index here is its routine's number. */
  public List<Syntax.State> routines() {
    return Stream.concat(states().stream(), Stream.ofNullable(interpretation)).toList();
  }

  public List<Syntax.State> states() {
    return automata.values().stream().flatMap(automaton -> automaton.states().stream()).toList();
  }
}
