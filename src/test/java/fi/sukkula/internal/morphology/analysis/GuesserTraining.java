package fi.sukkula.internal.morphology.analysis;

import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.LexiconFiles;
import fi.sukkula.internal.morphology.lexicon.LexiconReader;
import fi.sukkula.internal.morphology.paradigm.Gradation;
import fi.sukkula.internal.morphology.paradigm.Letters;
import fi.sukkula.internal.morphology.paradigm.Lines;
import fi.sukkula.internal.morphology.paradigm.Paradigm;
import fi.sukkula.internal.morphology.paradigm.Paradigms;
import fi.sukkula.tree.WordClass;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Learns the guesser's weights from the Kotus word list and our own lexicon: how often roots with
 * given last letters belong to each paradigm. {@code CONTRIBUTING.md} gives the command.
 */
final class GuesserTraining {
  /** A context longer than two letters needs this many words, so that none is kept by itself. */
  private static final double FEWEST_WORDS = 2.5;

  /** Names have their own total: a capital has already told that the word may be one. */
  private static final double NAME_WEIGHT = 20;

  /** The names that we lack are more often foreign than those that we list. */
  private static final double FOREIGN_WEIGHT = 2;

  private static final int VOTING_LETTERS = 6;

  /** The list lacks the gradations of slang, which new verbs take more often than old ones. */
  private static final char LAST_OF_KOTUS = 'M';

  private static final double SLANG_WEIGHT = 3;

  /** For each ending of a root, the number of words of each shape. */
  private final SortedMap<String, SortedMap<String, Double>> counts = new TreeMap<>();

  /** For each class and ending of a lemma, its adjectives and all its nominals in our lexicon. */
  private final Map<String, int[]> adjectives = new HashMap<>();

  private final int[][] pairs = new int[Paradigm.LETTERS][Paradigm.LETTERS];
  private double words;

  private GuesserTraining() {}

  /** Reads the word list at the first path and writes the weights to the second. */
  public static void main(String[] arguments) throws IOException {
    Files.write(Path.of(arguments[1]), train(Files.readAllLines(Path.of(arguments[0]))));
  }

  /** The weight file for lines of {@code headword<TAB>classes}. */
  static byte[] train(List<String> wordList) throws IOException {
    GuesserTraining training = new GuesserTraining();
    for (Entry entry : LexiconFiles.builtIn()) {
      training.learnFromLexicon(entry);
    }
    for (String line : wordList) {
      String[] fields = line.split("\t");
      if (fields.length > 1 && fields[0].matches("[a-zäöšž]+")) {
        training.learnFromList(fields[0], fields[1].split(",")[0]);
        training.countPairs(fields[0]);
      }
    }
    return training.write();
  }

  private void learnFromLexicon(Entry entry) {
    if (entry.wordClass() == WordClass.VERB && gradationOf(entry) > LAST_OF_KOTUS) {
      count(entry, WordClass.VERB, gradationOf(entry), SLANG_WEIGHT);
    }
    if (entry.tags() != 0 || !entry.paradigm().name.matches("[1-4]?[0-9]")) {
      return;
    }
    if (entry.wordClass() == WordClass.PROPN && !entry.isPluralOnly()) {
      count(
          entry,
          WordClass.PROPN,
          gradationOf(entry),
          entry.paradigm().key.matches("[56].1") ? FOREIGN_WEIGHT : 1);
      countPairs(Letters.fold(entry.lemma()));
    } else if (entry.wordClass() == WordClass.NOUN || entry.wordClass() == WordClass.ADJ) {
      for (int length = 0; length <= Math.min(VOTING_LETTERS, entry.lemma().length()); length++) {
        int[] votes = adjectives.computeIfAbsent(votingKey(entry, length), key -> new int[2]);
        votes[0] += entry.wordClass() == WordClass.ADJ ? 1 : 0;
        votes[1]++;
      }
    }
  }

  private void countPairs(String word) {
    for (int i = 0; i < word.length(); i++) {
      pairs[Paradigm.letter(word, i)][Paradigm.letter(word, i + 1)]++;
    }
  }

  private byte[] pairCosts() {
    byte[] costs = new byte[Paradigm.LETTERS * Paradigm.LETTERS];
    for (int next = 0; next < Paradigm.LETTERS; next++) {
      double total = 0;
      for (int[] row : pairs) {
        total += row[next];
      }
      for (int letter = 0; letter < Paradigm.LETTERS; letter++) {
        // Lemmas say little of how forms end, so part of the chance is spread evenly.
        double chance = 0.7 * pairs[letter][next] / (total + 1) + 0.3 / Paradigm.LETTERS;
        costs[letter * Paradigm.LETTERS + next] =
            (byte) Math.round(-GuessWeights.SCALE * StrictMath.log(chance));
      }
    }
    return costs;
  }

  private static String votingKey(Entry entry, int length) {
    return entry.paradigm().name + " " + entry.lemma().substring(entry.lemma().length() - length);
  }

