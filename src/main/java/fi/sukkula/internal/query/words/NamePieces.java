package fi.sukkula.internal.query.words;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.tree.WordClass;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds tables and columns by the pieces of their names, through English and through synonyms. A
 * word may say only some of the pieces, and leave the rest to its neighbours.
 */
final class NamePieces {
  private static final int LONGEST_PHRASE = 3;
  private static final int MOST_PIECES = 12;
  private static final int SYNONYM = 3;
  private static final int BESIDE_A_WHOLE_NAME = 2;
  private static final List<String> GENERIC = WordList.FINNISH.words("name", "generic");
  private static final Pattern WORDS =
      Pattern.compile("\\p{Lu}+(?!\\p{Ll}{2})s?(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\p{Lu}|\\d+");

  private record Match(Sense.Named sense, int sign) {}

  private final Schema schema;
  private final WordForms morphology;
  private final ListMultimap<String, Match> byWord = ArrayListMultimap.create();
  private final Map<String, List<String>> lemmas = new HashMap<>();

  /** For each table and column, the Finnish that says most of its name. */
  private final SetMultimap<Part, Bilingual.Finnish> heads = LinkedHashMultimap.create();

  NamePieces(Schema schema, WordForms morphology) {
    this.schema = schema;
    this.morphology = morphology;
    for (Table table : schema.tables()) {
      index(
          table,
          table.name(),
          List.of(),
          (cost, missing) -> new Sense.Noun(table, null, cost, missing));
    }
    for (Step key : schema.foreignKeys()) {
      List<String> target =
          Stream.of(key.to().table().name(), key.to().name(), "id")
              .flatMap(name -> pieces(name).stream())
              .toList();
      index(
          key.from(),
          key.from().name(),
          target,
          (cost, missing) -> new Sense.Noun(key.to().table(), key, cost, missing));
    }
    for (Column column : schema.attributes()) {
      if (column.shape() != Column.Shape.FULL_NAME) {
        List<String> own = pieces(column.name());
        List<String> table =
            pieces(column.table().name()).stream()
                .filter(piece -> !GENERIC.contains(piece))
                .toList();
        boolean all =
            table.containsAll(own) && !column.equals(schema.layout(column.table()).label());
        index(
            column,
            column.name(),
            all ? List.of() : table,
            (cost, missing) -> new Sense.Attribute(column, cost, missing));
      }
    }
  }

  private List<String> pieces(String name) {
    return WORDS
        .matcher(Normalizer.normalize(name))
        .results()
        .map(word -> Names.lower(word.group()))
        .flatMap(word -> isFinnish(word) ? Stream.of(word) : Bilingual.WORDS.unglued(word).stream())
        .map(Bilingual.WORDS::listed)
        .limit(MOST_PIECES)
        .toList();
  }

  private boolean isFinnish(String piece) {
    return !lemmas(piece).isEmpty() && Bilingual.WORDS.ofEnglish(piece).isEmpty();
  }

  private List<String> lemmas(String piece) {
    return lemmas.computeIfAbsent(
        piece,
        word ->
            morphology.standardCandidates(word).stream()
                .filter(
                    candidate ->
                        candidate.origin() != Origin.GUESSED
                            && word.length() > 2
                            && candidate.reading().wordClass() != WordClass.PROPN)
                .map(candidate -> Names.lower(candidate.reading().lemma()))
                .distinct()
                .toList());
  }

  /** {@code implied} are the pieces that the table says already. */
  private void index(
      Part part,
      String name,
      List<String> implied,
      BiFunction<Integer, Integer, Sense.Named> sense) {
    List<String> pieces = pieces(name);
    int head =
        pieces.indexOf("of") > 0 && !GENERIC.contains(pieces.get(pieces.indexOf("of") - 1))
            ? pieces.indexOf("of") - 1
            : pieces.size() - 1;
    boolean unit =
        part instanceof Column column
            && !SchemaWords.unitOf(column).isEmpty()
            && pieces.size() > 1
            && pieces.get(head).length() <= 3;
    head -= unit ? 1 : 0;
    for (int from = 0; from < pieces.size(); from++) {
      for (int to = from + 1;
          to <= Math.min(pieces.size() - (unit ? 1 : 0), from + LONGEST_PHRASE);
          to++) {
        List<String> run = pieces.subList(from, to);
        int missing = 0;
        int generic = 0;
        for (int i = 0; i < pieces.size() - (unit ? 1 : 0); i++) {
          boolean said = (i >= from && i < to) || implied.contains(pieces.get(i));
          generic += !said && GENERIC.contains(pieces.get(i)) ? 1 : 0;
          missing |=
              said || GENERIC.contains(pieces.get(i)) ? 0 : i == head ? Sense.Named.HEAD : 2 << i;
        }
        boolean hollow =
            !(part instanceof Column own && !schema.isForeignKey(own))
                && GENERIC.containsAll(run)
                && run.size() < pieces.size();
        if (!implied.containsAll(run) && !hollow) {
          add(part, run, sense.apply(Math.min(generic, 1), missing));
        }
      }
    }
  }

