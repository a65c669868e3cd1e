package fi.sukkula.benchmark;

import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.grammar.emit.Compilation;
import fi.sukkula.internal.grammar.emit.Interpreter;
import fi.sukkula.internal.ranking.search.Patience;
import fi.sukkula.internal.ranking.search.Ranker;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.machine.Lexeme;
import fi.sukkula.machine.Program;
import fi.sukkula.machine.RuleOrder;
import fi.sukkula.machine.Situations;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The compiled grammar beside the reference interpreter. */
@State(Scope.Benchmark)
public class AutomataBenchmark {
  /** A parser works on a fresh tape; replaying a whole corpus would time main memory instead. */
  private static final int RECORDED_SENTENCES = 1000;

  @Param({"false", "true"})
  public boolean interpreted;

  private Corpus corpus;
  private Program program;

  static Table table(Workspace workspace) throws IOException {
    Jmh jmh = new Jmh(workspace, AutomataBenchmark.class);
    Table table =
        new Table("Bytecode beside the interpreter", "Work", "Bytecode", "Interpreter", "Ratio");
    row(table, "Automata alone, first match (rule order), calls/s", jmh, "firstMatch");
    row(table, "Automata alone, all matches (ranked), calls/s", jmh, "allMatches");
    row(table, "Whole rule-order runs, words/s", jmh, "ruleOrder");
    return table;
  }

  private static void row(Table table, String work, Jmh jmh, String method) throws IOException {
    double bytecode = jmh.rate(method, "interpreted", "false");
    double interpreter = jmh.rate(method, "interpreted", "true");
    table.row(
        work,
        Table.count(bytecode),
        Table.count(interpreter),
        Table.decimal(bytecode / interpreter));
  }

  /** What rule order asks of the automata. */
  @State(Scope.Benchmark)
  public static class InRuleOrder {
    private Situations situations;

    @Setup
    public void record(AutomataBenchmark automata) {
      List<Lattice> sample = automata.sample();
      situations =
          automata.record(
              recorder ->
                  sample.forEach(words -> RuleOrder.parse(recorder, words.lexemes(), null)));
    }
  }

  /** What ranked control asks of them. */
  @State(Scope.Benchmark)
  public static class InRanking {
    private Situations situations;

    @Setup
    public void record(AutomataBenchmark automata) {
      situations =
          automata.record(
              recorder -> {
                for (Lattice words : automata.sample()) {
                  new Ranker(recorder, automata.corpus.model, Patience.LONG)
                      .parse(words, Engine.DEFAULT_BEAM, 1);
                }
              });
    }
  }

  /** The whole corpus as the grammar sees it. */
  @State(Scope.Benchmark)
  public static class Encoded {
    private List<List<Lexeme>> sentences;

    @Setup
    public void encode(AutomataBenchmark automata) {
      sentences = automata.corpus.lattices().stream().map(Lattice::lexemes).toList();
    }
  }

  @Setup
  public void load() throws IOException {
    corpus = new Corpus();
    program = interpreted ? Interpreter.of(Compilation.of(Workspace.HOME)) : corpus.program;
  }

  private List<Lattice> sample() {
    int size = corpus.segments.size();
    int count = Math.min(size, RECORDED_SENTENCES);
    List<Lattice> sample = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      sample.add(corpus.tagger.tag(corpus.segments.get((int) ((long) i * size / count))));
    }
    return sample;
  }

  private Situations record(Consumer<Program> parses) {
    Situations situations = Situations.record(corpus.program, parses);
    if (interpreted && situations.replay(program) != situations.replay(corpus.program)) {
      throw new IllegalStateException("the interpreter and the bytecode disagree");
    }
    return situations;
  }

  @Benchmark
  public long firstMatch(InRuleOrder recorded, Work work) {
    work.items += recorded.situations.size();
    return recorded.situations.replay(program);
  }

  @Benchmark
  public long allMatches(InRanking recorded, Work work) {
    work.items += recorded.situations.size();
    return recorded.situations.replay(program);
  }

  @Benchmark
  public void ruleOrder(Encoded encoded, Work work, Blackhole sink) {
    for (List<Lexeme> sentence : encoded.sentences) {
      sink.consume(RuleOrder.parse(program, sentence, null));
    }
    work.items += corpus.words;
  }
}
