package fi.sukkula.benchmark;

import com.google.common.hash.Hashing;
import fi.sukkula.Parser;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.format.Evaluation;
import fi.sukkula.internal.format.Metric;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** MaltParser, the peer: its training, its CoNLL-X input and its command line. */
final class Malt {
  private static final Pattern ITS_JARS =
      Pattern.compile("(maltparser|liblinear|libsvm|log4j)-.*\\.jar");
  private static final List<String> LEARNING = List.of("-a", "stackproj", "-l", "liblinear");
  private static final int TRIAL_SENTENCES = 200;

  private final Workspace workspace;
  private final String model;

  private Malt(Workspace workspace, String model) {
    this.workspace = workspace;
    this.model = model;
  }

  /** Trains a model, unless an earlier run left one for the same data and settings. */
  static Malt trained(Workspace workspace) throws IOException, InterruptedException {
    String trees = trees(training(workspace));
    String hash = Hashing.sha256().hashString(LEARNING + trees, StandardCharsets.UTF_8).toString();
    Malt malt = new Malt(workspace, "malt-" + hash.substring(0, 12));
    // Malt's own file may be the half of an interrupted training.
    Path finished = workspace.file(malt.model + ".finished");
    if (!Files.exists(finished) || !Files.exists(workspace.file(malt.model + ".mco"))) {
      System.err.println("Training MaltParser");
      List<String> command =
          malt.command("learn", Files.writeString(workspace.file("train.conll"), trees));
      command.addAll(LEARNING);
      Job.of("MaltParser's training", command, workspace.file("malt-training.log")).run();
      Files.writeString(finished, "");
    }
    return malt;
  }

  /** A run over a text so many times, which Sukkula has split and tagged beforehand. */
  Job parse(String name, String text, int passes) throws IOException {
    StringBuilder tagged = new StringBuilder();
    for (Sentence sentence : Parser.finnish().parse(text)) {
      for (Word word : sentence.words()) {
        tagged.append(columns(word.id(), word.form(), word.reading())).append('\n');
      }
      tagged.append('\n');
    }
    return parseTagged(name, tagged.toString().repeat(passes));
  }

  static Table accuracy(Workspace workspace) throws IOException, InterruptedException {
    List<Annotated> gold = ConlluReader.readAll(workspace.data("treebank/tune-tdt.conllu"));
    String withoutArcs = trees(gold).replaceAll("(?m)(\t[^\t\n]*){4}$", "");
    Job job = trained(workspace).parseTagged("MaltParser", withoutArcs);
    job.run();
    Evaluation evaluation = Evaluation.of(gold, withArcs(gold, job.output()));
    Table table =
        new Table("The peer's accuracy on `tune-tdt`, tags given", "Parser", "UAS", "LAS");
    table.row(
        job.name(),
        Table.decimal(evaluation.score(Metric.UAS)),
        Table.decimal(evaluation.score(Metric.LAS)));
    return table;
  }

  private Job parseTagged(String name, String tagged) throws IOException {
    String file = name.replaceAll("\\W", "");
    List<String> command =
        command("parse", Files.writeString(workspace.file(file + "-input.conll"), tagged));
    command.addAll(List.of("-o", "/dev/stdout"));
    return Job.of(name, command, workspace.file(file + ".conll"));
  }

  private List<String> command(String mode, Path input) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-cp", classPath()));
    command.addAll(List.of("org.maltparser.Malt", "-c", model, "-m", mode, "-i", input.toString()));
    return command;
  }

  /** Only its own jars, since a longer class path would slow its start. */
  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> ITS_JARS.matcher(new File(entry).getName()).matches())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static List<Annotated> training(Workspace workspace) throws IOException {
    Path folder = workspace.data("treebank");
    try (Stream<Path> files = Files.list(folder)) {
      List<Annotated> sentences =
          files
              .filter(file -> file.getFileName().toString().matches("train-.*\\.conllu"))
              .sorted()
              .flatMap(file -> ConlluReader.readAll(file).stream())
              .limit(workspace.isTrial() ? TRIAL_SENTENCES : Long.MAX_VALUE)
              .toList();
      if (sentences.isEmpty()) {
        throw new IOException(folder + ": no sentences in train-*.conllu");
      }
      return sentences;
    }
  }

  private static String trees(List<Annotated> sentences) {
    StringBuilder out = new StringBuilder();
    for (Annotated sentence : sentences) {
      for (int i = 0; i < sentence.heads().size(); i++) {
        String form = sentence.segment().tokens().get(i).form();
        out.append(columns(i + 1, form, sentence.readings().get(i)));
        out.append('\t').append(sentence.heads().get(i));
        out.append('\t').append(sentence.labels().get(i)).append("\t_\t_\n");
      }
      out.append('\n');
    }
    return out.toString();
  }

  /** The six input columns of CoNLL-X. The word class is both the coarse and the fine tag. */
  private static String columns(int id, String form, Reading reading) {
    String tag = reading.wordClass().name();
    String features = reading.features().toString();
    return String.join("\t", Integer.toString(id), form, reading.lemma(), tag, tag, features);
  }

  /** The sentences with the heads and labels of Malt's output in place of their own. */
  private static List<Annotated> withArcs(List<Annotated> sentences, Path output)
      throws IOException {
    Iterator<String> lines =
        Files.readAllLines(output).stream().filter(line -> !line.isEmpty()).iterator();
    List<Annotated> parsed = new ArrayList<>();
    for (Annotated given : sentences) {
      List<Integer> heads = new ArrayList<>();
      List<String> labels = new ArrayList<>();
      while (heads.size() < given.heads().size()) {
        String[] columns = lines.next().split("\t");
        heads.add(Integer.parseInt(columns[6]));
        labels.add(columns[7]);
      }
      parsed.add(
          new Annotated(
              given.segment(), given.readings(), given.classed(), heads, labels, given.place()));
    }
    return parsed;
  }
}
