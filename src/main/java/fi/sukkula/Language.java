package fi.sukkula;

import fi.sukkula.grammar.Compilation;
import fi.sukkula.io.InputException;
import fi.sukkula.machine.Program;
import fi.sukkula.machine.Programs;
import fi.sukkula.meaning.MeaningReader;
import fi.sukkula.morphology.Frames;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.ranking.Dictionary;
import fi.sukkula.ranking.Model;
import fi.sukkula.tree.Internal;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A grammar with its words and weights: the built-in Finnish ones, or those of a grammar folder.
 *
 * @param program the compiled grammar
 * @param dictionary the analyser, linked to that grammar
 * @param meanings what reads roles, values and clauses off its trees
 * @param modelFile the model, or null for the built-in one
 * @param ranks whether the model was meant for this grammar; if not, it only chooses readings
 */
@Internal
public record Language(
    Program program,
    Dictionary dictionary,
    MeaningReader meanings,
    @Nullable Path modelFile,
    boolean ranks) {
  /** The class to which the build compiles {@code relations/} and {@code automata/}. */
  private static final String FINNISH = "fi.sukkula.compiled.Finnish";

  /** Loads the parts; each null stands for the folder's own, or else the built-in one. */
  public static Language load(
      @Nullable Path folder, @Nullable Morphology morphology, @Nullable Path model) {
    Program program = folder == null ? Programs.named(FINNISH) : Compilation.of(folder).load();
    Morphology analyser = morphology == null ? Morphology.finnish() : morphology;
    Path modelFile = model;
    if (folder != null) {
      analyser = analyser.withGrammarLexicon(files(folder.resolve("lexicon"), "[!.]*.txt"));
      modelFile = model == null ? modelIn(folder) : model;
    }
    List<Path> ownFrames =
        folder == null ? List.of() : files(folder.resolve("lexicon/frames"), "[!.]*.txt");
    Frames frames = Frames.with(ownFrames, program.tables().roles());
    return new Language(
        program,
        new Dictionary(analyser, program),
        new MeaningReader(program, analyser, frames),
        modelFile,
        folder == null || modelFile != null);
  }

  Model readModel() {
    return modelFile == null ? Model.finnish() : Model.read(modelFile);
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
}
