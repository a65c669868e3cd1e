package fi.sukkula.internal.translate.english;

import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.internal.translate.english.EnglishTokens.Item;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.internal.translate.lexicon.Phrases;
import fi.sukkula.machine.Lexeme;
import fi.sukkula.machine.Parse;
import fi.sukkula.machine.Program;
import fi.sukkula.machine.Programs;
import fi.sukkula.machine.RuleOrder;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the English grammar in rule order, on one choice of readings after another. */
public final class EnglishParser {
  /** The class to which the build compiles {@code english/}. */
  private static final Program GRAMMAR = Programs.named("fi.sukkula.compiled.English");

  private static final int MOST_CHOICES = 100_000;

  private final List<Item> items;
  private final Segment segment;
  private final List<List<Lexeme>> lexemes = new ArrayList<>();
  private final int[] chosen;

  /** The words in the order in which their readings change; members of verbs last. */
  private final List<Integer> turning;

  private @Nullable Sentence nearest;
  private long fewestPieces = Long.MAX_VALUE;
  private @Nullable Outside obstacle;
  private boolean literalTried;

  public EnglishParser(List<Item> items, String text) {
    this.items = withoutVerbsAfterArticles(items);
    this.segment =
        new Segment(
            text,
            items.stream().map(item -> new Token(item.form(), 0, 0, true)).toList(),
            List.of(),
            List.of());
    this.chosen = new int[items.size()];
    for (Item item : this.items) {
      lexemes.add(
          item.readings().stream()
              .map(reading -> GRAMMAR.lexeme(item.form(), reading, Set.of()))
              .toList());
    }
    turning =
        IntStream.range(0, items.size())
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(at -> items.get(at).mayBeMember())
                    .thenComparing(Comparator.reverseOrder()))
            .toList();
  }

  /** This only saves time: the grammar would refuse those readings. */
  private static List<Item> withoutVerbsAfterArticles(List<Item> items) {
    List<Item> kept = new ArrayList<>(items);
    for (int at = 1; at < items.size(); at++) {
      List<Reading> others =
          items.get(at).readings().stream()
              .filter(reading -> reading.wordClass() != WordClass.VERB)
              .toList();
      if (!others.isEmpty()
          && items.get(at - 1).readings().stream()
              .allMatch(reading -> reading.wordClass() == WordClass.DET)) {
        kept.set(at, new Item(items.get(at).form(), others));
      }
    }
    return kept;
  }

  /** What the transfer makes of the first whole tree that it does not refuse. */
  public <T> T first(Function<Sentence, T> transfer) {
    for (int tried = 0; tried < MOST_CHOICES; tried++) {
      Parse parse =
          RuleOrder.parse(
              GRAMMAR,
              IntStream.range(0, chosen.length)
                  .mapToObj(at -> lexemes.get(at).get(chosen[at]))
                  .toList(),
              null);
      long pieces = parse.arcs().stream().filter(arc -> arc.rule() == null).count();
      if (pieces == 1) {
        try {
          return transfer.apply(sentence(parse));
        } catch (Outside e) {
          // What is wrong with the first literal reading tells the most.
          obstacle = obstacle == null || (!literalTried && !hasMember()) ? e : obstacle;
          literalTried |= !hasMember();
        }
      } else if (pieces < fewestPieces) {
        fewestPieces = pieces;
        nearest = sentence(parse);
      }
      if (!advance()) {
        throw obstacle != null ? obstacle : unjoined(Objects.requireNonNull(nearest));
      }
    }
    throw new Outside("the sentence has too many ambiguous words; split it");
  }

  private boolean hasMember() {
    return IntStream.range(0, chosen.length)
        .anyMatch(at -> chosen[at] == 0 && items.get(at).mayBeMember());
  }

  private boolean advance() {
    for (int at : turning) {
      chosen[at] = (chosen[at] + 1) % lexemes.get(at).size();
      if (chosen[at] > 0) {
        return true;
      }
    }
    return false;
  }

  private Sentence sentence(Parse parse) {
    return new Sentence(
        segment,
        IntStream.range(0, chosen.length)
            .mapToObj(at -> items.get(at).readings().get(chosen[at]))
            .toList(),
        parse.arcs(),
        0);
  }

  private Outside unjoined(Sentence tree) {
    for (int at = 1; at < items.size(); at++) {
      boolean afterNoun =
          items.get(at - 1).readings().stream()
              .anyMatch(reading -> reading.wordClass() == WordClass.NOUN);
      if (afterNoun
          && items.get(at).readings().stream()
              .anyMatch(reading -> reading.features().value("PronType").isPresent())) {
        return new Outside(
            "unknown construction: a relative clause, after '" + items.get(at - 1).form() + "'");
      }
    }
    Word piece =
        tree.root().dependants().stream()
            .filter(word -> word.rule().isEmpty())
            .min(Comparator.comparing(word -> word.wordClass() == WordClass.PUNCT))
            .orElseThrow();
    String text = Phrases.text(piece);
    return new Outside(
        "unknown construction: no rule joins '"
            + (text.isEmpty() ? piece.form() : text)
            + "' to '"
            + tree.root().form()
            + "'");
  }
}
