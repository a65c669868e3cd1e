package fi.sukkula;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.grammar.emit.Compilation;
import fi.sukkula.internal.grammar.syntax.Example;
import fi.sukkula.internal.grammar.tools.ExampleRunner;
import fi.sukkula.machine.Crossing;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Move;
import fi.sukkula.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FinnishGrammarTest {
  private static final Path TEACHING = Path.of("examples/teaching");
  private static final List<Parser> PARSERS =
      List.of(
          Parser.finnish(),
          Parser.builder().ruleOrder().build(),
          Parser.builder().grammar(TEACHING).build());

  @TestFactory
  Stream<DynamicTest> examplesBesideTheRulesHold() {
    return Stream.concat(examples(Path.of("."), null), examples(TEACHING, TEACHING));
  }

  private static Stream<DynamicTest> examples(Path source, Path grammar) {
    ExampleRunner runner = new ExampleRunner(Language.load(grammar, null, null), false);
    return Compilation.of(source).examples().stream()
        .map(
            example ->
                DynamicTest.dynamicTest(
                    example.place().toString(),
                    () -> assertThat(runner.failure(example)).as("%s", example.place()).isEmpty()));
  }

  @Test
  void everyStrictRelationHasAnExampleThatItRefuses() {
    Compilation finnish = Compilation.of(Path.of("."));
    List<String> strict =
        finnish.tables().routines().stream()
            // Brackets cannot show a crossing arc.
            .filter(
                routine ->
                    !Crossing.STATES.contains(finnish.tables().stateNames().get(routine.name())))
            .flatMap(routine -> routine.moves().stream())
            .map(Move::link)
            .filter(Objects::nonNull)
            .filter(Link::isStrict)
            .map(link -> link.rule().name())
            .distinct()
            .toList();
    assertThat(strict).hasSizeGreaterThan(50);
    assertThat(
            finnish.examples().stream()
                .filter(example -> example.kind() == Example.Kind.REFUSE)
                .map(Example::relation))
        .containsAll(strict);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "((Nuorena)Adverbial (poika)Subject heitti (kiekkoa)Object (.)Punctuation)",
        "((Poika)Subject heitti (nuorena)Adverbial (kiekkoa)Object (.)Punctuation)",
        "(Heittikö (poika)Subject (nuorena)Adverbial (kiekkoa)Object (?)Punctuation)",
        "((Kiekkoako)Object (poika)Subject heitti (nuorena)Adverbial (?)Punctuation)",
        "((Sairaana)Adverbial (tyttö)Subject luki (kirjaa)Object)",
        "((Opettaja)Subject soitti (lapsena)Adverbial (viulua)Object)",
        "(Maalasiko (isä)Subject (vanhana)Adverbial (taloa)Object)",
        "((Maitoako)Object (kissa)Subject joi (pienenä)Adverbial)",
        "((Poika)Subject heitti (kiekon)Object)",
        "(Heitä (kiekko)Object (!)Punctuation)",
        "((Kiekko)Object heitettiin)"
      })
  void thePapersWordOrdersGetThePapersFunctions(String tree) {
    String text = tree.replaceAll("\\)\\p{L}*|\\(", "").replaceAll(" ([.?!])", "$1");
    for (Parser parser : PARSERS) {
      assertThat(Trees.brackets(parser.parse(text).get(0))).isEqualTo(tree);
    }
  }
}
