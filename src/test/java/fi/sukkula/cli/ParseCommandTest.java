package fi.sukkula.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParseCommandTest {
  private static final String TEXT = "Äiti söi omenan.";
  private static final String TREE = "((Äiti)Subject söi (omenan)Object (.)Punctuation)\n";

  @TempDir Path folder;

  @Test
  void readsTextFilesAndStandardInputAlike() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), TEXT, Charset.forName("windows-1252"));
    Cli expected = new Cli(0, TREE, "");
    assertThat(Cli.run("parse", "--format", "brackets", "--text", TEXT)).isEqualTo(expected);
    assertThat(Cli.run("parse", "--format", "brackets", file)).isEqualTo(expected);
    assertThat(Cli.runWith(TEXT, "parse", "--format", "brackets", "--rules")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "lines", "conllu"})
  void emptyInputGivesEmptyOutput(String kind) {
    assertThat(Cli.runWith("\n", "parse", "--input", kind)).isEqualTo(new Cli(0, "", ""));
  }

  @Test
  void aLineIsOneSentenceWhateverItHolds() {
    assertThat(
            Cli.runWith("Sataa. Nukun.\nHerään", "parse", "--input", "lines", "--format", "json")
                .out())
        .hasLineCount(2);
  }

  @Test
  void keepsGivenTagsOnlyWhenAskedAndNeverTheHeads() {
    String given =
        "# note = x\n1\tKuusi\tkuusi\tPROPN\t_\tCase=Nom|Number=Sing\t0\troot\t_\tA=b\n2\tkasvaa\t_\t_\t_\t_\t1\tobj\t_\t_\n\n";
    assertThat(Cli.runWith(given, "parse", "--input", "conllu").out())
        .contains("# note = x", "A=b", "kasvaa\tVERB")
        .doesNotContain("\t1\tobj");
    assertThat(Cli.runWith(given, "parse", "--input", "conllu", "--keep-tags").out())
        .contains("kuusi\tPROPN")
        .doesNotContain("VERB");
  }

  @Test
  void aMissingFileIsOneLineAndTheRestGoOn() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), TEXT);
    Path missing = folder.resolve("missing.txt");
    assertThat(Cli.run("parse", "--format", "brackets", missing, file))
        .isEqualTo(new Cli(1, TREE, missing + ": no such file\n"));
  }

  @Test
  void aMalformedLineIsNamed() {
    Cli result = Cli.runWith("1\tSataa\n", "parse", "--input", "conllu");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith("standard input:1: ").hasLineCount(1);
  }

  @Test
  void aFaultyGrammarIsALineAFault() {
    Cli result =
        Cli.run(
            "parse",
            "--grammar",
            "src/test/resources/rule-language/faults-of-actions",
            "--text",
            TEXT);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err().lines())
        .hasSize(2)
        .allMatch(line -> line.matches(".*main.rules:\\d+:\\d+: .*"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parse --beam 0",
        "parse --beam 257",
        "parse --format xml",
        "parse --keep-tags",
        "parse --text a b.txt",
        "parse --rules --n-best 2",
        "parse --encoding nothing",
        "prase",
        "grammar"
      })
  void badUsageIsOneLineAndStatusTwo(String line) {
    Cli result = Cli.run((Object[]) line.split(" "));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains("--help");
  }

  @Test
  void theTraceNamesStatesAndRulesOnStandardError() {
    Cli result = Cli.run("parse", "--trace", "--rules", "--format", "brackets", "--text", TEXT);
    assertThat(result.out()).isEqualTo(TREE);
    assertThat(result.err())
        .contains(
            "FindRegOn RIGHT",
            "2:söi in Verb ?Clause: takes 1:Äiti as Subject by NominativeSubject (relations/subject.rules:");
    assertThat(Cli.run("parse", "--trace", "--text", TEXT).err())
        .containsSubsequence(
            "goes to Verb ?Clause",
            "as Subject",
            "BuildPhraseOn RIGHT",
            "FindRegOn LEFT",
            "as Object");
  }

  @Test
  void threadsDoNotChangeTheOutput() {
    String file = "treebank/everyday.conllu";
    Cli alone = Cli.run("parse", "--input", "conllu", "--threads", 1, file);
    assertThat(alone.out().length()).isGreaterThan(100_000);
    assertThat(Cli.run("parse", "--input", "conllu", "--threads", 3, file)).isEqualTo(alone);
  }

  @Test
  void theOutputFileIsWholeOrUntouched() throws IOException {
    Path input = Files.writeString(folder.resolve("a.txt"), TEXT);
    Path output = Files.writeString(folder.resolve("out.txt"), "earlier");
    assertThat(Cli.run("parse", input, folder.resolve("missing.txt"), "-o", output).status())
        .isEqualTo(1);
    assertThat(output).hasContent("earlier");
    assertThat(Cli.run("parse", input, "-o", folder.resolve("./a.txt")).err())
        .contains("would replace an input");
    assertThat(Cli.run("parse", input, "--format", "brackets", "-o", output).status()).isZero();
    assertThat(Files.readString(output)).isEqualTo(TREE);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.txt", "out.txt");
  }

  @Test
  void aFinishedParagraphIsAnsweredBeforeMoreIsRead() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> writtenAtEachWait = new ArrayList<>();
    InputStream pipe =
        new ByteArrayInputStream((TEXT + "\n\n").getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            if (available() == 0) {
              writtenAtEachWait.add(out.toString(UTF_8));
            }
            return super.read(buffer, offset, length);
          }
        };
    Main.run(new Terminal(pipe, out, System.err, false), "parse", "--format", "brackets");
    assertThat(writtenAtEachWait).first().isEqualTo(TREE);
  }

  @Test
  void aClosedPipeEndsQuietlyAndAFullDiskDoesNot() {
    assertThat(failToWrite("Broken pipe")).isEqualTo(new Cli(0, "", ""));
    assertThat(failToWrite("No space left on device"))
        .isEqualTo(new Cli(1, "", "sukkula: cannot read or write: No space left on device\n"));
  }

  private static Cli failToWrite(String reason) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false);
    return new Cli(Main.run(terminal, "parse", "--text", TEXT), "", err.toString(UTF_8));
  }
}
