package fi.sukkula.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.testing.TestDatabase;
import fi.sukkula.testing.TestDatabase.Product;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AskCommandTest {
  private static final String LIBRARY = "--db=examples/kirjasto.db";
  private static final String OLDEST = "Mikä on vanhin kirja?";
  private static final String UNKNOWN = "Kuka on Kesäkirjan kustantaja?";

  @TempDir Path folder;

  @Test
  void noRowsIsAnAnswerAndARefusalIsNot() {
    Cli none = Cli.run("ask", LIBRARY, "Mitkä kirjat on julkaistu vuoden 2000 jälkeen?");
    assertThat(none.status()).isZero();
    assertThat(none.out())
        .startsWith("Ei rivejä.\nSarake nimi taulusta kirja, kun")
        .contains("\nSQL: SELECT")
        .endsWith("Parametrit: 2000\n");
    Cli refused = Cli.run("ask", LIBRARY, UNKNOWN);
    assertThat(refused.status()).isOne();
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).startsWith("En tunne sanaa \"kustantaja\"").hasLineCount(1);
  }

  @Test
  void theQuestionsAfterARefusalAreAnswered() {
    Cli result = Cli.runWith("\n" + UNKNOWN + "\n" + OLDEST, "ask", LIBRARY, "--format", "json");
    assertThat(result.status()).isOne();
    assertThat(result.err()).startsWith("standard input:2: En tunne").hasLineCount(1);
    assertThat(result.out())
        .hasLineCount(2)
        .startsWith("{\"question\":\"" + UNKNOWN + "\",\"error\":\"En tunne")
        .contains(
            "\n{\"question\":\"" + OLDEST + "\",\"description\":\"Sarake nimi",
            "\"sql\":\"SELECT",
            "\"rows\":[[\"Nummisuutarit\"")
        .endsWith(",\"truncated\":false}\n");
  }

  @Test
  void severalSpreadsheetsAreJoinedByTheirKeys() throws Exception {
    Path customers =
        Files.writeString(folder.resolve("asiakkaat.csv"), "asiakas_id;nimi\n1;Aino\n2;Eero\n");
    Path orders =
        Files.writeString(
            folder.resolve("tilaukset.csv"),
            "nro;asiakas_id;summa\n1;1;10,50\n2;2;4\n3;1;1 000,00\n");
    assertThat(
            Cli.run(
                    "ask",
                    "--format=csv",
                    "--db",
                    customers,
                    orders,
                    "Mikä on Ainon tilausten summa yhteensä?")
                .out())
        .endsWith("\n1010.5\n");
  }

  @Test
  void textStaysTextInAWorkbookAndTheInputIsNotWrittenOver() throws Exception {
    Path goods =
        Files.writeString(folder.resolve("tuotteet.csv"), "nimi;hinta\n=1+1;2,5\n00100;3\n");
    Path answer = folder.resolve("vastaus.xlsx");
    assertThat(
            Cli.run("ask", "--db", goods, "-o", answer, "Listaa tuotteiden nimet ja hinnat.")
                .status())
        .isZero();
    try (ReadableWorkbook workbook = new ReadableWorkbook(answer.toFile())) {
      assertThat(
              workbook.getFirstSheet().read().stream()
                  .flatMap(Row::stream)
                  .map(cell -> cell.getType() + " " + cell.getText()))
          .containsExactly(
              "STRING nimi",
              "STRING hinta",
              "STRING =1+1",
              "NUMBER 2.5",
              "STRING 00100",
              "NUMBER 3");
    }
    assertThat(Cli.run("ask", "--db", goods, "-o", goods, "Listaa tuotteet.").status()).isNotZero();
    assertThat(goods).content().contains("=1+1;2,5");
  }

  @Test
  void everyFormatTellsOfTheRowLimit() {
    String note = "Rivejä on enemmän kuin 1; loput saa nostamalla rajaa --max-rows.\n";
    assertThat(Cli.run("ask", LIBRARY, "--max-rows=1", "Listaa kirjat.").out()).contains(note);
    assertThat(Cli.run("ask", LIBRARY, "--max-rows=1", "--format=json", "Listaa kirjat.").out())
        .contains("\"truncated\":true");
    assertThat(Cli.run("ask", LIBRARY, "--max-rows=1", "--format=csv", "Listaa kirjat."))
        .isEqualTo(new Cli(0, "\"nimi\"\n\"Seitsemän veljestä\"\n", note));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void inputMayBeInAnyEncodingAndGetsNoPrompt(Charset encoding) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayInputStream in = new ByteArrayInputStream((OLDEST + "\r\n").getBytes(encoding));
    assertThat(Main.run(new Terminal(in, out, new PrintStream(out), false), "ask", LIBRARY))
        .isZero();
    assertThat(out.toString(UTF_8)).isEqualTo(Cli.run("ask", LIBRARY, OLDEST).out());
  }

  @ParameterizedTest
  @CsvSource({
    "--max-rows 0,--max-rows must be at least 1",
    "--timeout 0,--timeout must be from",
    "--timeout soon,--timeout must be a number",
    "--format xml,--format must be one of table",
    "--init Mitä?,--init takes no question",
    "Listaa kirjat,put the question in quotes"
  })
  void badUsageIsOneLine(String arguments, String cause) {
    Cli result = Cli.run((Object[]) ("ask " + LIBRARY + " " + arguments).split(" "));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(cause).hasLineCount(1);
  }

  /** Each of these is turned down before any connection is tried. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--db=jdbc:postgresql://127.0.0.1:port/db?password=hunter2",
        "--db=jdbc:postgresql://me:hunter2@127.0.0.1/db",
        "--db=jdbc:postgresql://127.0.0.1/db;password=hunter2",
        "--db=postgres://me:hunter2@127.0.0.1/db",
        "--db=jdbc:oracle:thin:me/hunter2@db",
        "--db=dbname=db password=hunter2",
        "--format=jdbc:postgresql:db?password=hunter2"
      })
  void noMessageHoldsAPassword(String argument) {
    Cli result = Cli.run("ask", "--debug", argument);
    assertThat(result.status()).isNotZero();
    assertThat(result.err()).isNotEmpty().doesNotContain("hunter2");
  }

  @ParameterizedTest
  @EnumSource
  void theDraftLoadsAndTakesWords(Product product) throws Exception {
    try (TestDatabase company =
        product.create("company", Files.readString(Path.of("examples/company.sql")))) {
      String draft = Cli.run("ask", "--db", company.url(), "--init").out();
      Path file = folder.resolve("words");
      Files.writeString(
          file, draft.replace("table employees:", "table employees: työläinen"), ISO_8859_1);
      Cli result = Cli.run("ask", "--db", company.url(), "--vocabulary", file, "Listaa työläiset.");
      assertThat(result.err()).isEmpty();
      assertThat(result.out()).contains("Laura Niemi");
    }
  }

  @Test
  void aMisspeltValueIsAFaultButOneThatNoRowHasYetIsNot() throws Exception {
    Path file = folder.resolve("words");
    Files.writeString(
        file, "value kirja.laji = sarjakuva: sarjis\nvalue kirja.laji = dekari: jännäri\n");
    assertThat(Cli.run("ask", LIBRARY, "--vocabulary", file, OLDEST).err().lines())
        .containsExactly(file + ":2: kirja.laji has no value 'dekari'; did you mean 'dekkari'?");
  }

  @Test
  void everyFaultOfAVocabularyIsToldByLine() throws Exception {
    String words =
        """
        table kirjailja: tekijä
        # a comment
        tabel kirja: teos
        high kirja.nimi: pitkä
        kirja teos
        reverse kirja.laji: osa
        """;
    Path file = Files.writeString(folder.resolve("words"), words);
    Cli result = Cli.run("ask", LIBRARY, "--vocabulary", file, OLDEST);
    assertThat(result.status()).isOne();
    assertThat(result.out()).isEmpty();
    assertThat(result.err().replace(file + ":", "").lines())
        .satisfiesExactly(
            fault ->
                assertThat(fault).startsWith("1: the database has no table").contains("kirjailija"),
            fault -> assertThat(fault).startsWith("3: unknown kind 'tabel'"),
            fault -> assertThat(fault).startsWith("4: kirja.nimi holds neither"),
            fault -> assertThat(fault).startsWith("5: expected KIND TARGET: WORDS"),
            fault -> assertThat(fault).startsWith("6: kirja.laji is not a foreign key"));
  }

  @ParameterizedTest
  @EnumSource
  void csvHasAllTheRowsUnlessALimitIsGiven(TestDatabase.Product product) throws Exception {
    try (TestDatabase boats =
        product.create(
            "boats",
            "CREATE TABLE vene AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2500) SELECT 'v' || i AS nimi FROM n")) {
      Cli all = Cli.run("ask", "--db", boats.url(), "--format", "csv", "Listaa veneet.");
      assertThat(all.out())
          .hasLineCount(2501)
          .startsWith("\"nimi\"\n\"v1\"\n")
          .endsWith("\"v2500\"\n");
      assertThat(all.err()).isEmpty();
      assertThat(
              Cli.run(
                      "ask",
                      "--db",
                      boats.url(),
                      "--format",
                      "csv",
                      "--max-rows",
                      1000,
                      "Listaa veneet.")
                  .out())
          .hasLineCount(1001);
    }
  }
}
