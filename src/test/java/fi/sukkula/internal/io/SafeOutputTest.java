package fi.sukkula.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeOutputTest {
  @TempDir Path folder;

  private static void write(Path file, String text) throws IOException {
    try (SafeOutput output = SafeOutput.create(file)) {
      output.stream().write(text.getBytes(UTF_8));
      output.stream().close();
      output.commit();
    }
  }

  @Test
  void theOldFileStaysUntilCommitted() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    try (SafeOutput output = SafeOutput.create(file)) {
      output.stream().write(new byte[200_000]);
    }
    assertThat(file).hasContent("old");
    write(file, "new");
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void refusesAPlaceThatCannotBeAFile() {
    assertThatThrownBy(() -> SafeOutput.create(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> SafeOutput.create(folder.resolve("no/out")))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("out: cannot write: no such folder");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void keepsLinksAndPermissions() throws IOException {
    Path file = folder.resolve("out");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("out"));
    write(link, "first");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    write(link, "second");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("second");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void writesIntoANamedPipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    FutureTask<String> read = new FutureTask<>(() -> TextFiles.read(pipe));
    new Thread(read).start();
    write(pipe, "läpi");
    assertThat(read.get()).isEqualTo("läpi");
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsAnErrorEvenBehindAPrintStream() {
    try (SafeOutput output = SafeOutput.create(Path.of("/dev/full"))) {
      new PrintStream(output.stream(), true, UTF_8).println("x".repeat(100_000));
      assertThatThrownBy(output::commit)
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("/dev/full: cannot write: ");
    }
  }
}
