package fi.sukkula.benchmark;

import fi.sukkula.morphology.Morphology;
import fi.sukkula.morphology.Numeral;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.GrammaticalNumber;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Random cardinals and ordinals in every number and case, drawn evenly from below a limit. */
@State(Scope.Benchmark)
public class NumeralBenchmark {
  private static final int SAMPLE = 20_000;

  @Param("1000000")
  public long limit;

  private final Morphology finnish = Morphology.finnish();
  private final List<Numeral> numerals = new ArrayList<>();
  private final List<String> words = new ArrayList<>();

  static Table table(Workspace workspace) throws IOException {
    Jmh jmh = new Jmh(workspace, NumeralBenchmark.class);
    Table table = new Table("Numerals", "Values", "Analyses/s", "Spellings/s");
    for (long limit : List.of(1_000_000L, Numeral.MAX_VALUE + 1)) {
      table.row(
          "0 to " + Table.count((double) (limit - 1)),
          Table.count(jmh.rate("reading", "limit", Long.toString(limit))),
          Table.count(jmh.rate("spelling", "limit", Long.toString(limit))));
    }
    return table;
  }

  @Setup
  public void draw() {
    Random random = new Random(1);
    List<Case> cases = List.copyOf(EnumSet.complementOf(EnumSet.of(Case.ACCUSATIVE)));
    for (int i = 0; i < SAMPLE; i++) {
      Numeral numeral =
          new Numeral(
              random.nextLong(limit),
              random.nextBoolean() ? Numeral.Kind.CARDINAL : Numeral.Kind.ORDINAL,
              random.nextBoolean() ? GrammaticalNumber.SINGULAR : GrammaticalNumber.PLURAL,
              cases.get(random.nextInt(cases.size())));
      String word = finnish.spellNumeral(numeral).get(0);
      if (!finnish.readNumeral(word).contains(numeral)) {
        throw new IllegalStateException(word + " is not read as " + numeral);
      }
      numerals.add(numeral);
      words.add(word);
    }
  }

  @Benchmark
  public void reading(Work work, Blackhole sink) {
    for (String word : words) {
      sink.consume(finnish.readNumeral(word));
    }
    work.items += words.size();
  }

  @Benchmark
  public void spelling(Work work, Blackhole sink) {
    for (Numeral numeral : numerals) {
      sink.consume(finnish.spellNumeral(numeral));
    }
    work.items += numerals.size();
  }
}
