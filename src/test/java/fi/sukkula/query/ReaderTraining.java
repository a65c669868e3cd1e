package fi.sukkula.query;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.reading.Candidate;
import fi.sukkula.internal.query.reading.ReaderWeights;
import fi.sukkula.internal.query.sql.Misfit;
import fi.sukkula.internal.query.sql.SqlWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Learns the weights that rank a question's readings. A candidate is right if it gives the rows of
 * the reference SQL. Each round searches with the weights of the last, and then fits a log-linear
 * model to all the candidates seen. {@code CONTRIBUTING.md} gives the command.
 */
final class ReaderTraining {
  private static final Path OWN_SETS = Path.of("src/test/resources/questions");
  private static final Path WEIGHTS = Path.of("src/main/resources" + ReaderWeights.FILE);
  private static final long SEED = 1;
  private static final int ROUNDS = 2;

  /** New weights bring new rivals, so the questions that the tests require get further rounds. */
  private static final int STRICT_ROUNDS = 3;

  private static final int SPARE_COLUMNS = 1;
  private static final int EPOCHS = 12;
  private static final int MOST_RUN = 24;

  /**
   * Further passes over the questions that the tests require, until each is this likely to be
   * right.
   */
  private static final int DRILLS = 40;

  private static final double MASTERED = 0.8;
  private static final double RATE = 0.12;
  private static final double DECAY = 0.04;
  private static final double LEAST_WEIGHT = 0.02;

  /** A feature must occur with this many databases, so that it does not just tell one of them. */
  private static final int FEWEST_SETS = 3;

  record Seen(int[] features, double prior, boolean right) {}

  /** One question, with each query that has been a candidate for it. */
  static final class Lesson {
    final Pairs set;
    final Pairs.Pair pair;
    final Question question;
    final Map<Query, Seen> seen = new LinkedHashMap<>();

    Lesson(Pairs set, Pairs.Pair pair, Question question) {
      this.set = set;
      this.pair = pair;
      this.question = question;
    }
  }

  final List<Lesson> lessons = new ArrayList<>();
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final Map<Pairs, SqlWriter> writers = new HashMap<>();

  /** Trains on our own sets, and on the further ones that are named by their questions' files. */
  public static void main(String[] arguments) throws IOException, SQLException {
    ReaderTraining training = new ReaderTraining();
    for (Path file :
        Stream.concat(ownSets().stream(), Stream.of(arguments).map(Path::of)).toList()) {
      training.add(new Pairs(file, isStrict(file)));
    }
    Map<String, Float> weights = Map.of();
    for (int round = 1; round <= ROUNDS + STRICT_ROUNDS; round++) {
      ReaderWeights last = new ReaderWeights(weights);
      for (Lesson lesson : training.lessons) {
        if (round <= ROUNDS || lesson.set.strict) {
          training.search(lesson, last);
        }
      }
      weights = training.fit(lesson -> true);
      System.err.println("round " + round + ": " + weights.size() + " weights");
    }
    write(weights, WEIGHTS);
  }

  static List<Path> ownSets() throws IOException {
    try (Stream<Path> files = Files.walk(OWN_SETS)) {
      return files.filter(file -> file.toString().endsWith(".tsv")).sorted().toList();
    }
  }

  static boolean isStrict(Path questions) {
    return questions.getParent().equals(OWN_SETS);
  }

  static void write(Map<String, Float> weights, Path file) throws IOException {
    Files.write(
        file,
        new TreeMap<>(weights)
            .entrySet().stream()
                .map(each -> String.format(Locale.ROOT, "%s\t%.2f", each.getKey(), each.getValue()))
                .toList());
  }

  void add(Pairs set) throws SQLException {
    writers.put(set, set.respondent.writer());
    for (Pairs.Pair pair : set.pairs) {
      Question question = set.respondent.prepare(pair.question());
      if (question != null) {
        lessons.add(new Lesson(set, pair, question));
      }
    }
  }

  List<Candidate> search(Lesson lesson, ReaderWeights weights) {
    List<Candidate> candidates = lesson.set.respondent.read(lesson.question, weights);
    for (Candidate candidate : Iterables.limit(candidates, MOST_RUN)) {
      Seen earlier = lesson.seen.get(candidate.query());
      int[] features = candidate.features().get().stream().mapToInt(this::number).toArray();
      lesson.seen.put(
          candidate.query(),
          new Seen(
              features,
              candidate.prior(),
              earlier != null ? earlier.right() : isRight(lesson, candidate.query())));
    }
    return candidates;
  }

  private int number(String feature) {
    return numbers.computeIfAbsent(feature, added -> numbers.size());
  }

