package fi.sukkula.internal.ranking.tagging;

import fi.sukkula.internal.ranking.encoder.Encoding;
import fi.sukkula.machine.Lexeme;
import fi.sukkula.machine.Program;
import fi.sukkula.tree.Reading;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words of a sentence, each with the readings left open for the automata, likeliest first. */
public final class Lattice {
  public final Program program;
  public final Option[][] options;

  /** For each reading, the natural logarithm of how much less likely it is than the first. */
  public final float[][] doubts;

  /** What the encoder makes of the sentence, if the model uses it. */
  public final @Nullable Encoding encoding;

  Lattice(Program program, Option[][] options, float[][] doubts, @Nullable Encoding encoding) {
    this.encoding = encoding;
    this.program = program;
    this.options = options;
    this.doubts = doubts;
  }

  static Lattice certain(Program program, Option[][] options) {
    float[][] doubts = new float[options.length][];
    for (int i = 0; i < doubts.length; i++) {
      doubts[i] = new float[options[i].length];
    }
    return new Lattice(program, options, doubts, null);
  }

  public int size() {
    return options.length;
  }

  /** Each word's likeliest reading, as the grammar sees it. */
  public List<Lexeme> lexemes() {
    List<Lexeme> lexemes = new ArrayList<>(options.length);
    for (Option[] word : options) {
      lexemes.add(word[0].lexeme(program));
    }
    return lexemes;
  }

  /** All the readings of the word at this index, each as the grammar sees it. */
  public Map<Reading, Lexeme> readingsOf(int word) {
    Map<Reading, Lexeme> readings = new LinkedHashMap<>();
    for (Option option : options[word]) {
      readings.putIfAbsent(option.reading, option.lexeme(program));
    }
    return readings;
  }

  /** The readings that a parse chose. */
  public List<Reading> readings(int[] chosen) {
    List<Reading> readings = new ArrayList<>(options.length);
    for (int i = 0; i < options.length; i++) {
      readings.add(options[i][chosen[i]].reading);
    }
    return readings;
  }
}
