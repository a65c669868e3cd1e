package fi.sukkula.internal.meaning;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.machine.Interpretation;
import fi.sukkula.machine.Parse;
import fi.sukkula.machine.Program;
import fi.sukkula.tree.Meanings;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordMeaning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers all that a finished tree says beyond its arcs. For many threads. */
public final class MeaningReader {
  private final Program program;
  private final Frames frames;
  private final MultiWordVerbs multiWordVerbs;
  private final Clauses clauses;
  private final NumeralValues values;
  private final Finder finder;

  /** Reads the trees of this grammar, with these words. */
  public MeaningReader(Program program, WordForms morphology, Frames frames) {
    this.program = program;
    this.frames = frames;
    this.multiWordVerbs = new MultiWordVerbs(frames, morphology.suffixes());
    this.clauses = new Clauses(morphology);
    this.values = new NumeralValues(morphology);
    this.finder = new Finder(morphology, values);
  }

  /** The meanings of a sentence that was built from this parse. */
  public Meanings read(Sentence sentence, Parse parse) {
    List<Word> words = sentence.words();
    MultiWordVerbs.@Nullable Match[] matches = multiWordVerbs.in(words);
    return read(
        sentence,
        matches,
        new Roles(words, new Interpretation(program, parse), frames, matches).assign());
  }

  /** The same for a treebank's tree, with the roles that it gives. */
  public Meanings read(Sentence sentence, @Nullable String[] roles) {
    return read(sentence, multiWordVerbs.in(sentence.words()), roles);
  }

  private Meanings read(
      Sentence sentence, MultiWordVerbs.@Nullable Match[] matches, @Nullable String[] roles) {
    List<Word> words = sentence.words();
    List<WordMeaning> meanings = new ArrayList<>(words.size());
    for (int i = 0; i < roles.length; i++) {
      Word word = words.get(i);
      MultiWordVerbs.Match match = matches[i];
      meanings.add(
          new WordMeaning(
              roles[i],
              values.of(word),
              match == null ? null : match.verb(),
              Constructions.headedBy(word)));
    }
    return new Meanings(meanings, clauses.of(sentence), finder);
  }

  /** An IOB2 tag for each of these words. */
  public List<String> nameTags(List<String> forms) {
    return finder.tagger.get().tag(forms);
  }
}
