package fi.sukkula.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.Conllu;
import fi.sukkula.Document;
import fi.sukkula.Documents;
import fi.sukkula.Parser;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  private static final String RECORDS =
      """
      {"id": "a", "text": "Poika nukkuu.\\n\\nKissa syö."}
      {"id": 7, "text": "Koira haukkuu."}
      """;
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> marks(Cli result) {
    return result.out().lines().filter(line -> line.startsWith("# new")).toList();
  }

  @Test
  void recordsOpenDocumentsAndParagraphs() throws IOException {
    Path zipped = folder.resolve("a.jsonl.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
      out.write(RECORDS.getBytes(UTF_8));
    }
    Cli plain = Cli.run("parse", file("a.jsonl", RECORDS));
    assertThat(marks(plain))
        .containsExactly("# newdoc id = a", "# newpar", "# newpar", "# newdoc id = 7", "# newpar");
    assertThat(Cli.run("parse", zipped)).isEqualTo(plain);
    assertThat(Cli.runWith(RECORDS, "parse", "--input", "jsonl")).isEqualTo(plain);
    assertThat(
            Cli.run(
                "parse",
                file(
                    "a.csv",
                    "sep=;\r\nUutiset;\r\nID;Text\r\na;\"Poika nukkuu.\r\n\r\nKissa syö.\"\r\n;\r\n7;Koira haukkuu.\r\n")))
        .isEqualTo(plain);
    assertThat(Cli.run("parse", zipped, "--format", "json").out())
        .startsWith("{\"document\":\"a\",");
    Files.write(zipped, Arrays.copyOf(Files.readAllBytes(zipped), 40));
    assertThat(Cli.run("parse", zipped).err()).contains("a.jsonl.gz", "cut short").hasLineCount(1);
  }

  @Test
  void onlySeveralFilesAreDocuments() throws IOException {
    Path one = file("one.txt", "Poika nukkuu.");
    assertThat(marks(Cli.run("parse", one))).isEmpty();
    assertThat(marks(Cli.run("parse", one, file("two.txt", "Kissa syö."))))
        .contains("# newdoc id = " + one)
        .hasSize(4);
  }

  @Test
  void aFileWithoutTheFieldIsRefusedByNamingThoseItHas() throws IOException {
    Path json = file("a.jsonl", "{\"body\": \"Hei.\", \"meta\": {\"url\": \"u\"}}\n".repeat(3));
    assertThat(Cli.run("parse", json))
        .isEqualTo(new Cli(1, "", json + ": has no field 'text'; it has 'body', 'meta.url'\n"));
    assertThat(marks(Cli.run("parse", json, "--text-field", "body", "--id-field", "meta.url")))
        .contains("# newdoc id = u");
    Path csv = file("a.csv", "otsikko;teksti\nA;Hei.\n");
    assertThat(Cli.run("parse", csv).err())
        .isEqualTo(csv + ": has no field 'text'; it has 'otsikko', 'teksti'\n");
    assertThat(marks(Cli.run("parse", csv, "--text-field", "teksti")))
        .contains("# newdoc id = " + csv + ":2");
  }

  @Test
  void aBadRecordIsReportedAndTheRestGoOn() throws IOException {
    Cli json =
        Cli.run(
            "parse", file("a.jsonl", "{\"id\": 1}\n{\"text\": \"Hei\n{\"text\": 5}\n" + RECORDS));
    assertThat(json.status()).isOne();
    assertThat(json.err())
        .contains("a.jsonl:1: no field", "a.jsonl:2: not valid JSON", "a.jsonl:3: the field")
        .hasLineCount(3);
    assertThat(marks(json)).hasSize(5);
    Cli.run("parse", folder.resolve("a.jsonl"), "-o", folder.resolve("out"));
    assertThat(folder.resolve("out")).content(UTF_8).isEqualTo(json.out());
    Cli csv = Cli.run("parse", file("a.csv", "id,text\n1,Hei, sinä\n2,\"Auki\n3,Kissa syö.\n4\n"));
    assertThat(csv.err())
        .contains("a.csv:2: the row has 3", "a.csv:3: a quotation mark", "a.csv:5: the row has 1")
        .hasLineCount(3);
    assertThat(marks(csv)).containsExactly("# newdoc id = 3", "# newpar");
  }

  @Test
  void aStrayQuotationMarkSpoilsNoOtherRow() throws IOException {
    Path csv = file("a.csv", "id,text\n1,\"Auki.\n2,\"Toka, tuli.\"\n3,Ruutu on 24\"\n");
    assertThat(Documents.in(csv).onFault(fault -> assertThat(fault).contains("a.csv:2:")).stream())
        .map(Document::text)
        .containsExactly("Toka, tuli.", "Ruutu on 24\"");
    Path tsv =
        file(
            "a.tsv",
            "id\ttext\n1\t\"Tule\", hän sanoi.\n2\t\"Mene\n3\tRuutu on 24\"\n4\t\"Kaksi\nriviä\"\n");
    assertThat(Documents.in(tsv).stream())
        .map(Document::text)
        .containsExactly("\"Tule\", hän sanoi.", "\"Mene", "Ruutu on 24\"", "Kaksi\nriviä");
  }

  @Test
  void textStaysTextInCsv() {
    assertThat(
            Cli.runWith(
                    "{\"id\": \"=1+1\", \"text\": \"@liisa nukkuu\"}",
                    "parse",
                    "--input",
                    "jsonl",
                    "--format",
                    "csv")
                .out())
        .startsWith("document,sentence,id,form,lemma,upos,feats,head,head_lemma,")
        .contains("\"'=1+1\",1,1,\"'@liisa\"", ",2,\"nukkua\",")
        .hasLineCount(3);
  }

  @Test
  void theLibraryReadsAFolderAndReportsFaultsLast() throws IOException {
    file("a.jsonl", "oops\n" + RECORDS);
    Path text = file("b.txt", "Hei.");
    List<String> ids = new ArrayList<>();
    try (Stream<Document> documents = Documents.in(folder).stream()) {
      assertThatThrownBy(
              () ->
                  documents.forEach(
                      document ->
                          ids.add(
                              Parser.finnish().parse(document).get(0).document().orElseThrow())))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("a.jsonl:1:");
    }
    assertThat(ids).containsExactly("a", "7", text.toString());
  }

  @Test
  void theLibraryReadsWhatItWroteAndParsesGivenWords() throws IOException {
    String conllu =
        Cli.runWith(
                RECORDS + "{\"text\": \"Mitä sinä haluat syödä, ettet kuole?\"}",
                "parse",
                "--input",
                "jsonl")
            .out();
    assertThat(Conllu.format(Conllu.read(file("a.conllu", conllu)))).isEqualTo(conllu);
    assertThat(Parser.finnish().parseWords(List.of("New York", "kasvaa", ".")).root().form())
        .isEqualTo("kasvaa");
    assertThat(Parser.finnish().parseSentence("Hei.\n\nTule tänne.").words()).hasSize(5);
    assertThatThrownBy(() -> Conllu.read(file("b.conllu", "1\ta\t_\t_\t_\t_\t1\t_\t_\t_\n")))
        .hasMessageContaining("b.conllu:1: word 1 leads to a cycle");
  }

  @ParameterizedTest
  @ValueSource(strings = {"concordance", "csv", "json", "conllu"})
  void aSearchFindsTheSameInTreesHoweverTheyAreSaved(String format) throws IOException {
    String conllu =
        Cli.runWith(
                RECORDS + "{\"id\": 8, \"text\": \"Hän sanoi, ettei linja-auto tule.\"}",
                "parse",
                "--input",
                "jsonl")
            .out();
    List<String> results = new ArrayList<>();
    for (String saved :
        List.of(
            conllu,
            conllu.replace("\n", "\r\n"),
            conllu.replace("\n", "\r"),
            conllu.replace("ä", "a\u0308").replace("\t_\t", "\t_ \t"),
            conllu.strip())) {
      results.add(
          Cli.run(
                  "search",
                  "VERB|AUX{v} <ccomp|<aux|<root _",
                  file("a.conllu", saved),
                  "--format",
                  format)
              .out());
    }
    assertThat(results.get(0)).contains("haukkuu", "ettei");
    assertThat(results).containsOnly(results.get(0));
  }

  @Test
  void aSearchParsesTextAndCounts() throws IOException {
    Path text = file("a.txt", "Odotan bussia.\nLiisa odotti junaa ja odottaa bussia.");
    assertThat(
            Cli.run("search", "L=odottaa >obj Par", text)
                .out()
                .lines()
                .map(line -> line.replaceAll(" +", " ")))
        .contains(text + ":2\t Liisa [odotti] junaa ja odottaa bussia.")
        .hasSize(3);
    assertThat(Cli.run("search", "L=odottaa >obj _{o}", text, "--by", "o,o.Case").out())
        .isEqualTo("2\tbussi\tPar\n1\tjuna\tPar\n");
    assertThat(Cli.runWith(Cli.run("parse", text).out(), "search", "L=odottaa", "--count").out())
        .isEqualTo("3\n");
    assertThat(Cli.run("search", "VERB >objj _", text, "--count"))
        .isEqualTo(
            new Cli(0, "0\n", "pattern: warning: 'objj' is no usual label; did you mean 'obj'?\n"));
    assertThat(Cli.run("search", "VERB >obj _{o}", text, "--by", "x.lemma").status()).isEqualTo(2);
    assertThat(
            Cli.run(
                    "search",
                    "VERB",
                    file("bare.conllu", "1\tNukun\t_\t_\t_\t_\t_\t_\t_\t_\n"),
                    "--count")
                .out())
        .isEqualTo("1\n");
  }
}
