package fi.sukkula;

import fi.sukkula.format.Format;
import fi.sukkula.format.Position;
import fi.sukkula.grammar.Example;
import fi.sukkula.machine.Link;
import fi.sukkula.ranking.Derivations;
import fi.sukkula.tree.Arc;
import fi.sukkula.tree.Internal;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Segment;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Token;
import fi.sukkula.tree.Word;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the examples that stand beside a grammar's rules. */
@Internal
public final class ExampleRunner {
  private final Language language;
  private final Engine ruleOrder;

  /** Runs examples on this grammar. */
  public ExampleRunner(Language language) {
    this.language = language;
    this.ruleOrder = new Engine(language, false, 1);
  }

  /** Why the example fails; empty if it holds. */
  public Optional<String> failure(Example example) {
    return switch (example.kind()) {
      case EXAMPLE -> inRuleOrder(example);
      case ALLOW -> allowed(example);
      case REFUSE -> refused(example);
    };
  }

  private Optional<String> inRuleOrder(Example example) {
    List<String> forms = forms(example);
    List<Token> tokens = forms.stream().map(form -> new Token(form, 0, 0, true)).toList();
    Sentence sentence =
        ruleOrder
            .parse(
                new Segment(String.join(" ", forms), tokens, List.of(), List.of()), null, 1, null)
            .get(0);
    for (Word word : sentence.words()) {
      Example.Item wanted = example.words().get(word.id() - 1);
      if (word.headId() != wanted.head()
          || (wanted.head() != 0 && !word.function().equals(wanted.function()))) {
        StringBuilder brackets = new StringBuilder();
        Format.BRACKETS.write(sentence, new Position(1, 0), brackets);
        return Optional.of("rule order gives " + brackets.toString().strip());
      }
    }
    return Optional.empty();
  }

  private Optional<String> allowed(Example example) {
    List<Arc> arcs = derive(example);
    boolean used =
        example.relation().isEmpty() || arcs.stream().anyMatch(arc -> isBy(example, arc.rule()));
    return unlicensed(example, arcs)
        .or(
            () ->
                used
                    ? Optional.empty()
                    : Optional.of("the tree is licensed, but not by " + example.relation()));
  }

  private Optional<String> refused(Example example) {
    List<Arc> arcs = derive(example);
    int starred =
        IntStream.range(0, arcs.size())
            .filter(word -> isStarred(example, word))
            .findFirst()
            .orElseThrow();
    if (isBy(example, arcs.get(starred).rule())) {
      return Optional.of(example.relation() + " accepts " + example.words().get(starred).form());
    }
    return unlicensed(example, arcs);
  }

  private static Optional<String> unlicensed(Example example, List<Arc> arcs) {
    for (int word = 0; word < arcs.size(); word++) {
      Example.Item item = example.words().get(word);
      if (item.head() != 0
          && !isStarred(example, word)
          && !arcs.get(word).function().equals(item.function())) {
        return Optional.of("no rule attaches " + item.form() + " as " + item.function());
      }
    }
    return Optional.empty();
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
