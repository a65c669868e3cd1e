package fi.sukkula.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that overrides the guess of an input's encoding. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding; guessed by default.")
  @Nullable Charset charset;
}
