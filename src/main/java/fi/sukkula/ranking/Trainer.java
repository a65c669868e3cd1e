package fi.sukkula.ranking;

import fi.sukkula.ranking.ReadingTrainer.Lesson;
import fi.sukkula.tree.Annotated;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Trains a {@link Model}. The same sentences, grammar, lexicon and seed give the same bytes. */
public final class Trainer {
  private static final int FOLDS = Integer.getInteger("folds", 5);
  private static final int EPOCHS = Integer.getInteger("e", 10);

  /** One sentence in this many is shown with its gold readings, for parsing with given tags. */
  private static final int GOLD_SHARE = Integer.getInteger("gs", 3);

  /** How many times {@link #train} reports progress. */
  public static final int STAGES = FOLDS + 1 + EPOCHS;

  private record Exercise(Lattice lattice, Target target) {
    Exercise(Annotated sentence, Lattice lattice) {
      this(lattice, Gold.target(sentence, lattice));
    }
  }

  private Trainer() {}

  /** Learns from sentences with readings and trees; {@code progress} runs after each stage. */
  public static Model train(
      List<Annotated> treebank, Dictionary dictionary, long seed, Runnable progress) {
    treebank.forEach(Gold::requireTree);
    Map<String, Entry> known = new HashMap<>();
    List<Entry[]> words =
        treebank.stream().map(sentence -> dictionary.entries(sentence.segment(), known)).toList();
    List<Annotated> sentences = TreeHints.fillIn(treebank, words, seed);
    List<Lesson> lessons =
        IntStream.range(0, words.size())
            .mapToObj(i -> Lesson.of(sentences.get(i), words.get(i)))
            .toList();
    List<Exercise> predicted = crossValidate(sentences, lessons, dictionary, seed, progress);
    PackedWeights readings = ReadingTrainer.train(lessons, seed);
    progress.run();
    List<Exercise> given =
        sentences.stream()
            .map(
                sentence ->
                    new Exercise(
                        sentence, dictionary.given(sentence.segment(), sentence.readings())))
            .toList();
    List<Integer> order = new ArrayList<>(IntStream.range(0, sentences.size()).boxed().toList());
    Random random = new Random(seed);
    StepTrainer trainer = new StepTrainer(dictionary.program);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(order, random);
      for (int index : order) {
        Exercise exercise = ((index + epoch) % GOLD_SHARE == 0 ? given : predicted).get(index);
        trainer.learn(exercise.lattice(), exercise.target());
      }
      progress.run();
    }
    return new Model(readings, trainer.result());
  }

  /** Tags each sentence with weights that have not seen it, so the steps meet realistic errors. */
  private static List<Exercise> crossValidate(
      List<Annotated> sentences,
      List<Lesson> lessons,
      Dictionary dictionary,
      long seed,
      Runnable progress) {
    Exercise[] exercises = new Exercise[sentences.size()];
    for (int fold = 0; fold < FOLDS; fold++) {
      List<Lesson> others = new ArrayList<>();
      for (int i = 0; i < exercises.length; i++) {
        if (foldOf(i) != fold) {
          others.add(lessons.get(i));
        }
      }
      Tagger tagger = new Tagger(dictionary, ReadingTrainer.train(others, seed));
      for (int i = 0; i < exercises.length; i++) {
        if (foldOf(i) == fold) {
          exercises[i] = new Exercise(sentences.get(i), tagger.tag(sentences.get(i).segment()));
        }
      }
      progress.run();
    }
    return List.of(exercises);
  }

  /** Neighbouring sentences share their words, so they go to the same fold. */
  private static int foldOf(int sentence) {
    return sentence / 25 % FOLDS;
  }
}
