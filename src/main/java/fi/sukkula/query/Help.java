package fi.sukkula.query;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Vocabulary;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers "Mitä voin kysyä?" with each table, its columns and questions that suit it. */
record Help(
    Schema schema, Vocabulary vocabulary, WordForms morphology, Predicate<String> understood) {
  /** Trying the examples takes time. */
  private static final int MOST_WITH_EXAMPLES = 12;

  Answer.Rows answer(String question, Sentence tree) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Table table : schema.tables()) {
      String columns =
          schema.layout(table).columns().stream()
              .map(Column::name)
              .collect(Collectors.joining(", "));
      List<String> examples =
          rows.size() < MOST_WITH_EXAMPLES
              ? examples(table).filter(understood).toList()
              : List.of();
      rows.add(List.of(table.qualifiedName(), columns, String.join(" ", examples)));
    }
    return new Answer.Rows(
        question,
        tree,
        "",
        List.of(),
        List.of("taulu", "sarakkeet", "esimerkkejä"),
        List.copyOf(rows),
        false,
        "Tietokannan taulut, niiden sarakkeet ja kysymyksiä niistä");
  }

  private Stream<String> examples(Table table) {
    Optional<String> rows =
        vocabulary
            .nounFor(table)
            .or(() -> Optional.of("rivi").filter(unused -> schema.tables().size() == 1));
    Optional<String> number =
        schema.quantities(table).stream()
            .flatMap(column -> vocabulary.nounFor(column).stream())
            .findFirst();
    Optional<String> kind =
        schema.layout(table).columns().stream()
            .filter(
                column ->
                    column.kind() == Column.Kind.TEXT
                        && !schema.isUnique(column)
                        && !schema.isForeignKey(column))
            .flatMap(column -> vocabulary.nounFor(column).stream())
            .findFirst();
    Optional<String> counted = rows.flatMap(noun -> form(noun, Case.PARTITIVE));
    return Stream.of(
            counted.map(noun -> "Montako " + noun + " on?"),
            number.map(noun -> "Mikä on suurin " + noun + "?"),
            counted.flatMap(
                noun ->
                    kind.flatMap(by -> form(by, Case.GENITIVE))
                        .map(by -> "Montako " + noun + " on " + by + " mukaan?")))
        .flatMap(Optional::stream);
  }

  /** A table's name may be in the plural. */
  private Optional<String> form(String noun, Case wanted) {
    return morphology.analyze(noun).stream()
        .filter(reading -> reading.wordClass() == WordClass.NOUN)
        .limit(1)
        .flatMap(
            reading ->
                morphology
                    .inflect(
                        reading.lemma(),
                        WordClass.NOUN,
                        Features.of(wanted, GrammaticalNumber.SINGULAR))
                    .stream())
        .findFirst();
  }
}
