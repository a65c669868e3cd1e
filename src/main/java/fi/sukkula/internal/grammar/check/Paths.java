package fi.sukkula.internal.grammar.check;

import com.google.common.collect.ImmutableList;
import fi.sukkula.internal.grammar.syntax.Production;
import fi.sukkula.internal.grammar.syntax.Production.Action;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Numbers the paths through productions. A choice lists its alternatives' paths in order, a
 * sequence lists their combinations with the last item varying fastest, and mere tests count as one
 * path. The compiled code reports these numbers, and the move tables are indexed by them.
 */
public final class Paths {
  public static final int LIMIT = 20_000;

  /** An action, and the relation or state in whose text it stands. */
  public record Deed(Action action, String owner) {}

  private final Symbols symbols;
  private final IdentityHashMap<Production, Boolean> acting = new IdentityHashMap<>();
  private final IdentityHashMap<Production, Integer> counts = new IdentityHashMap<>();

  public Paths(Symbols symbols) {
    this.symbols = symbols;
  }

  /** Whether a path through it has an action; if not, it is a condition. */
  public boolean acts(Production production) {
    Boolean known = acting.get(production);
    if (known == null) {
      known = production instanceof Action || parts(production).stream().anyMatch(this::acts);
      acting.put(production, known);
    }
    return known;
  }

  /** How many paths it has, or {@link #LIMIT} + 1 if more than that. */
  public int count(Production production) {
    if (!acts(production)) {
      return 1;
    }
    Integer known = counts.get(production);
    if (known == null) {
      boolean adds = production instanceof Production.Choice;
      known = adds ? 0 : 1;
      for (Production part : parts(production)) {
        known = Math.min(LIMIT + 1, adds ? known + count(part) : known * count(part));
      }
      counts.put(production, known);
    }
    return known;
  }

  /** The actions of each path, by its number. */
  public List<List<Deed>> list(Production production, String owner) {
    if (!acts(production)) {
      return List.of(List.of());
    } else if (production instanceof Action action) {
      return List.of(List.of(new Deed(action, owner)));
    } else if (production instanceof Production.Call call) {
      return list(parts(call).get(0), call.name().text());
    }
    List<List<Deed>> paths = new ArrayList<>();
    if (production instanceof Production.Choice choice) {
      choice.alternatives().forEach(alternative -> paths.addAll(list(alternative, owner)));
      return paths;
    }
    List<List<Deed>> combined = List.of(List.of());
    for (Production item : parts(production)) {
      combined = combine(combined, list(item, owner));
    }
    return combined;
  }

  private static List<List<Deed>> combine(List<List<Deed>> heads, List<List<Deed>> tails) {
    List<List<Deed>> combined = new ArrayList<>();
    for (List<Deed> head : heads) {
      for (List<Deed> tail : tails) {
        combined.add(ImmutableList.<Deed>builder().addAll(head).addAll(tail).build());
      }
    }
    return combined;
  }

  /** What is under NOT only asks whether it would match, so its actions do not count. */
  private List<Production> parts(Production production) {
    if (production instanceof Production.Call call) {
      return List.of(symbols.relation(call.name().text()).body());
    } else if (production instanceof Production.Sequence sequence) {
      return sequence.items();
    } else if (production instanceof Production.Choice choice) {
      return choice.alternatives();
    }
    return List.of();
  }
}
