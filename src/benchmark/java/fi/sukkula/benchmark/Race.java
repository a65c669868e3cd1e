package fi.sukkula.benchmark;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.math.Quantiles;
import fi.sukkula.benchmark.Job.Cost;
import java.io.IOException;
import java.util.List;

/** Runs jobs in turn, round after round, so that a slow spell of the machine hits them alike. */
final class Race {
  private final ListMultimap<Job, Cost> costs = LinkedListMultimap.create();

  private Race() {}

  static Race run(List<Job> jobs, int rounds) throws IOException, InterruptedException {
    Race race = new Race();
    for (int round = 1; round <= rounds; round++) {
      for (Job job : jobs) {
        race.add(job);
      }
    }
    return race;
  }

  /** Runs the job once more. */
  void add(Job job) throws IOException, InterruptedException {
    Cost cost = job.run();
    costs.put(job, cost);
    System.err.printf("%s: %s s%n", job.name(), Table.decimal(cost.seconds()));
  }

  /** In the order in which they first ran. */
  List<Job> jobs() {
    return List.copyOf(costs.keySet());
  }

  /** The median time. */
  double seconds(Job job) {
    return Quantiles.median().compute(costs.get(job).stream().map(Cost::seconds).toList());
  }

  /** The highest peak of resident memory. */
  double megabytes(Job job) {
    return costs.get(job).stream().mapToDouble(Cost::megabytes).max().orElseThrow();
  }
}
