package fi.sukkula.internal.grammar.tools;

import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.engine.Mode;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.grammar.syntax.Example;
import fi.sukkula.internal.ranking.training.Derivations;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.machine.Link;
import fi.sukkula.tree.Arc;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the examples that stand beside a grammar's rules. */
public final class ExampleRunner {
  /** Why an example fails, and the words whose arcs are not as it has them. */
  public record Failure(String reason, List<Difference> differences) {}

  /** A word, counted from 1, with its arc in the example and in the grammar's tree. */
  public record Difference(int word, Example.Item expected, Example.Item actual) {}

  private final Language language;
  private final Engine engine;

  /** If {@code ranked}, an {@code EXAMPLE} is held to the grammar's own control. */
  public ExampleRunner(Language language, boolean ranked) {
    this.language = language;
    this.engine = ranked ? Engine.of(language) : Engine.of(language, Mode.RULE_ORDER, 1);
  }

  /** Why the example fails; empty if it holds. */
  public Optional<Failure> failure(Example example) {
    return switch (example.kind()) {
      case EXAMPLE -> parsed(example);
      case ALLOW -> allowed(example);
      case REFUSE -> refused(example);
    };
  }

  private Optional<Failure> parsed(Example example) {
    List<String> forms = forms(example);
    List<Token> tokens = forms.stream().map(form -> new Token(form, 0, 0, true)).toList();
    Sentence sentence =
        engine.parse(new Segment(String.join(" ", forms), tokens, List.of(), List.of()), null);
    List<Arc> arcs =
        sentence.words().stream()
            .map(word -> new Arc(word.holderId(), word.function(), word.label(), null))
            .toList();
    List<Difference> differences = differences(example, arcs);
    if (differences.isEmpty()) {
      return Optional.empty();
    }
    StringBuilder brackets = new StringBuilder();
    Format.BRACKETS.write(sentence, new Position(1, 0), brackets);
    return Optional.of(
        new Failure(
            (engine.isRanked() ? "ranking gives " : "rule order gives ")
                + brackets.toString().strip(),
            differences));
  }

  private Optional<Failure> allowed(Example example) {
    List<Arc> arcs = derive(example);
    Optional<Failure> unlicensed = unlicensed(example, arcs);
    if (unlicensed.isPresent()
        || example.relation().isEmpty()
        || arcs.stream().anyMatch(arc -> isBy(example, arc.rule()))) {
      return unlicensed;
    }
    return Optional.of(
        new Failure("the tree is licensed, but not by " + example.relation(), List.of()));
  }

  private Optional<Failure> refused(Example example) {
    List<Arc> arcs = derive(example);
    int starred =
        IntStream.range(0, arcs.size())
            .filter(word -> isStarred(example, word))
            .findFirst()
            .orElseThrow();
    if (isBy(example, arcs.get(starred).rule())) {
      return Optional.of(
          new Failure(
              example.relation() + " accepts " + example.words().get(starred).form(),
              List.of(difference(example, starred, arcs.get(starred)))));
    }
    return unlicensed(example, arcs);
  }

  private static Optional<Failure> unlicensed(Example example, List<Arc> arcs) {
    List<Difference> differences = differences(example, arcs);
    return differences.stream()
        .map(Difference::expected)
        .filter(item -> item.head() != 0)
        .findFirst()
        .map(
            item ->
                new Failure(
                    "no rule attaches " + item.form() + " as " + item.function(), differences));
  }

  private static List<Difference> differences(Example example, List<Arc> arcs) {
    return IntStream.range(0, arcs.size())
        .filter(word -> !isStarred(example, word))
        .mapToObj(word -> difference(example, word, arcs.get(word)))
        .filter(pair -> !pair.expected().equals(pair.actual()))
        .toList();
  }

  private static Difference difference(Example example, int word, Arc arc) {
    Example.Item expected = example.words().get(word);
    String function = arc.head() == 0 ? "" : arc.function();
    return new Difference(
        word + 1, expected, new Example.Item(expected.form(), arc.head(), function));
  }

  /** Tries to get every function right, and then to use the example's relation where it may. */
  private List<Arc> derive(Example example) {
    List<Integer> heads = example.words().stream().map(Example.Item::head).toList();
    return Derivations.cheapest(
            language.dictionary().open(forms(example)),
            heads,
            (word, link) -> cost(example, word, link))
        .arcs();
  }

  private static float cost(Example example, int word, Link link) {
    float otherRelation = isBy(example, link.rule()) ? 0 : 0.01f;
    if (isStarred(example, word)) {
      return otherRelation;
    } else if (!link.function().equals(example.words().get(word).function())) {
      return 1;
    }
    return example.kind() == Example.Kind.ALLOW ? otherRelation : 0;
  }

  /** A strict relation that a lenient one calls does not count as itself. */
  private static boolean isBy(Example example, @Nullable Rule rule) {
    return rule != null
        && rule.name().equals(example.relation())
        && rule.lenient() == example.lenient();
  }

  private static boolean isStarred(Example example, int word) {
    return example.words().get(word).function().equals(Example.STARRED);
  }

  private static List<String> forms(Example example) {
    return example.words().stream().map(Example.Item::form).toList();
  }
}
