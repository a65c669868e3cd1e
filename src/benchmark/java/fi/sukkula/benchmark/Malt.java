package fi.sukkula.benchmark;

import com.google.common.hash.Hashing;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.format.ConlluReader;
import fi.sukkula.internal.format.Evaluation;
import fi.sukkula.internal.format.Metric;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** MaltParser, which is handed the words, lemmas and tags that Sukkula finds. */
final class Malt implements Contestant {
  private static final Path FEATURES = Workspace.HOME.resolve("benchmark/malt-features.xml");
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
    String trees = withColumns(training(workspace));
    String hash =
        Hashing.sha256()
            .hashString(LEARNING + Files.readString(FEATURES) + trees, StandardCharsets.UTF_8)
            .toString();
    Malt malt = new Malt(workspace, "malt-" + hash.substring(0, 12));
    // Malt's own file may be the half of an interrupted training.
    Path finished = workspace.file(malt.model + ".finished");
    if (!Files.exists(finished) || !Files.exists(workspace.file(malt.model + ".mco"))) {
      System.err.println("Training MaltParser");
      List<String> command =
          malt.command("learn", Files.writeString(workspace.file("train.conll"), trees));
      command.addAll(LEARNING);
      command.addAll(List.of("-F", FEATURES.toString()));
      Job.of("MaltParser's training", command, workspace.file("malt-training.log")).run();
      Files.writeString(finished, "");
    }
    return malt;
  }

  @Override
  public String name() {
    return "MaltParser";
  }

  @Override
  public Job parse(Text text) throws IOException, InterruptedException {
    Job tagging = Sukkula.usual(workspace).parse(text);
    tagging.run();
    return parseTagged(text.name(), tagging.output());
  }

  @Override
  public List<Annotated> trees(Text text) throws IOException, InterruptedException {
    return withArcs(Sukkula.usual(workspace).trees(text), output(text.name()));
  }

  /** Its LAS with the treebank's own words and tags. */
  double withGivenTags(Path treebank) throws IOException, InterruptedException {
    parseTagged("given", treebank).run();
    List<Annotated> gold = ConlluReader.readAll(treebank);
    return Evaluation.of(gold, withArcs(gold, output("given"))).score(Metric.LAS);
  }

  private Job parseTagged(String name, Path conllu) throws IOException {
    Path input = workspace.file(name + "Malt-input.conll");
    try (Reader in = Files.newBufferedReader(conllu);
        Writer out = Files.newBufferedWriter(input)) {
      for (ConlluReader sentences = new ConlluReader(in, name); sentences.hasNext(); ) {
        out.write(withColumns(List.of(sentences.next())).replaceAll("(?m)(\t[^\t\n]*){4}$", ""));
      }
    }
    List<String> command = command("parse", input);
    command.addAll(List.of("-o", "/dev/stdout"));
    return Job.of(name(), command, output(name));
  }

  private Path output(String name) {
    return workspace.file(name + "Malt.conll");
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
    return workspace.trainingFiles().stream()
        .flatMap(file -> ConlluReader.readAll(file).stream())
        .limit(workspace.isTrial() ? TRIAL_SENTENCES : Long.MAX_VALUE)
        .toList();
  }

  private static String withColumns(List<Annotated> sentences) {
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

  /**
   * The six input columns of CoNLL-X. The fine tag adds case, verb form and voice to the word
   * class.
   */
  private static String columns(int id, String form, Reading reading) {
    String tag = reading.wordClass().name();
    Features features = reading.features();
    String fine =
        Stream.of("Case", "VerbForm", "Voice")
            .flatMap(name -> features.value(name).stream())
            .collect(Collectors.joining("", tag, ""));
    return String.join(
        "\t", Integer.toString(id), form, reading.lemma(), tag, fine, features.toString());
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
      parsed.add(new Annotated(given.segment(), given.readings(), given.classed(), heads, labels));
    }
    return parsed;
  }
}
