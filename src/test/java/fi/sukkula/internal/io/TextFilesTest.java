package fi.sukkula.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.io.InputException;
import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT =
      "Kirjasto avataan huomenna kello kymmenen.\nÅke on töissä koko päivän.\n";

  private static String decode(byte[] bytes, int chunk, Charset charset) throws IOException {
    InputStream in =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, Math.min(length, chunk));
          }
        };
    StringWriter out = new StringWriter();
    TextFiles.open(in, "in", charset).transferTo(out);
    return out.toString();
  }

  private static String decode(byte[] bytes) throws IOException {
    return decode(bytes, Integer.MAX_VALUE, null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void detectsTheEncodingHoweverLateItShows(String name, @TempDir Path folder) throws IOException {
    assertThat(decode(TEXT.getBytes(name))).isEqualTo(TEXT);
    String late = "talo ".repeat(30_000) + TEXT;
    assertThat(decode(late.getBytes(name))).isEqualTo(late);
    assertThat(TextFiles.read(Files.write(folder.resolve("a"), late.getBytes(name))))
        .isEqualTo(late);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void dropsTheByteOrderMark(String name) throws IOException {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(name);
    assertThat(decode(bytes, 5, null)).isEqualTo(TEXT);
    assertThat(decode(bytes, 3, Charset.forName(name))).isEqualTo(TEXT);
    assertThat(decode("\uFEFF".getBytes(name))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, ”KYLLÄ” – hän sanoi: 5 €…",
    "windows-1252, ”Hyvä…” ja šakki",
    "ISO-8859-1, Kaada ½ dl maitoa kulhoon ja lisää 1¼ kuppia jauhoja",
    "UTF-8, Šakki Москва 東京 😀"
  })
  void tellsSimilarEncodingsApart(String name, String text) throws IOException {
    assertThat(decode(text.getBytes(name))).isEqualTo(text);
  }

  @Test
  void deliversTheTextBeforeBytesThatDoNotFitAndNamesTheirLine() {
    String joined = new String(TEXT.repeat(2_000).getBytes(UTF_8), ISO_8859_1) + TEXT;
    StringWriter out = new StringWriter();
    InputStream in = new ByteArrayInputStream(joined.getBytes(ISO_8859_1));
    assertThatThrownBy(() -> TextFiles.open(in, "in", null).transferTo(out))
        .hasMessageStartingWith("in:4002: the bytes are not UTF-8")
        .hasMessageContaining("--encoding");
    assertThat(out.toString()).isEqualTo(TEXT.repeat(2_000) + TEXT.substring(0, TEXT.indexOf('Å')));
  }

  @Property(seed = "1", tries = 200)
  void utf8SurvivesAnyChunking(
      @ForAll @Chars({'a', ' ', '\n', 'ä', 'Š', '€', 'я', '東'}) String text,
      @ForAll @IntRange(min = 1, max = 9) int chunk)
      throws IOException {
    assertThat(decode((text + "😀").getBytes(UTF_8), chunk, null)).isEqualTo(text + "😀");
  }

  @Test
  void aGivenEncodingOverridesTheGuess() throws IOException {
    assertThat(decode("5 ¤".getBytes(ISO_8859_1), 9, ISO_8859_1)).isEqualTo("5 ¤");
    assertThat(decode(TEXT.getBytes(UTF_16LE), 99, UTF_16LE)).isEqualTo(TEXT);
    assertThatThrownBy(() -> decode("yksi\r\nkaksi\nneljä\n".getBytes(ISO_8859_1), 99, UTF_8))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("in:3: the bytes are not UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1"})
  void givesALineWithoutWaitingForMore(String name) throws IOException {
    InputStream silent =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("would block");
          }
        };
    InputStream pipe =
        new SequenceInputStream(new ByteArrayInputStream(TEXT.getBytes(name)), silent);
    assertThat(new BufferedReader(TextFiles.open(pipe, "pipe", null)).readLine())
        .startsWith("Kirjasto");
  }

  @Test
  void refusesWhatIsNoText() throws IOException {
    assertThatThrownBy(() -> decode("%PDF-1.7\n".getBytes(UTF_8)))
        .hasMessageStartingWith("in: is a PDF");
    for (String format : List.of("png", "jpeg", "gif", "bmp", "tiff")) {
      ByteArrayOutputStream image = new ByteArrayOutputStream();
      ImageIO.write(new BufferedImage(40, 40, BufferedImage.TYPE_INT_RGB), format, image);
      assertThatThrownBy(() -> decode(image.toByteArray())).hasMessageContaining("not text");
    }
    assertThatThrownBy(() -> decode(TEXT.getBytes(UTF_16LE)))
        .hasMessageContaining("--encoding UTF-16LE");
    byte[] noise = new byte[2000];
    assertThatThrownBy(() -> decode(noise)).hasMessageContaining("binary");
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> decode(noise)).hasMessageContaining("binary");
  }

  @Test
  void refusesAMissingFileAndAFolder(@TempDir Path folder) {
    assertThatThrownBy(() -> TextFiles.read(folder.resolve("x")))
        .isInstanceOf(InputException.class)
        .hasMessage(folder.resolve("x") + ": no such file");
    assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageContaining("is a folder");
  }

  @Test
  void readNormalises(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.txt");
    Files.writeString(file, "\uFEFFpa\u0308i\u00ADva\u200B\u0308\u00A0on\r\n\tb\rc 👩\u200D🚀");
    assertThat(TextFiles.read(file)).isEqualTo("päivä on\n\tb\nc 👩\u200D🚀");
    Files.writeString(file, "");
    assertThat(TextFiles.read(file)).isEmpty();
  }
}
