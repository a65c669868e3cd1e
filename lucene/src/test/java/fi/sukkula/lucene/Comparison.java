package fi.sukkula.lucene;

import fi.sukkula.Conllu;
import fi.sukkula.Parser;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.fi.FinnishAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Prints how fast two analyzers are on a text, and how well they group the forms of a treebank's
 * lemmas.
 */
public final class Comparison {
  private Comparison() {}

  /** Takes a treebank and a text with a document on each line. */
  public static void main(String[] args) throws IOException {
    List<Sentence> gold = Conllu.read(Path.of(args[0]));
    List<String> lines = Files.readAllLines(Path.of(args[1]));
    System.out.println(
        "| Analyzer | Precision | Recall | F1 | Words a second |\n| --- | ---: | ---: | ---: | ---: |");
    report("SukkulaAnalyzer", new SukkulaAnalyzer(), gold, lines);
    report(
        "the same with ruleOrder()",
        new SukkulaAnalyzer(
            Parser.builder().ruleOrder().build(), Morphology.finnish(), LemmaFilter.Extra.PARTS),
        gold,
        lines);

    report(
        "the same with fast()",
        new SukkulaAnalyzer(
            Parser.builder().fast().build(), Morphology.finnish(), LemmaFilter.Extra.PARTS),
        gold,
        lines);
    report("FinnishAnalyzer", new FinnishAnalyzer(CharArraySet.EMPTY_SET), gold, lines);
  }

  private static void report(
      String name, Analyzer analyzer, List<Sentence> gold, List<String> lines) throws IOException {
    Set<List<String>> words = new HashSet<>();
    for (Sentence sentence : gold) {
      Map<Integer, String> terms = terms(analyzer, sentence.text());
      for (Word word : sentence.words()) {
        if (word.form().chars().allMatch(Character::isLetter) && terms.containsKey(word.start())) {
          words.add(
              List.of(
                  word.form().toLowerCase(Locale.ROOT),
                  word.lemma().toLowerCase(Locale.ROOT),
                  terms.get(word.start())));
        }
      }
    }
    double right = pairs(words, word -> word.subList(1, 3));
    double precision = 100 * right / pairs(words, word -> word.get(2));
    double recall = 100 * right / pairs(words, word -> word.get(1));
    long start = System.nanoTime();
    long count = 0;
    for (String line : lines) {
      count += terms(analyzer, line).size();
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.1f | %.1f | %,.0f |%n",
        name,
        precision,
        recall,
        2 * precision * recall / (precision + recall),
        1e9 * count / (System.nanoTime() - start));
  }

  /** The pairs of different words that have the same key. */
  private static long pairs(Set<List<String>> words, Function<List<String>, Object> key) {
    return words.stream()
        .collect(Collectors.groupingBy(key, Collectors.counting()))
        .values()
        .stream()
        .mapToLong(size -> size * (size - 1) / 2)
        .sum();
  }

  /** The first term at each offset. */
  private static Map<Integer, String> terms(Analyzer analyzer, String text) throws IOException {
    Map<Integer, String> terms = new HashMap<>();
    try (TokenStream tokens = analyzer.tokenStream("text", text)) {
      CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = tokens.addAttribute(OffsetAttribute.class);
      tokens.reset();
      while (tokens.incrementToken()) {
        terms.putIfAbsent(offsets.startOffset(), term.toString());
      }
      tokens.end();
    }
    return terms;
  }
}
