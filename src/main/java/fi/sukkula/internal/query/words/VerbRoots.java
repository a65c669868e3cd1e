package fi.sukkula.internal.query.words;

import com.google.common.base.Strings;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.WordClass;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the tables and columns that are named after a verb. */
record VerbRoots(SchemaWords names, WordForms morphology) {
  private static final List<String> AFTER_STEM = WordList.FINNISH.keys("ending", "stem");
  private static final List<String> AFTER_ROOT = WordList.FINNISH.keys("ending", "root");
  private static final Features PRESENT =
      Features.parse("Mood=Ind|Tense=Pres|VerbForm=Fin|Voice=Act");
  private static final Features THIRD_INFINITIVE =
      Features.parse("Case=Ill|InfForm=3|Number=Sing|VerbForm=Inf|Voice=Act");

  /** What shares a root with a verb: perustaa and perustamisvuosi, opettaa and opettaja. */
  Set<Part> derivedFrom(String verb) {
    Set<Part> parts = new LinkedHashSet<>();
    names.pieces.named(verb).stream()
        .filter(sense -> Integer.bitCount(sense.missing()) <= 1)
        .forEach(sense -> parts.add(sense.part()));
    List<String> strong =
        stems(verb, THIRD_INFINITIVE, PRESENT.with("Number", "Plur").with("Person", "3"));
    for (String stem : strong) {
      AFTER_STEM.forEach(ending -> parts.addAll(names.beginningWith(stem + ending)));
      AFTER_ROOT.forEach(ending -> parts.addAll(names.beginningWith(rootOf(stem) + ending)));
    }
    List<String> weak = stems(verb, PRESENT.with("Person", "1"), PRESENT.with("Person", "2"));
    for (String stem : Schema.joined(strong, weak)) {
      String root = rootOf(stem);
      if (root.length() >= SchemaWords.SHORTEST_ROOT) {
        // The tila of an order has nothing to do with tilata.
        names.beginningWith(root).stream()
            .filter(part -> !(isText(part) && names.namesOf(part).contains(root)))
            .forEach(parts::add);
      }
    }
    return parts;
  }

  /** What two forms of a verb have in common: anta of antamaan and antavat. */
  private List<String> stems(String verb, Features one, Features other) {
    List<String> others = morphology.inflect(verb, WordClass.VERB, other);
    return morphology.inflect(verb, WordClass.VERB, one).stream()
        .flatMap(
            form ->
                others.stream()
                    .limit(1)
                    .map(second -> Names.key(Strings.commonPrefix(form, second))))
        .filter(stem -> !stem.isEmpty())
        .toList();
  }

  private static String rootOf(String stem) {
    return stem.substring(0, stem.length() - 1);
  }

  private static boolean isText(Part part) {
    return part instanceof Column column && column.kind() == Column.Kind.TEXT;
  }
}
