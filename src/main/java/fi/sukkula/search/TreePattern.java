package fi.sukkula.search;

import fi.sukkula.internal.search.Hit;
import fi.sukkula.internal.search.ParsedTree;
import fi.sukkula.internal.search.Query;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A compiled pattern in the query language of dep_search. Immutable, and safe to share between
 * threads.
 *
 * <pre>{@code
 * TreePattern waiting = TreePattern.compile("L=odottaa >obj Case=Par{what}");
 * waiting.find(sentence).forEach(match -> System.out.println(match.nodes().get("what")));
 * }</pre>
 */
public final class TreePattern {
  private final String text;
  private final Query query;

  private TreePattern(String text) {
    this.text = text;
    this.query = Query.of(text);
  }

  /**
   * Reads a pattern.
   *
   * @throws fi.sukkula.io.InputException if it is faulty, with the cause, the pattern and a caret,
   *     a line each
   */
  public static TreePattern compile(String pattern) {
    return new TreePattern(pattern);
  }

  /** The names of its named nodes. */
  public List<String> names() {
    return query.names();
  }

  /**
   * A match for each word that the first node takes, in sentence order.
   *
   * @throws fi.sukkula.io.InputException if a regular expression takes too long on a word
   */
  public List<Match> find(Sentence sentence) {
    return query.find(new ParsedTree(sentence, 1)).stream()
        .map(hit -> match(hit, sentence.words()))
        .toList();
  }

  private Match match(Hit hit, List<Word> words) {
    Map<String, Word> nodes = new LinkedHashMap<>();
    for (int slot = 0; slot < hit.named().length; slot++) {
      if (hit.named()[slot] >= 0) {
        nodes.put(names().get(slot), words.get(hit.named()[slot]));
      }
    }
    return new Match(words.get(hit.word()), nodes);
  }

  /** The pattern as it was given. */
  @Override
  public String toString() {
    return text;
  }
}