  private void add(Part part, List<String> run, Sense.Named sense) {
    List<Bilingual.Finnish> translated = Bilingual.WORDS.ofEnglish(String.join(" ", run));
    for (Bilingual.Finnish word : translated) {
      byWord.put(
          Bilingual.undotted(word.word()),
          new Match(sense.dearer(word.rank() == 0 ? 0 : word.rank() < 3 ? 1 : 2), word.sign()));
      if (sense.missing() == 0) {
        heads.put(part, word);
      }
    }
    String piece = run.get(0);
    if (run.size() > 1 || (!translated.isEmpty() && lemmas(piece).isEmpty())) {
      return;
    }
    for (String lemma :
        Stream.concat(Stream.of(SchemaWords.spelledOut(piece)), lemmas(piece).stream())
            .distinct()
            .toList()) {
      byWord.put(Bilingual.undotted(lemma), new Match(sense.dearer(1), 0));
      for (Bilingual.Finnish synonym :
          (sense.missing() & Sense.Named.HEAD) == 0 && translated.isEmpty()
              ? Bilingual.WORDS.synonyms(lemma)
              : List.<Bilingual.Finnish>of()) {
        byWord.put(
            Bilingual.undotted(synonym.word()),
            new Match(sense.dearer(SYNONYM + Math.min(synonym.rank(), 3)), synonym.sign()));
      }
    }
  }

  /** The cheapest sense for each table and column, as a noun or a verb would have it. */
  List<Sense.Named> named(String lemma) {
    Map<Part, Sense.Named> best = new LinkedHashMap<>();
    Comparator<Sense.Named> order =
        Comparator.comparingInt((Sense.Named sense) -> Integer.bitCount(sense.missing()))
            .thenComparingInt(Sense.Named::cost);
    for (Match match : byWord.get(Bilingual.undotted(lemma))) {
      if (match.sign() == 0) {
        best.merge(match.sense().part(), match.sense(), BinaryOperator.minBy(order));
      }
    }
    // A student_id is no other kind of student than those of the table.
    Set<Part> tables =
        best.values().stream()
            .filter(sense -> sense.missing() == 0)
            .map(Sense.Named::part)
            .collect(Collectors.toSet());
    best.values()
        .removeIf(
            sense ->
                sense instanceof Sense.Noun noun
                    && noun.role() != null
                    && tables.contains(noun.table()));
    boolean whole =
        best.values().stream()
            .anyMatch(
                sense ->
                    sense.missing() == 0 && sense instanceof Sense.Noun && sense.cost() < SYNONYM);
    return best.values().stream()
        .map(sense -> whole && sense.missing() != 0 ? sense.dearer(BESIDE_A_WHOLE_NAME) : sense)
        .toList();
  }

  /** The columns whose large, or small, values an adjective stands for. */
  Set<Column> scaled(String adjective, boolean high) {
    Set<Column> columns = new LinkedHashSet<>();
    for (Match match : byWord.get(Bilingual.undotted(adjective))) {
      if (match.sign() == (high ? 1 : -1)
          && match.sense() instanceof Sense.Attribute attribute
          && attribute.column().isOrdered()
          && !schema.joinsBy(attribute.column())) {
        columns.add(attribute.column());
      }
    }
    return columns;
  }

  /** The Finnish for the whole of an English name, the most exact first. */
  List<Bilingual.Finnish> translations(Part part) {
    return List.copyOf(heads.get(part));
  }

  /** The Finnish of several words that some name may be called by. */
  Stream<String> phrases() {
    return heads.values().stream().map(Bilingual.Finnish::word).filter(word -> word.contains(" "));
  }
}
