package fi.sukkula.internal.engine;

import fi.sukkula.internal.grammar.emit.Compilation;
import fi.sukkula.internal.grammar.syntax.NamedModel;
import fi.sukkula.internal.meaning.Frames;
import fi.sukkula.internal.meaning.MeaningReader;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.ranking.tagging.Dictionary;
import fi.sukkula.internal.ranking.weights.Model;
import fi.sukkula.io.InputException;
import fi.sukkula.machine.Program;
import fi.sukkula.machine.Programs;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A grammar with its words and weights: the built-in Finnish ones, or those of a grammar folder or
 * jar.
 *
 * @param program the compiled grammar
 * @param dictionary the analyser, linked to that grammar
 * @param meanings what reads roles, values and clauses off its trees
 * @param model reads the model, which not every caller needs
 * @param ranks whether the model was meant for this grammar; if not, it only chooses readings
 */
public record Language(
    Program program,
    Dictionary dictionary,
    MeaningReader meanings,
    Supplier<Model> model,
    boolean ranks) {

  /** Loads a folder or a jar; each null stands for the grammar's own part, or the built-in one. */
  public static Language load(
      @Nullable Path grammar, @Nullable WordForms morphology, @Nullable Path model) {
    if (grammar == null) {
      return link(Programs.named(Programs.FINNISH), null, morphology, reader(model), true);
    } else if (GrammarJar.isOne(grammar)) {
      return GrammarJar.load(grammar, morphology, model);
    }
    return of(Compilation.of(grammar), morphology, model);
  }

  /** The same for a folder whose rules have been compiled already. */
  public static Language of(
      Compilation rules, @Nullable WordForms morphology, @Nullable Path model) {
    Optional<NamedModel> ranking =
        model == null ? modelOf(rules) : Optional.of(new NamedModel(model));
    return link(
        rules.load(),
        rules.folder(),
        morphology,
        reader(ranking.map(NamedModel::file).orElse(null)),
        ranking.isPresent());
  }

  /** Joins a program to the lexicon and frames under a folder, which may lie inside a jar. */
  static Language link(
      Program program,
      @Nullable Path folder,
      @Nullable WordForms morphology,
      Supplier<Model> model,
      boolean ranks) {
    WordForms analyser = morphology == null ? WordForms.finnish() : morphology;
    if (folder != null) {
      analyser = analyser.withGrammarLexicon(lexiconIn(folder));
    }
    Frames frames =
        Frames.with(folder == null ? List.of() : framesIn(folder), program.tables().roles());
    return new Language(
        program,
        new Dictionary(analyser, program),
        new MeaningReader(program, analyser, frames),
        model,
        ranks);
  }

  static Supplier<Model> reader(@Nullable Path modelFile) {
    return modelFile == null ? Model::finnish : () -> Model.read(modelFile);
  }

  Model readModel() {
    return model.get();
  }

  /**
   * Reads the model, if the grammar has one, to see that it is sound and fits.
   *
   * @throws InputException if it is not or does not
   */
  public void checkModel() {
    if (ranks) {
      readModel().requireFit(program);
    }
  }

  /** This, to be compared with another. If only one of them has a model, both use it or neither. */
  public Language underControlOf(Language other) {
    if (ranks == other.ranks) {
      return this;
    }
    Language lender = ranks ? this : other;
    Language borrower = ranks ? other : this;
    return lender.readModel().fits(borrower.program)
        ? new Language(program, dictionary, meanings, lender.model, true)
        : new Language(program, dictionary, meanings, Model::finnish, false);
  }

  static List<Path> lexiconIn(Path folder) {
    return files(folder.resolve("lexicon"), "[!.]*.txt");
  }

  static List<Path> framesIn(Path folder) {
    return files(folder.resolve("lexicon/frames"), "[!.]*.txt");
  }

  /** A file that the rules name, else the folder's own, else the built-in one if they name that. */
  static Optional<NamedModel> modelOf(Compilation rules) {
    return rules
        .model()
        .filter(named -> named.file() != null)
        .or(() -> Optional.ofNullable(modelIn(rules.folder())).map(NamedModel::new))
        .or(rules::model);
  }

  private static @Nullable Path modelIn(Path folder) {
    List<Path> models = files(folder, "[!.]*.model");
    if (models.size() > 1) {
      throw new InputException(
          folder + ": holds " + models.size() + " models; keep one, or name the one to use");
    }
    return models.isEmpty() ? null : models.get(0);
  }

  private static List<Path> files(Path folder, String glob) {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, glob)) {
        listing.forEach(files::add);
      } catch (IOException e) {
        throw new InputException(folder + ": cannot be listed", e);
      }
    }
    Collections.sort(files);
    return files;
  }

  /**
   * Begins to read the built-in words and weights on another thread, for a caller that soon needs
   * them.
   */
  public static void readAhead(Mode mode) {
    Thread reader =
        new Thread(
            () -> {
              WordForms.finnish();
              Model.finnish();
              mode.network();
            },
            "sukkula-read-ahead");
    reader.setDaemon(true);
    // The caller meets the same fault, and words it.
    reader.setUncaughtExceptionHandler((thread, fault) -> {});
    reader.start();
  }
}
