package fi.sukkula.benchmark;

import java.io.IOException;
import java.util.Locale;

/** The parts of the benchmark, a table each. To add one, write its method and list it here. */
enum Part {
  STAGES(StageBenchmark::table),
  AUTOMATA(AutomataBenchmark::table),
  NUMERALS(NumeralBenchmark::table),
  ASK(AskBenchmark::table),
  SERVER(ServerBenchmark::table),
  TRANSLATION(TranslationBenchmark::table),
  SEARCH(SearchBenchmark::table),
  PEERS(WholeProcesses::peers),
  CORPUS(WholeProcesses::corpus),
  COLD_START(WholeProcesses::coldStart),
  THREADS(WholeProcesses::threads),
  STREAMING(WholeProcesses::streaming),
  MALT_ACCURACY(WholeProcesses::maltAccuracy);

  private interface Method {
    Table measure(Workspace workspace) throws IOException, InterruptedException;
  }

  private final Method method;

  Part(Method method) {
    this.method = method;
  }

  Table measure(Workspace workspace) throws IOException, InterruptedException {
    return method.measure(workspace);
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
