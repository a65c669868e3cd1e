package fi.sukkula.internal.morphology.paradigm;

import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code lexicon/paradigms.txt}, whose opening comment gives the notation, into the network
 * that {@link Walker} and {@link EntryForms} walk. Nothing is expanded into full forms.
 */
public final class Paradigms {
  public static final Paradigms FINNISH = new Paradigms(Lines.ofLexicon("paradigms.txt"));

  /** The word is whole. */
  public final Paradigm end;

  /** Another compound part follows. */
  final Paradigm join;

  final Endings endings;

  private final List<Paradigm> all = new ArrayList<>();
  private final Map<String, List<Paradigm>> variants = new HashMap<>();
  private final Map<String, Paradigm> sets = new HashMap<>();
  private final Map<Character, Gradation> gradations = new HashMap<>();
  private final List<String> derivations = new ArrayList<>();

  private Paradigms(Lines lines) {
    end = set("end");
    join = set("join");
    Paradigm current = end;
    while (lines.next()) {
      List<String> fields = lines.fields();
      switch (fields.get(0)) {
        case "gradation" -> {
          char letter = fields.get(1).charAt(0);
          gradations.put(letter, new Gradation(letter, fields.get(2), letters(fields.get(3))));
        }
        case "set", "class" -> current = declare(fields);
        default -> readSteps(current, fields);
      }
    }
    for (Paradigm target : sets.values()) {
      if (target.declared.isEmpty() && target.finish() == 0) {
        copyLastVariant(target);
      }
    }
    for (Paradigm paradigm : all) {
      paradigm.finish();
    }
    markJoining();
    endings = new Endings(all, end);
  }

  private void markJoining() {
    join.mayJoin = true;
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Paradigm paradigm : all) {
        for (int i = 0; i < paradigm.steps.length && !paradigm.mayJoin; i++) {
          paradigm.mayJoin = paradigm.steps[i].next().mayJoin;
          changed |= paradigm.mayJoin;
        }
      }
    }
  }

  public Paradigm numbered(int number) {
    return all.get(number);
  }

  private Paradigm create(String name) {
    Paradigm paradigm = new Paradigm(all.size(), name);
    all.add(paradigm);
    return paradigm;
  }

  /** The variants of a class, or the one set of that name; none if the name is unknown. */
  public List<Paradigm> variants(String name) {
    return variants.getOrDefault(name, List.of());
  }

  /** The set that steps reach under this name. */
  Paradigm set(String name) {
    Paradigm set = sets.get(name);
    if (set == null) {
      set = create(name);
      sets.put(name, set);
    }
    return set;
  }

  public @Nullable Gradation gradation(char letter) {
    return gradations.get(letter);
  }

  private Paradigm declare(List<String> fields) {
    String name = fields.get(1);
    Paradigm paradigm = fields.get(0).equals("set") ? set(name) : create(name);
    List<Paradigm> list = new ArrayList<>(variants(name));
    paradigm.key = name + "." + list.size();
    list.add(paradigm);
    variants.put(name, list);
    for (String field : fields.subList(2, fields.size())) {
      if (field.startsWith("skip:")) {
        paradigm.skip = Integer.parseInt(field.substring("skip:".length()));
      } else if (field.startsWith("ends:")) {
        paradigm.fits = List.of(field.substring("ends:".length()).split(","));
      } else {
        paradigm.lemmaIsWeak = field.startsWith("<");
        paradigm.lemmaEnding = letters(field);
        paradigm.endsInHarmony = paradigm.lemmaEnding.indexOf('A') >= 0;
      }
    }
    return paradigm;
  }

  /** A step that leads to a class means its last variant, which is the general one. */
  private void copyLastVariant(Paradigm target) {
    List<Paradigm> list = variants(target.name);
    if (list.isEmpty()) {
      throw new IllegalStateException("paradigms.txt: no set is named " + target.name);
    }
    target.declared.addAll(list.get(list.size() - 1).declared);
  }

  private void readSteps(Paradigm from, List<String> fields) {
    List<String> step = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      String field = fields.get(i);
      boolean last = field.endsWith(";");
      step.add(last ? field.substring(0, field.length() - 1) : field);
      if (last || i == fields.size() - 1) {
        if (step.get(0).equals("like")) {
          List<Paradigm> models = variants(step.get(1));
          from.declared.addAll(models.get(models.size() - 1).declared);
        } else {
          readStep(from, step);
        }
        step.clear();
      }
    }
  }

  private void readStep(Paradigm from, List<String> fields) {
    String letters = letters(fields.get(0));
    long tags = 0;
    int cost = 0;
    int guards = fields.get(0).startsWith("<") ? State.WEAK : State.STRONG;
    int clears = 0;
    int gives = State.GRADES;
    int derivation = 0;
    for (int i = 2; i < fields.size(); i++) {
      String field = fields.get(i);
      if (field.startsWith("if:")) {
        guards |= guards(field.substring("if:".length()));
      } else if (field.indexOf('=') > 0) {
        tags = Tags.parse(field);
      } else if (field.indexOf(':') > 0) {
        if (!derivations.contains(field)) {
          derivations.add(field);
        }
        derivation = derivations.indexOf(field) + 1;
        clears |= State.CLASSES | State.SHORT;
        gives |= guards(field.substring(0, field.indexOf(':'))) | State.LONG | State.PLAIN;
      } else {
        cost = Integer.parseInt(field);
      }
    }
    if ((tags & Tags.DEGREE) != 0) {
      clears |= State.PLAIN;
    }
    // A written back vowel decides the harmony of what follows: merihän, but mertahan.
    if (letters.indexOf('a') >= 0 || letters.indexOf('o') >= 0) {
      clears |= State.FRONT;
      gives |= State.BACK;
    }
    int classes = (guards & State.CLASSES) == 0 ? State.CLASSES : guards & State.CLASSES;
    int needs = guards & ~State.CLASSES;
    long settled = Tags.settled(tags);
    for (String next : fields.get(1).split(",")) {
      from.declared.add(
          new Step(
              letters,
              letters.length(),
              set(next),
              tags,
              settled,
              cost,
              classes,
              needs,
              clears,
              gives,
              derivation));
    }
  }

  private static int guards(String names) {
    int guards = 0;
    for (String name : names.split(",")) {
      guards |=
          switch (name) {
            case "short" -> State.SHORT;
            case "long" -> State.LONG;
            case "plain" -> State.PLAIN;
            default -> State.of(WordClass.valueOf(name));
          };
    }
    return guards;
  }

  private static String letters(String field) {
    String letters = field.startsWith("<") ? field.substring(1) : field;
    return letters.equals("0") ? "" : letters;
  }
}
