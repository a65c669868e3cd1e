package fi.sukkula.internal.ranking.training;

import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.ranking.encoder.Arcs;
import fi.sukkula.internal.ranking.encoder.Encoder;
import fi.sukkula.internal.ranking.encoder.Network;
import fi.sukkula.internal.ranking.search.Target;
import fi.sukkula.internal.ranking.tagging.Dictionary;
import fi.sukkula.internal.ranking.tagging.Entry;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.tagging.Tagger;
import fi.sukkula.internal.ranking.training.ReadingTrainer.Lesson;
import fi.sukkula.internal.ranking.weights.Corrections;
import fi.sukkula.internal.ranking.weights.Model;
import fi.sukkula.internal.ranking.weights.PackedWeights;
import fi.sukkula.machine.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Trains a {@link Model}. The same sentences, grammar, lexicon and seed give the same bytes, on any
 * number of cores.
 */
public final class Trainer {
  private static final int FOLDS = 4;
  private static final int EPOCHS = 7;

  /** One sentence in this many is shown with its gold readings, for parsing with given tags. */
  private static final int GOLD_SHARE = 3;

  // A treebank suits the encoder if, in a sample of its sentences, this share of arcs has this
  // probability.
  private static final int SAMPLE = 300;
  private static final double SUITABLE_SHARE = 0.7;
  private static final double EXPECTED = 0.2;

  /** How many times {@link #train} reports progress. */
  public static final int STAGES = 1 + FOLDS + 1 + EPOCHS;

  private record Exercise(Lattice lattice, Target target) {
    Exercise(Annotated sentence, Lattice lattice) {
      this(lattice, Gold.target(sentence, lattice));
    }
  }

  private final Dictionary dictionary;
  private final long seed;
  private final Runnable progress;

  private Trainer(Dictionary dictionary, long seed, Runnable progress) {
    this.dictionary = dictionary;
    this.seed = seed;
    this.progress = progress;
  }

  /** Learns from sentences with trees; {@code progress} runs after each stage. */
  public static Model train(
      List<Annotated> treebank, Dictionary dictionary, long seed, Runnable progress) {
    treebank.forEach(Gold::requireTree);
    return new Trainer(dictionary, seed, progress).train(treebank);
  }

  private Model train(List<Annotated> treebank) {
    Map<String, Entry> known = new HashMap<>();
    List<Entry[]> words =
        treebank.stream().map(sentence -> dictionary.entries(sentence.segment(), known)).toList();
    List<Annotated> sentences = TreeHints.fillIn(treebank, words, seed);
    report();
    List<Lesson> lessons =
        IntStream.range(0, words.size())
            .mapToObj(i -> Lesson.of(sentences.get(i), words.get(i)))
            .toList();
    List<Exercise> predicted = crossValidate(sentences, lessons);
    PackedWeights readings = ReadingTrainer.train(lessons, seed);
    report();
    PackedWeights steps = learnSteps(sentences.stream().map(this::given).toList(), predicted);
    return new Model(
        "the new model",
        readings,
        steps,
        List.copyOf(new TreeSet<>(dictionary.program.names())),
        suitsEncoder(treebank, new Tagger(dictionary, readings, new Encoder(Network.accurate()))),
        Corrections.NONE);
  }

  /**
   * The encoder helps only with trees of the kind that it has learned: Finnish, with the heads and
   * labels of TDT.
   */
  private static boolean suitsEncoder(List<Annotated> treebank, Tagger tagger) {
    int words = 0;
    int expected = 0;
    for (int i = 0; i < treebank.size(); i += 1 + treebank.size() / SAMPLE) {
      Annotated sentence = treebank.get(i);
      Arcs arcs =
          Objects.requireNonNull(tagger.encode(tagger.lookUp(sentence.segment(), null))).arcs();
      for (int word = 0; word < sentence.heads().size(); word++) {
        int head = sentence.heads().get(word) - 1;
        if (head >= 0) {
          Link link = new Link("", sentence.labels().get(word), null);
          words++;
          expected += arcs.head(word, head) * arcs.label(word, head, link) > EXPECTED ? 1 : 0;
        }
      }
    }
    return expected > SUITABLE_SHARE * words;
  }

  private Exercise given(Annotated sentence) {
    return new Exercise(sentence, dictionary.given(sentence.segment(), sentence.readings()));
  }

  /** Tags each sentence with weights that have not seen it, so the steps meet realistic errors. */
  private List<Exercise> crossValidate(List<Annotated> sentences, List<Lesson> lessons) {
    Exercise[] exercises = new Exercise[sentences.size()];
    IntStream.range(0, FOLDS)
        .parallel()
        .forEach(fold -> tagFold(fold, sentences, lessons, exercises));
    return List.of(exercises);
  }

  private void tagFold(
      int fold, List<Annotated> sentences, List<Lesson> lessons, Exercise[] exercises) {
    List<Lesson> others = new ArrayList<>();
    for (int i = 0; i < exercises.length; i++) {
      if (foldOf(i) != fold) {
        others.add(lessons.get(i));
      }
    }
    Tagger tagger = new Tagger(dictionary, ReadingTrainer.train(others, seed), null);
    for (int i = 0; i < exercises.length; i++) {
      if (foldOf(i) == fold) {
        exercises[i] = new Exercise(sentences.get(i), tagger.tag(sentences.get(i).segment()));
      }
    }
    report();
  }

  /** Neighbouring sentences share their words, so they go to the same fold. */
  private static int foldOf(int sentence) {
    return sentence / 25 % FOLDS;
  }

  private PackedWeights learnSteps(List<Exercise> given, List<Exercise> predicted) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, given.size()).boxed().toList());
    Random random = new Random(seed);
    StepTrainer trainer = new StepTrainer(dictionary.program, null);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(order, random);
      for (int index : order) {
        Exercise exercise = ((index + epoch) % GOLD_SHARE == 0 ? given : predicted).get(index);
        trainer.learn(exercise.lattice(), exercise.target());
      }
      report();
    }
    return trainer.result();
  }

  private synchronized void report() {
    progress.run();
  }
}
