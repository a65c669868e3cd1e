package fi.sukkula.internal.cli.words;

import fi.sukkula.internal.cli.EncodingOption;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.translate.Translation;
import fi.sukkula.translate.Translator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sukkula translate}. */
@Command(
    description = "Translate each sentence, if it is inside the fragment that the manual states.",
    sortOptions = false,
    footer = "%nExample: sukkula translate --to fi \"As we know, even John drinks milk.\"")
public final class TranslateCommand implements Callable<Integer> {
  enum Target {
    FI,
    EN
  }

  @Parameters(
      paramLabel = "SENTENCE",
      description = "Without any, a sentence a line from standard input.")
  List<String> sentences = new ArrayList<>();

  @Option(names = "--to", required = true, paramLabel = "LANGUAGE", description = "fi or en.")
  @Nullable Target target;

  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "Add your own bilingual entries. May be repeated.")
  List<Path> lexicons = new ArrayList<>();

  @Option(
      names = "--explain",
      description = "Show the source tree, the entries used and the target tree.")
  boolean explain;

  @Mixin EncodingOption encoding;

  private final Terminal terminal;

  public TranslateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Translator translator = Translator.builtIn();
    for (Path lexicon : lexicons) {
      translator = translator.withLexicon(lexicon);
    }
    Function<String, Translation> translate =
        target == Target.FI ? translator::toFinnish : translator::toEnglish;
    return new Items(terminal, sentence -> shown(translate.apply(sentence)))
        .answer(sentences, encoding.charset);
  }

  private String shown(Translation translation) {
    if (!explain) {
      return translation.text();
    }
    StringBuilder lines = new StringBuilder(translation.text());
    lines.append("\n# source: ").append(translation.sourceTree());
    translation.entries().forEach(entry -> lines.append("\n# entry: ").append(entry));
    return lines.append("\n# target: ").append(translation.targetTree()).toString();
  }
}
