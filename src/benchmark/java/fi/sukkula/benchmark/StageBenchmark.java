package fi.sukkula.benchmark;

import fi.sukkula.Parser;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.ranking.search.Patience;
import fi.sukkula.internal.ranking.search.Ranker;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.internal.text.Segmenter;
import fi.sukkula.machine.RuleOrder;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.tree.Sentence;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Each stage alone: one pass over the corpus, from the finished output of the stage before. */
@State(Scope.Benchmark)
public class StageBenchmark {
  private Corpus corpus;

  static Table table(Workspace workspace) throws IOException {
    Jmh jmh = new Jmh(workspace, StageBenchmark.class);
    Table table = new Table("Stages", "Stage", "Words/s", "µs a word");
    row(table, "Splitting", jmh.rate("splitting"));
    row(table, "Morphology, no cache", jmh.rate("morphology"));
    row(table, "The encoder", jmh.rate("encoder"));
    row(table, "Choosing readings, forms cached, the encoder included", jmh.rate("readings"));
    row(table, "Rule order", jmh.rate("ruleOrder"));
    row(table, "Ranked control, arc scores at hand", jmh.rate("ranking"));
    row(table, "Writing CoNLL-U", jmh.rate("writing"));
    return table;
  }

  private static void row(Table table, String stage, double rate) {
    table.row(stage, Table.count(rate), Table.decimal(1e6 / rate));
  }

  /** The input of either control. */
  @State(Scope.Benchmark)
  public static class Tagged {
    private List<Lattice> lattices;

    @Setup
    public void tag(StageBenchmark stages) {
      lattices = stages.corpus.lattices();
    }
  }

  /** The input of a writer. */
  @State(Scope.Benchmark)
  public static class Parsed {
    private List<Sentence> sentences;

    @Setup
    public void parse(StageBenchmark stages) {
      sentences = Parser.finnish().parse(stages.corpus.text);
    }
  }

  @Setup
  public void load() throws IOException {
    corpus = new Corpus();
  }

  @Benchmark
  public void splitting(Work work, Blackhole sink) {
    Segmenter.text(new StringReader(corpus.text), sink::consume).forEachRemaining(sink::consume);
    work.items += corpus.words;
  }

  @Benchmark
  public void morphology(Work work, Blackhole sink) {
    Morphology finnish = Morphology.finnish();
    for (Segment segment : corpus.segments) {
      for (Token token : segment.tokens()) {
        sink.consume(finnish.forms().candidates(token.form()));
      }
    }
    work.items += corpus.words;
  }

  @Benchmark
  public void readings(Work work, Blackhole sink) {
    for (Segment segment : corpus.segments) {
      sink.consume(corpus.tagger.tag(segment));
    }
    work.items += corpus.words;
  }

  @Benchmark
  public void ruleOrder(Tagged tagged, Work work, Blackhole sink) {
    for (Lattice lattice : tagged.lattices) {
      sink.consume(RuleOrder.parse(corpus.program, lattice.lexemes(), null));
    }
    work.items += corpus.words;
  }

  @Benchmark
  public void encoder(Work work, Blackhole sink) {
    for (Segment segment : corpus.segments) {
      sink.consume(
          Objects.requireNonNull(corpus.tagger.encode(corpus.tagger.lookUp(segment, null))).arcs());
    }
    work.items += corpus.words;
  }

  @Benchmark
  public void ranking(Tagged tagged, Work work, Blackhole sink) {
    for (Lattice lattice : tagged.lattices) {
      sink.consume(
          new Ranker(corpus.program, corpus.model, Patience.LONG)
              .parse(lattice, Engine.DEFAULT_BEAM, 1)
              .get(0)
              .parse());
    }
    work.items += corpus.words;
  }

  @Benchmark
  public void writing(Parsed parsed, Work work, Blackhole sink) {
    StringBuilder out = new StringBuilder();
    long number = 0;
    for (Sentence sentence : parsed.sentences) {
      out.setLength(0);
      Format.CONLLU.write(sentence, new Position(++number, 0), out);
      sink.consume(out);
    }
    work.items += corpus.words;
  }
}
