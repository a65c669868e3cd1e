package fi.sukkula.internal.cli;

import fi.sukkula.morphology.Morphology;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say where words are looked up. */
public final class WordOptions {
  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "Add your own words. May be repeated.")
  public List<Path> lexicons = new ArrayList<>();

  @Option(names = "--voikko", description = "Use Voikko as a second dictionary.")
  boolean voikko;

  public Morphology morphology() {
    Morphology morphology = Morphology.finnish();
    for (Path lexicon : lexicons) {
      morphology = morphology.withLexicon(lexicon);
    }
    return voikko ? morphology.withVoikko() : morphology;
  }
}