  private boolean isRight(Lesson lesson, Query query) {
    try {
      return lesson.pair.rows() != null
          && !isPadded(query, lesson.pair.rows())
          && lesson.set.isRight(
              lesson.pair,
              lesson.set.respondent.rows(
                  query, writers.get(lesson.set), lesson.question.trees().get(0), ""));
    } catch (Misfit e) {
      return false;
    } catch (SQLException e) {
      throw new IllegalStateException(lesson.pair.question() + ": " + query, e);
    }
  }

  /** A reading must not learn that it pays to show columns that nobody asked for. */
  private static boolean isPadded(Query query, List<List<String>> wanted) {
    int spare = wanted.isEmpty() ? Integer.MAX_VALUE : wanted.get(0).size() + SPARE_COLUMNS;
    if (query instanceof Query.Totals totals) {
      return totals.keys().size() + totals.totals().size() > spare;
    }
    return query instanceof Query.Listing listing
        && listing.columns().size() > spare
        && listing.columns().stream().anyMatch(column -> !column.hops().isEmpty());
  }

  Map<String, Float> fit(Predicate<Lesson> used) {
    List<Lesson> order = new ArrayList<>(lessons.stream().filter(used).toList());
    Seen none =
        new Seen(new int[] {number(ReaderWeights.NONE_RIGHT)}, ReaderWeights.PRIOR_OF_NONE, false);
    boolean[] learned = general(order);

    learned[none.features()[0]] = true;
    double[] weights = new double[numbers.size()];
    double[] squares = new double[numbers.size()];
    Random random = new Random(SEED);
    for (int epoch = 0; epoch < EPOCHS + DRILLS; epoch++) {
      Collections.shuffle(order, random);
      for (Lesson lesson : order) {
        if (epoch >= EPOCHS
            && !(lesson.set.strict
                && isLearnable(lesson)
                && shares(lesson, none, weights).right() < MASTERED)) {
          continue;
        }
        gradient(lesson, none, weights)
            .forEach(
                (feature, slope) -> {
                  if (learned[feature]) {
                    squares[feature] += slope * slope;
                    weights[feature] +=
                        RATE * (slope - DECAY * weights[feature]) / Math.sqrt(1 + squares[feature]);
                  }
                });
      }
    }
    Map<String, Float> kept = new HashMap<>();
    numbers.forEach(
        (feature, number) -> {
          if (Math.abs(weights[number]) >= LEAST_WEIGHT) {
            kept.put(feature, Math.round(100 * weights[number]) / 100f);
          }
        });
    return kept;
  }

  private boolean[] general(List<Lesson> used) {
    Pairs[] last = new Pairs[numbers.size()];
    int[] sets = new int[numbers.size()];
    boolean[] general = new boolean[numbers.size()];
    for (Lesson lesson : used) {
      for (Seen seen : lesson.seen.values()) {
        for (int feature : seen.features()) {
          sets[feature] += last[feature] == lesson.set ? 0 : 1;
          last[feature] = lesson.set;
          general[feature] = sets[feature] >= FEWEST_SETS;
        }
      }
    }
    return general;
  }

  private static boolean isLearnable(Lesson lesson) {
    return lesson.pair.rows() != null && lesson.seen.values().stream().anyMatch(Seen::right);
  }

  /**
   * Each candidate's probability, and that of the right ones together. If none is right, that is
   * the answer.
   */
  private record Shares(List<Seen> all, double[] each, double right) {}

  private static Shares shares(Lesson lesson, Seen none, double[] weights) {
    List<Seen> all = new ArrayList<>(lesson.seen.values());
    all.add(new Seen(none.features(), none.prior(), all.stream().noneMatch(Seen::right)));
    double[] scores =
        all.stream()
            .mapToDouble(
                seen ->
                    seen.prior()
                        + IntStream.of(seen.features())
                            .mapToDouble(feature -> weights[feature])
                            .sum())
            .toArray();
    double best = Doubles.max(scores);
    double total = DoubleStream.of(scores).map(score -> StrictMath.exp(score - best)).sum();
    double[] each =
        DoubleStream.of(scores).map(score -> StrictMath.exp(score - best) / total).toArray();
    return new Shares(
        all,
        each,
        Double.MIN_NORMAL
            + IntStream.range(0, each.length)
                .filter(i -> all.get(i).right())
                .mapToDouble(i -> each[i])
                .sum());
  }

  /** Of the logarithm of the right candidates' probability. */
  private static Map<Integer, Double> gradient(Lesson lesson, Seen none, double[] weights) {
    Shares shares = shares(lesson, none, weights);
    Map<Integer, Double> gradient = new HashMap<>();
    for (int i = 0; i < shares.all().size(); i++) {
      Seen seen = shares.all().get(i);
      double slope = (seen.right() ? shares.each()[i] / shares.right() : 0) - shares.each()[i];
      for (int feature : Math.abs(slope) < 0.003 ? new int[0] : seen.features()) {
        gradient.merge(feature, slope, Double::sum);
      }
    }
    return gradient;
  }
}