  private static char gradationOf(Entry entry) {
    for (char letter = 'A'; letter <= 'O' && !entry.strong().equals(entry.weak()); letter++) {
      Gradation gradation = Paradigms.FINNISH.gradation(letter);
      if (entry.weak().equals(gradation.other(entry.strong(), entry.paradigm().skip, false))) {
        return letter;
      }
    }
    return '-';
  }

  /** The list gives no word classes, so a nominal is shared out as its ending is in our lexicon. */
  private void learnFromList(String word, String kotusClass) {
    int number = Integer.parseInt(kotusClass.replaceAll("\\D", ""));
    WordClass wordClass =
        number == 99 ? WordClass.ADV : number > 51 ? WordClass.VERB : WordClass.NOUN;
    LexiconReader reader = new LexiconReader();
    reader.read("", new Lines(word + " " + wordClass + " " + kotusClass), 0, false);
    for (Entry entry : reader.entries) {
      words++;
      double adjective = 0;
      for (int length = 0; length <= Math.min(VOTING_LETTERS, word.length()); length++) {
        int[] votes = adjectives.getOrDefault(votingKey(entry, length), new int[2]);
        adjective = (votes[0] + 2 * adjective) / (votes[1] + 2);
      }
      // Adverbs that are frozen case forms are all but closed, unlike the nouns that they resemble.
      count(entry, wordClass, gradationOf(entry), wordClass == WordClass.ADV ? 0.3 : 1 - adjective);
      if (adjective > 0.02) {
        count(entry, WordClass.ADJ, gradationOf(entry), adjective);
      }
    }
  }

  private void count(Entry entry, WordClass wordClass, char gradation, double weight) {
    String shape = wordClass + " " + entry.paradigm().key + " " + gradation + " ";
    if (gradation == '-') {
      count(entry.strong(), shape + "both", weight);
    } else {
      count(entry.strong(), shape + "strong", weight);
      count(entry.weak(), shape + "weak", weight);
    }
  }

  private void count(String root, String shape, double weight) {
    for (int length = 0; length <= Math.min(GuessWeights.CONTEXT, root.length()); length++) {
      String ending = root.substring(root.length() - length);
      counts.computeIfAbsent(ending, key -> new TreeMap<>()).merge(shape, weight, Double::sum);
    }
  }

  private static boolean isKept(String ending, String shape, double count) {
    if (ending.isEmpty()) {
      // Any letter may end the root of a foreign name.
      return shape.matches("PROPN (1.0|5.0|5.1|8.0|9.1) - both");
    }
    return count >= (ending.length() > 2 ? FEWEST_WORDS : ending.length() == 2 ? 1.5 : 2.5);
  }

  /** A row's cost holds when no longer row has the shape, so it counts only the words left over. */
  private SortedMap<Integer, SortedMap<String, Integer>> costs() {
    Map<String, Double> inLongerRows = new HashMap<>();
    counts.forEach(
        (ending, row) ->
            row.forEach(
                (shape, count) -> {
                  if (!ending.isEmpty() && isKept(ending, shape, count)) {
                    inLongerRows.merge(ending.substring(1) + " " + shape, count, Double::sum);
                  }
                }));
    SortedMap<Integer, SortedMap<String, Integer>> costs = new TreeMap<>();
    counts.forEach(
        (ending, row) ->
            row.forEach(
                (shape, count) -> {
                  if (isKept(ending, shape, count)) {
                    double left = count - inLongerRows.getOrDefault(ending + " " + shape, 0.0);
                    double weight = shape.startsWith("PROPN") ? NAME_WEIGHT : 1;
                    double odds = words / (weight * (left + Math.min(0.5, count / 4)));
                    long cost = Math.round(GuessWeights.SCALE * StrictMath.log(odds));
                    int key = GuessWeights.key(ending, ending.length(), ending.length());
                    costs.computeIfAbsent(key, unused -> new TreeMap<>()).put(shape, (int) cost);
                  }
                }));
    return costs;
  }

  private byte[] write() throws IOException {
    SortedMap<Integer, SortedMap<String, Integer>> costs = costs();
    List<String> shapes = new ArrayList<>(counts.get("").keySet());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(GuessWeights.MAGIC);
    out.writeInt(GuessWeights.VERSION);
    String credit =
        "# Learned from the Kotus word list (Institute for the Languages of Finland, CC BY 3.0).\n";
    byte[] header = (credit + String.join("\n", shapes)).getBytes(StandardCharsets.UTF_8);
    out.writeInt(header.length);
    out.write(header);
    out.write(pairCosts());
    out.writeInt(costs.size());
    for (int key : costs.keySet()) {
      out.writeInt(key);
    }
    int start = 0;
    for (Map<String, Integer> row : costs.values()) {
      out.writeInt(start);
      start += row.size();
    }
    out.writeInt(start);
    for (Map<String, Integer> row : costs.values()) {
      for (String shape : row.keySet()) {
        out.writeShort(shapes.indexOf(shape));
      }
    }
    for (Map<String, Integer> row : costs.values()) {
      for (int cost : row.values()) {
        out.writeShort(cost);
      }
    }
    return bytes.toByteArray();
  }
}
