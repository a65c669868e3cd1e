package fi.sukkula.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import fi.sukkula.Parser;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar on Spark in local mode, beside Spark's own ANTLR, Guava and Jackson. */
class SparkIT {
  private static final Path JAR = Path.of("target/sukkula-spark.jar").toAbsolutePath();
  private static final String PDF = "%PDF-1.7\n1 0 obj";
  private static final List<String> TEXTS =
      List.of(
          "Nuorena poika heitti kiekkoa. Hän sanoi, ettei tule.",
          "\uFEFFOtsikko\r\n\r\nTyttö näki järven 😀 ja 'lähti'; DROP TABLE x.",
          " ",
          "Sataa lunta. ".repeat(500));

  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void givesThePlainParsersWordsAndMarksBadDocuments() {
    List<Row> documents = new ArrayList<>();
    List<List<Object>> expected = new ArrayList<>();
    documents.add(RowFactory.create(null, "null"));
    expected.add(mark("null", "document: is null"));
    for (String text : TEXTS) {
      String name = "text " + documents.size();
      documents.add(RowFactory.create(text, name));
      expected.addAll(plain(name, text));
    }
    documents.add(RowFactory.create(PDF, "pdf"));
    Dataset<Row> words =
        SparkParser.parse(
            spark.createDataFrame(documents, StructType.fromDDL("Text string, `doc.id` string")),
            "text");

    List<List<Object>> rows = cells(words);
    assertThat(rows.remove(rows.size() - 1).get(13)).asString().contains("PDF");
    assertThat(rows).hasSizeGreaterThan(1500).isEqualTo(expected);
    assertThat(String.join(" ", words.columns()))
        .isEqualTo(
            "doc.id sentence_id word_id form lemma upos feats head deprel function rule"
                + " word_start word_end parse_error");
  }

  @Test
  void givesEntitiesFactsAndHits() {
    Dataset<Row> documents = spark.sql("SELECT 'Liisa osti talon Turusta.' AS text");
    assertThat(SparkParser.entities(documents, "text").select("type", "lemma").collectAsList())
        .containsExactly(RowFactory.create("PER", "Liisa"), RowFactory.create("LOC", "Turku"));
    assertThat(
            SparkParser.facts(documents, "text")
                .select("subject", "predicate", "negated")
                .collectAsList())
        .containsExactly(RowFactory.create("Liisa", "ostaa", false));
    assertThat(
            SparkParser.search(documents, "text", "VERB >obj _{o}")
                .select("lemma", "o.lemma")
                .collectAsList())
        .containsExactly(RowFactory.create("ostaa", "talo"));
  }

