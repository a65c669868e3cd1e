package fi.sukkula.benchmark;

import fi.sukkula.io.InputException;
import fi.sukkula.translate.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** {@code sukkula translate} as a whole process, on the sentences of the tests many times over. */
final class TranslationBenchmark {
  private static final int SENTENCES = 20_000;

  private TranslationBenchmark() {}

  static Table table(Workspace workspace) throws IOException, InterruptedException {
    Table table = new Table("Translation, whole process", "Run", "Seconds", "Sentences/s");
    int count = workspace.isTrial() ? SENTENCES / 100 : SENTENCES;
    for (String target : List.of("fi", "en")) {
      List<String> sentences = translatable(target);
      Path input =
          Files.write(
              workspace.file("to-" + target + ".txt"),
              IntStream.range(0, count)
                  .mapToObj(i -> sentences.get(i % sentences.size()))
                  .toList());
      ProcessBuilder run = new ProcessBuilder(workspace.launcher(), "translate", "--to", target);
      run.redirectInput(input.toFile())
          .redirectOutput(workspace.file("translated.txt").toFile())
          .redirectError(ProcessBuilder.Redirect.INHERIT);
      long start = System.nanoTime();
      if (run.start().waitFor() != 0) {
        throw new IOException("translate --to " + target + " failed");
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      table.row(
          Table.count(count) + " sentences, `--to " + target + "`",
          Table.decimal(seconds),
          Table.count(count / seconds));
    }
    return table;
  }

  private static List<String> translatable(String target) throws IOException {
    List<String> sentences = new ArrayList<>();
    for (String name : List.of("first", "second", "third")) {
      for (String line :
          Files.readAllLines(
              Workspace.HOME.resolve("src/test/resources/translation/" + name + ".tsv"))) {
        String[] columns = line.split("\t");
        if (columns[0].equals(target) && translates(columns[1], target)) {
          sentences.add(columns[1]);
        }
      }
    }
    return sentences;
  }

  private static boolean translates(String sentence, String target) {
    try {
      Translator translator = Translator.builtIn();
      return !(target.equals("fi")
              ? translator.toFinnish(sentence)
              : translator.toEnglish(sentence))
          .text()
          .isEmpty();
    } catch (InputException outsideTheFragment) {
      return false;
    }
  }
}
