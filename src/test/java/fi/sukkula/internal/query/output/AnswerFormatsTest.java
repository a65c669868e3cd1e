package fi.sukkula.internal.query.output;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.Parser;
import fi.sukkula.query.Answer;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnswerFormatsTest {
  private static Answer.Rows column(Object... values) {
    List<List<Object>> rows = Arrays.stream(values).map(Collections::singletonList).toList();
    return new Answer.Rows(
        "Mitä?",
        Parser.finnish().parse("Mitä?").get(0),
        "SELECT ?",
        List.of("O'Hara"),
        List.of("x"),
        rows,
        false);
  }

  @Test
  void theTableRoundsFractionsAndWritesNoExponent() {
    Answer.Rows numbers =
        column(14.299999999999999, 8.2f, 1e15, 1e-7, Long.MAX_VALUE, new BigDecimal("2.5000"), 0.0);
    assertThat(AnswerTable.of(numbers).lines().skip(2).map(String::strip))
        .startsWith(
            "14.3", "8.2", "1000000000000000", "0.0000001", "9223372036854775807", "2.5", "0");
  }

  @Test
  void controlCharactersCannotGarbleTheTable() {
    assertThat(AnswerTable.of(column("a\nb\t\033[2J", null, "\u202Ec")))
        .isEqualTo(
            "x\n---------------\na\\nb\\t\\u001b[2J\n\n\\u202ec\n(3 riviä)\nSQL: SELECT ?\nParametrit: 'O''Hara'\n");
  }

  @Test
  void textStaysTextInASpreadsheet() {
    assertThat(
            AnswerCsv.of(column("=1+1", " @a", "+358", "-x", "00100", "a;=b", "a,\"b\"", -5, null))
                .lines())
        .containsExactly(
            "\"x\"",
            "\"'=1+1\"",
            "\"' @a\"",
            "\"'+358\"",
            "\"'-x\"",
            "\"'00100\"",
            "\"a;'=b\"",
            "\"a,\"\"b\"\"\"",
            "-5",
            "\"\"");
  }

  @Test
  void jsonKeepsTypesAndEveryDigit() {
    Answer.Rows values =
        column(
            14.299999999999999,
            null,
            true,
            "a\n",
            Double.NaN,
            new byte[] {1, -1},
            LocalDateTime.parse("2024-03-31T18:00"));
    assertThat(AnswerJson.of(values))
        .contains(
            "\"rows\":[[14.299999999999999],[null],[true],[\"a\\n\"],[\"NaN\"],[\"\\\\x01ff\"],[\"2024-03-31 18:00:00\"]]");
  }
}