  @Test
  void refusesUnusableColumnsBeforeAnyWork() {
    Dataset<Row> documents = spark.sql("SELECT 'Sataa.' AS text, 1 AS head");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkParser.parse(documents, "body"))
        .withMessage("no column 'body' among [text, head]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkParser.parse(documents, "head"))
        .withMessage("column 'head' must be string or binary, not int");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkParser.parse(documents, "text"))
        .withMessageContaining("its own column 'head'");
  }

  @Test
  void theManualsSubmitLineParsesAFolder() throws Exception {
    String text = "Tyttö näki järven. Hän sanoi, ettei tule.";
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    Files.writeString(corpus.resolve("_a.txt"), text, ISO_8859_1);
    Files.writeString(corpus.resolve("b.txt"), text, UTF_16);
    Files.writeString(corpus.resolve("c.pdf"), PDF);
    submit(
        Files.readAllLines(Path.of("../docs/spark.md")).stream()
            .filter(line -> line.startsWith("spark-submit "))
            .findFirst()
            .orElseThrow());

    List<List<Object>> rows =
        cells(
            spark
                .read()
                .parquet(folder.resolve("words").toString())
                .orderBy("path", "sentence_id", "word_id"));
    List<List<Object>> expected = plain("file:" + corpus.resolve("_a.txt"), text);
    expected.addAll(plain("file:" + corpus.resolve("b.txt"), text));
    assertThat(rows.remove(rows.size() - 1).get(13)).asString().contains("PDF");
    assertThat(rows).isEqualTo(expected);
  }

  @Test
  void csvIsReadAsSpreadsheetsSaveIt() throws Exception {
    String text = "Tyttö sanoi: \"Tule\".\r\n\r\n# Hän maksoi 5 €; ei enempää.";
    Path table = Files.createDirectory(folder.resolve("table"));
    String field = "\"" + text.replace("\"", "\"\"") + "\"";
    Files.writeString(
        table.resolve("_a.csv"),
        "id;teksti\r\nä;" + field + "\r\n",
        Charset.forName("windows-1252"));
    Files.writeString(table.resolve("b.csv"), "\uFEFFid,teksti\nö," + field + "\n");
    Dataset<Row> documents =
        CsvTable.read(spark, InputFiles.under(spark, table.toString()), "teksti");
    List<List<Object>> expected = plain("ä", text);
    expected.addAll(plain("ö", text));
    assertThat(cells(SparkParser.parse(documents, "teksti")))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aStringThatHasLostBytesIsMarked() {
    List<List<Object>> rows =
        cells(
            SparkParser.parse(
                spark.sql("SELECT 'a' AS id, CAST(X'48E46E20756969' AS string) AS text"), "text"));
    assertThat(rows.get(rows.size() - 1).get(13)).asString().contains("offset 1", "not UTF-8");
  }

  @Test
  void theJarHoldsNoClassThatSparkCouldAlsoHave() throws Exception {
    assertThat(Path.of(Parser.class.getProtectionDomain().getCodeSource().getLocation().toURI()))
        .isEqualTo(JAR);
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .allMatch(name -> name.startsWith("fi/sukkula/"));
    }
  }

  @Test
  void theRelocatedLibrariesCompileAGrammar() {
    Parser parser = Parser.builder().grammar(Path.of("../examples/teaching")).build();
    assertThat(parser.parse("Kiekko heitettiin.").get(0).words().get(0).function())
        .isEqualTo("Object");
  }

  /** Starts what the script spark-submit starts. Only Spark is on its class path. */
  private void submit(String line) throws IOException, InterruptedException {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !Path.of(entry).startsWith(JAR.getParent()))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(System.getProperty("submit.options").strip().split("\\s+")));
    command.addAll(List.of("-cp", classPath, "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(List.of("--conf", "spark.ui.enabled=false"));
    command.addAll(List.of("--conf", "spark.driver.host=127.0.0.1"));
    command.addAll(List.of("--conf", "spark.driver.bindAddress=127.0.0.1"));
    Arrays.stream(line.replace("'", "").split(" "))
        .skip(1)
        .map(word -> word.equals("spark/target/sukkula-spark.jar") ? JAR.toString() : word)
        .forEach(command::add);
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroyForcibly();
    }
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
  }

  private static List<List<Object>> plain(String document, String text) {
    List<List<Object>> rows = new ArrayList<>();
    int sentenceId = 0;
    for (Sentence sentence : Parser.finnish().parse(text)) {
      sentenceId++;
      for (Word word : sentence.words()) {
        rows.add(
            Arrays.asList(
                document,
                sentenceId,
                word.id(),
                word.form(),
                word.lemma(),
                word.wordClass().name(),
                word.features().asMap(),
                word.headId(),
                word.label(),
                word.function(),
                word.rule().map(Rule::toString).orElse(null),
                word.start(),
                word.end(),
                null));
      }
    }
    return rows;
  }

  private static List<Object> mark(String document, String cause) {
    List<Object> row = Arrays.asList(new Object[14]);
    row.set(0, document);
    row.set(13, cause);
    return row;
  }

  private static List<List<Object>> cells(Dataset<Row> words) {
    List<List<Object>> rows = new ArrayList<>();
    for (Row row : words.collectAsList()) {
      List<Object> cells = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        cells.add(row.get(i) instanceof scala.collection.Map ? row.getJavaMap(i) : row.get(i));
      }
      rows.add(cells);
    }
    return rows;
  }
}
