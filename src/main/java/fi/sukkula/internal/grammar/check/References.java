package fi.sukkula.internal.grammar.check;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import fi.sukkula.internal.grammar.syntax.Faults;
import fi.sukkula.internal.grammar.syntax.Name;
import fi.sukkula.internal.grammar.syntax.UnitParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which relation, set or automaton names which. Finds circles, and chains too long to follow. */
final class References {
  private final String kind;
  private final Faults faults;
  private final SetMultimap<String, Name> uses = LinkedHashMultimap.create();
  private final Map<String, Integer> depths = new HashMap<>();
  private final List<String> path = new ArrayList<>();
  private boolean sound = true;

  /** {@code kind} words the fault: "relations call each other". */
  References(String kind, Faults faults) {
    this.kind = kind;
    this.faults = faults;
  }

  void add(String user, Name used) {
    uses.put(user, used);
  }

  /** Reports the faults, and says whether the references are safe to follow recursively. */
  boolean check() {
    uses.keySet().forEach(this::depth);
    return sound;
  }

  private int depth(String name) {
    Integer known = depths.get(name);
    if (known != null) {
      return known;
    }
    path.add(name);
    int depth = 0;
    for (Name used : uses.get(name)) {
      int circleStart = path.indexOf(used.text());
      if (circleStart >= 0) {
        String circle = String.join(" -> ", path.subList(circleStart, path.size()));
        report(used, " in a circle: " + circle + " -> " + used.text());
      } else if (path.size() + depths.getOrDefault(used.text(), 0) > UnitParser.NESTING_LIMIT) {
        report(used, " more than " + UnitParser.NESTING_LIMIT + " deep");
      } else {
        depth = Math.max(depth, 1 + depth(used.text()));
      }
    }
    path.remove(path.size() - 1);
    depths.put(name, depth);
    return depth;
  }

  private void report(Name at, String problem) {
    sound = false;
    faults.add(at.place(), kind + problem);
  }
}
