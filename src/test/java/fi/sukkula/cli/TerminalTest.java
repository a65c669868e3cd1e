package fi.sukkula.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.cli.Progress;
import fi.sukkula.internal.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pipes, full disks and the progress bar. */
class TerminalTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final PrintStream err = new PrintStream(screen, true, UTF_8);

  @ParameterizedTest
  @CsvSource({
    "true, 1000, 500, 3, true",
    "true, 1000, 500, 1, false",
    "false, 1000, 500, 3, false",
    "true, -1, 500000, 3, true",
    "true, -1, 500, 3, false"
  })
  void onlyALongRunOnATerminalShowsABar(
      boolean watched, long total, long done, long seconds, boolean shown) {
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, watched);
    AtomicLong clock = new AtomicLong();
    try (Progress progress = new Progress(terminal, "Parsing", total, true, clock::get)) {
      clock.set(seconds * 1_000_000_000);
      progress.advance(done);
    }
    assertThat(screen.toString(UTF_8).contains("Parsing")).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "parse --input lines, 'Sataa\n'",
    "parse --input lines, 'Sataa\r'",
    "parse, 'Sataa\r\n\r\n'",
    "parse --input conllu, '1\tSataa\t_\t_\t_\t_\t_\t_\t_\t_\n\n'",
    "analyze, 'sataa\r'",
    "inflect, 'sata NUM Case=Par\n'"
  })
  void aFinishedItemIsAnsweredBeforeMoreIsRead(String command, String input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> writtenAtEachWait = new ArrayList<>();
    InputStream pipe =
        new ByteArrayInputStream(input.getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            if (available() == 0) {
              writtenAtEachWait.add(out.toString(UTF_8));
            }
            return super.read(buffer, offset, length);
          }
        };
    Main.run(new Terminal(pipe, out, err, false), command.split(" "));
    assertThat(writtenAtEachWait.get(0)).containsIgnoringCase("sataa");
  }

  @Test
  void helpOnAFullDiskIsAnError() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    assertThat(Main.run(new Terminal(InputStream.nullInputStream(), full, err, false), "--help"))
        .isEqualTo(1);
    assertThat(screen.toString(UTF_8)).contains("No space left").hasLineCount(1);
  }
}
