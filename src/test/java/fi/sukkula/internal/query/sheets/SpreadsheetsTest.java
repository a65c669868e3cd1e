package fi.sukkula.internal.query.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SpreadsheetsTest {
  private static final String HEADINGS = "päivä;tuote;postinumero;summa\n";
  private static final String ROWS =
      "2024-01-05;kahvi;00100;1200.5\n2024-02-29;tee;20500;-3\n2024-12-24;pähkinä;33100;\n";
  private static final List<String> CLEAN =
      List.of(
          "päivä|tuote|postinumero|summa",
          "2024-01-05|kahvi|00100|1200.5",
          "2024-02-29|tee|20500|-3",
          "2024-12-24|pähkinä|33100|null");

  @TempDir Path folder;

  static Stream<String> asPeopleSaveIt() {
    String plain = HEADINGS + ROWS;
    return Stream.of(
        plain,
        "\ufeff" + plain.replace("\n", "\r\n"),
        plain.replace(';', ','),
        plain.replace(';', '\t'),
        "sep=;\n" + plain,
        plain.replace("1200.5", "1\u00a0200,50").replace("-3", "−3,00"),
        plain.replace("1200.5", "1.200,50").replace("-3", "(3)"),
        plain.replace(';', ',').replace("1200.5", "\"1,200.50\""),
        plain.replace("33100;", "33100;-"),
        plain
            .replace("2024-01-05", "5.1.2024")
            .replace("2024-02-29", "29.02.24")
            .replace("2024-12-24", "24.12.2024 0.00"),
        plain
            .replace("2024-01-05", "1/5/2024")
            .replace("2024-02-29", "2/29/2024")
            .replace("2024-12-24", "12/24/2024"),
        plain
            .replace("2024-01-05", "45296")
            .replace("2024-02-29", "29 Feb 2024")
            .replace("2024-12-24", "24. joulukuuta 2024"),
        "Myynnit 2024;;;\nTulostettu;31.12.2024;;\n;;;\n" + plain,
        plain.replace("\n", "\n\n"),
        plain.replace(";", " ; ").replace("\n", ";;\n"),
        plain + "Yhteensä;;;1197,5\n",
        plain + "\n;;;1197.5\n\nLähde: kassa\n",
        plain.replace("2024-12-24", ";Total;;1197.5\n" + HEADINGS + "2024-12-24"),
        plain.replace("00100", "\"=\"\"00100\"\"\""));
  }

  @ParameterizedTest
  @MethodSource("asPeopleSaveIt")
  void aFileGivesTheTableOfACleanOne(String text) throws Exception {
    assertThat(table(csv(text))).isEqualTo(CLEAN);
  }

  @Test
  void windows1252IsRead() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("myynti.csv"),
            HEADINGS + ROWS.repeat(4),
            Charset.forName("windows-1252"));
    assertThat(table(file)).startsWith(CLEAN.toArray(String[]::new));
  }

  @Test
  void aUnitInTheCellsOrUnderTheHeadingsGoesToTheName() throws Exception {
    assertThat(table(csv("tuote;hinta\nkahvi;4,50 €\ntee;3 €\n")))
        .containsExactly("tuote|hinta (€)", "kahvi|4.5", "tee|3");
    assertThat(table(csv("tuote;laatu;paino\n;;kg\nkahvi;A;4,5\n")))
        .containsExactly("tuote|laatu|paino (kg)", "kahvi|A|4.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "klo;hinta/8.30;1,859 > klo|hinta/8.3|1.859",
        "alue;tuote;summa/Turku;kahvi;10/Turku;tee;20/Turku;Yhteensä;30 > alue|tuote|summa/Turku|kahvi|10/Turku|tee|20",
        "id;nimi;summa/1;Aino;10/2;Eero;20/3;;15 > id|nimi|summa/1|Aino|10/2|Eero|20/3|null|15",
        "nimi;kunta;summa/Aho;Oulu;1/Kaikki Kotiin Oy;;50 > nimi|kunta|summa/Aho|Oulu|1/Kaikki Kotiin Oy|null|50",
        "nimi;syntynyt//Aino;1980/Eero;1975 > nimi|syntynyt/Aino|1980/Eero|1975",
        "Raportti;Tammikuu;/tuote;määrä;hinta/kahvi;2;10/tee;1;4 > tuote|määrä|hinta/kahvi|2|10/tee|1|4",
        "nimi;osoite/Aho, Aino;Katu 1, Turku/Mäki, Eero;Tie 2, Oulu > nimi|osoite/Aho, Aino|Katu 1, Turku/Mäki, Eero|Tie 2, Oulu",
        "kauppa;myynti per päivä/Turku;25000 > kauppa|myynti per päivä/Turku|25000"
      })
  void lookAlikesAreToldApart(String lines, String rows) throws Exception {
    assertThat(table(csv(lines.replace('/', '\n')))).containsExactly(rows.split("/"));
  }

  @Test
  void aCompanyCalledTotalIsNoRowOfTotals() throws Exception {
    assertThat(table(csv("yhtiö;myynti\nNeste;20\nSt1;9\nTotal;200\n"))).endsWith("Total|200");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a;b/x;1.250/y;2.500 | :2: '1.250' may have three decimals",
        "a,b/x,1/y,2,5/z,3 | :3: has a value under no heading",
        "a;b/x;\"open/y;2 | :2: a quotation mark is opened and never closed",
        "1;kahvi;4,5/2;tee;3 | :1: the rows begin without a row of headings",
        "/ | : has no rows"
      })
  void whatCanBeReadInTwoWaysIsRefusedByLine(String lines, String fault) throws Exception {
    Path file = csv(lines.replace('/', '\n'));
    assertThatThrownBy(() -> table(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + fault);
  }

  @Test
  void slashedDatesNeedOneThatShowsTheirOrder() throws Exception {
    Path file = csv("a;b\nx;1/2/2024\ny;3/4/2024\n");
    assertThatThrownBy(() -> table(file))
        .hasMessageContaining(":2: '1/2/2024' may have its day or its month first");
  }

  @Test
  void aWorkbookIsReadAsItIsShown() throws Exception {
    Path file = folder.resolve("myynti.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "test", null)) {
      Worksheet sheet = workbook.newWorksheet("Taul1");
      sheet.value(0, 0, "Myynnit");
      for (int column = 0; column < 4; column++) {
        sheet.value(2, column + 1, HEADINGS.strip().split(";")[column]);
      }
      List<String> rows = ROWS.lines().toList();
      for (int row = 3; row < 6; row++) {
        String[] cells = rows.get(row - 3).split(";");
        sheet.value(row, 1, LocalDate.parse(cells[0]));
        sheet.style(row, 1).format("d.m.yyyy").set();
        sheet.value(row, 2, cells[1]);
        sheet.value(row, 3, Integer.valueOf(cells[2]));
        sheet.style(row, 3).format("00000").set();
        sheet.value(row, 4, cells.length > 3 ? Double.valueOf(cells[3]) : null);
      }
      sheet.value(6, 1, "Yhteensä");
      sheet.value(6, 4, 1197.5);
      workbook.newWorksheet("Taul2");
    }
    assertThat(table(file)).isEqualTo(CLEAN);
  }

  @Test
  void aFileThatIsNoWorkbookIsNamed() throws Exception {
    Path file = Files.writeString(folder.resolve("myynti.xlsx"), HEADINGS);
    assertThatThrownBy(() -> table(file))
        .hasMessageStartingWith(file + ": is not an Excel workbook");
  }

  private Path csv(String text) throws IOException {
    return Files.writeString(folder.resolve("myynti.csv"), text);
  }

  private static List<String> table(Path file) throws SQLException {
    try (Connection database = Spreadsheets.load(List.of(file), null);
        Statement statement = database.createStatement();
        ResultSet result = statement.executeQuery("SELECT * FROM myynti")) {
      List<String> lines = new ArrayList<>();
      do {
        StringJoiner line = new StringJoiner("|");
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          line.add(
              lines.isEmpty()
                  ? result.getMetaData().getColumnName(i)
                  : String.valueOf(result.getObject(i)));
        }
        lines.add(line.toString());
      } while (result.next());
      return lines;
    }
  }
}
