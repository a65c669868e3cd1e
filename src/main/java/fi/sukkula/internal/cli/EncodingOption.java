package fi.sukkula.internal.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that overrides the guess of an input's encoding. */
public final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding; guessed by default.")
  public @Nullable Charset charset;
}
