package fi.sukkula.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every reader gives the same for a file as people save it as for a clean one. */
class SavedFilesTest {
  private static final String TEXT =
      "Aamun uutiset\n\nÄiti istui koko illan vanhan pöydän takana.\n";

  @TempDir Path folder;

  enum Saved {
    NOTEPAD,
    POWERSHELL,
    WINDOWS_1252,
    LATIN_1_WITH_CR,
    DECOMPOSED,
    WEB_PAGE;

    byte[] bytes(String text) {
      return switch (this) {
        case NOTEPAD -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8);
        case POWERSHELL -> ("\uFEFF" + text).getBytes(Charset.forName("UTF-16LE"));
        case WINDOWS_1252 -> text.getBytes(Charset.forName("windows-1252"));
        case LATIN_1_WITH_CR -> text.replace('\n', '\r').getBytes(Charset.forName("ISO-8859-1"));
        case DECOMPOSED -> Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8);
        case WEB_PAGE ->
            text.replace(' ', '\u00A0')
                .replace("öy", "öy\u00AD")
                .replace("ä", "ä\u200B")
                .getBytes(UTF_8);
      };
    }
  }

  private Path save(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes);
  }

  private static String answer(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, System.err, false);
    assertThat(Main.run(terminal, args)).isZero();
    return out.toString(UTF_8);
  }

  @ParameterizedTest
  @EnumSource
  void textAndConllu(Saved saved) throws IOException {
    String conllu = Cli.run("parse", "--text", TEXT).out();
    assertThat(answer(saved.bytes(TEXT), "parse")).isEqualTo(conllu);
    assertThat(answer(saved.bytes(conllu), "parse", "--input", "conllu")).isEqualTo(conllu);
    Path clean = save("clean.conllu", conllu.getBytes(UTF_8));
    assertThat(Cli.run("eval", clean, save("saved.conllu", saved.bytes(conllu))))
        .isEqualTo(Cli.run("eval", clean, clean));
  }

  @ParameterizedTest
  @EnumSource
  void lexiconsAndItems(Saved saved) throws IOException {
    String lexicon =
        save(
                "words.txt",
                saved.bytes("# Omat sanat, joita ei ole valmiissa sanastossa\nhöykkä NOUN 10A\n"))
            .toString();
    assertThat(
            answer(
                saved.bytes("höykän\ntalossa\nkirjoittaminen\n"), "analyze", "--lexicon", lexicon))
        .startsWith("höykkä NOUN Case=Gen");
    assertThat(answer(saved.bytes("pöytä NOUN Case=Gen\nkäsi NOUN Case=Ill\n"), "inflect"))
        .isEqualTo("pöydän\nkäteen\n");
  }

  @ParameterizedTest
  @EnumSource
  void grammars(Saved saved) throws IOException {
    Path teaching = Path.of("examples/teaching");
    String rules = Files.readString(teaching.resolve("automata/verb.rules"));
    save("automata/verb.rules", saved.bytes(rules));
    assertThat(Cli.run("grammar", "test", folder)).isEqualTo(Cli.run("grammar", "test", teaching));
  }

  @Test
  void anEncodingOverridesTheGuess() throws IOException {
    Charset dos = Charset.forName("IBM850");
    assertThat(answer("pöydän".getBytes(dos), "analyze", "--encoding", "IBM850"))
        .startsWith("pöytä NOUN");
    assertThat(answer(TEXT.getBytes(dos), "parse", "--encoding", "IBM850")).contains("\tpöytä\t");
    Path file = save("dos.conllu", Cli.run("parse", "--text", TEXT).out().getBytes(dos));
    assertThat(Cli.run("eval", "--encoding", "UTF-8", file, file).err()).startsWith(file + ":7: ");
    assertThat(Cli.run("train", "--encoding", "UTF-8", file, "-o", folder.resolve("m")).err())
        .startsWith(file + ":7: ");
  }
}
