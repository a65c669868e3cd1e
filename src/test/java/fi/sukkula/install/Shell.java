package fi.sukkula.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs a user's commands in Bash, in a folder outside the checkout. */
record Shell(Path folder) {
  static final Path CHECKOUT = Path.of("").toAbsolutePath();
  static final String VERSION = System.getProperty("sukkula.version");

  /** The standard output of a script that must succeed. */
  String run(String script) throws IOException, InterruptedException {
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder = new ProcessBuilder("bash", "-ec", script).directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("CHECKOUT", CHECKOUT.toString());
    environment.put("VERSION", VERSION);
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put(
        "PATH",
        String.join(
            File.pathSeparator, bin("java.home"), bin("maven.home"), System.getenv("PATH")));
    // These builds end before the optimising compiler would pay for itself.
    environment.merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    // The Maven that runs this test would otherwise lend its project folder to the next one.
    environment.remove("MAVEN_PROJECTBASEDIR");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertThat(process.waitFor())
        .as("%s%n%s%s", script, Files.readString(out), Files.readString(err))
        .isZero();
    return Files.readString(out);
  }

  private static String bin(String homeProperty) {
    return Path.of(System.getProperty(homeProperty), "bin").toString();
  }
}
